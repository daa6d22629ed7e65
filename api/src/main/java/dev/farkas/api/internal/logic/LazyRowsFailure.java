package dev.farkas.api.internal.logic;

/** Carries what the user's lazy rows threw through a solver, which must not take the blame. */
public final class LazyRowsFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final RuntimeException thrown;

  public LazyRowsFailure(RuntimeException thrown) {
    super("the lazy rows threw " + thrown, thrown);
    this.thrown = thrown;
  }

  public RuntimeException thrown() {
    return thrown;
  }
}
