package dev.farkas.api.internal.logic;

import java.util.Objects;

/** Carries what the user's lazy rows threw through a solver, which must not take the blame. */
public final class LazyRowsFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public LazyRowsFailure(Throwable thrown) {
    super("the lazy rows threw " + thrown, thrown);
  }

  /** Throws that as it is, even a checked exception from a language that has none. */
  public RuntimeException rethrow() {
    return LazyRowsFailure.<RuntimeException>unchecked(Objects.requireNonNull(getCause()));
  }

  @SuppressWarnings("unchecked") // The cast is erased, which is what lets any exception through.
  private static <T extends Throwable> RuntimeException unchecked(Throwable any) throws T {
    throw (T) any;
  }
}
