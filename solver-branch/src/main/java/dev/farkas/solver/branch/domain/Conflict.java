package dev.farkas.solver.branch.domain;

import dev.farkas.solver.branch.domain.row.Deduction;
import org.jspecify.annotations.Nullable;

/**
 * Shows that a node has no better point. Its fact is a contradiction; or, in a <em>tie</em>, that
 * the objective is at least the best one.
 */
public final class Conflict extends Inference {
  public Conflict(Reason reason, Bound @Nullable [] antecedents) {
    super(reason);
    this.antecedents = antecedents;
  }

  /** Makes one that has its own proof, and cannot be analysed. */
  public static Conflict given(Deduction refutation) {
    return new Conflict(new Reason.Given(refutation), NONE);
  }
}
