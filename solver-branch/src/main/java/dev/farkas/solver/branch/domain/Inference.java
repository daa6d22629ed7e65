package dev.farkas.solver.branch.domain;

import dev.farkas.solver.branch.domain.row.Lemma;
import org.jspecify.annotations.Nullable;

/** What follows for a reason from some bounds of the trail, together with the global ones. */
public abstract sealed class Inference permits Bound, Conflict {
  public static final Bound[] NONE = {};

  public Reason reason;

  /** The bounds of the trail that the reason needs, once it has been explained. */
  public Bound @Nullable [] antecedents;

  public @Nullable Lemma lemma;

  /** The last search for unproven ones that met it. */
  public int mark;

  Inference(Reason reason) {
    this.reason = reason;
  }
}
