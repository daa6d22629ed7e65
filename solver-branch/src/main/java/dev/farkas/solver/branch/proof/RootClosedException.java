package dev.farkas.solver.branch.proof;

import dev.farkas.solver.branch.domain.row.Deduction;

/** Ends a whole search, with a refutation that rests on no branch. */
public final class RootClosedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Deduction refutation;

  public RootClosedException(Deduction refutation) {
    super(null, null, false, false);
    this.refutation = refutation;
  }

  public Deduction refutation() {
    return refutation;
  }
}
