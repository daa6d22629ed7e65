package dev.farkas.api.internal.logic;

/** Carries what the user's lazy rows threw through a solver, which must not take the blame. */
public final class LazyRowsFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Throwable thrown;

  /** Takes an unchecked exception or an error. */
  public LazyRowsFailure(Throwable thrown) {
    super("the lazy rows threw " + thrown, thrown);
    this.thrown = thrown;
  }

  /** Returns the exception, for the caller to throw. An error it throws itself. */
  public RuntimeException thrown() {
    if (thrown instanceof Error error) {
      throw error;
    }
    return (RuntimeException) thrown;
  }
}
