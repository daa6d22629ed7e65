package dev.farkas.solver.branch.relax;

import dev.farkas.api.Fact;
import dev.farkas.solver.branch.deduce.Deduction;
import dev.farkas.solver.branch.deduce.Domain;
import org.jspecify.annotations.Nullable;

/** Ends the whole search, with a contradiction that rests on no branch. */
public final class Closed extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Fact fact;

  public Closed(Fact fact) {
    super(null, null, false, false);
    this.fact = fact;
  }

  /** Ends the search if there is a conflict, and else makes the bounds on the trail global. */
  public static void orMakeGlobal(@Nullable Deduction conflict, Domain domain) {
    if (conflict != null) {
      throw new Closed(conflict.fact());
    }
    domain.makeGlobal();
  }

  public Fact fact() {
    return fact;
  }
}
