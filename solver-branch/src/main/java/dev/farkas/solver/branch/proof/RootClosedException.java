package dev.farkas.solver.branch.proof;

import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.method.SearchEnd;

/** Ends a whole search, with a refutation that rests on no branch. */
public final class RootClosedException extends SearchEnd {
  private static final long serialVersionUID = 1;

  private final transient Deduction refutation;

  public RootClosedException(Deduction refutation) {
    this.refutation = refutation;
  }

  public Deduction refutation() {
    return refutation;
  }
}
