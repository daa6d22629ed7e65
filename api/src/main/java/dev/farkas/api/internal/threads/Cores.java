package dev.farkas.api.internal.threads;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps at most so many of a solve's threads at work. The others wait their turn, so a solver runs
 * the same lanes, and finds the same answer, under any limit.
 */
public final class Cores {
  /** A thread that has worked so long lets a waiting one have its core. */
  private static final long TURN_NANOS = 20_000_000;

  /** The core that this thread holds, if its solve has a limit. */
  private static final ThreadLocal<@Nullable Cores> HELD = new ThreadLocal<>();

  private final Semaphore free;
  private long since;

  private Cores(Semaphore free) {
    this.free = free;
  }

  /** Runs a solve on this thread, which counts as one of so many. An outer limit stays. */
  public static <T> T within(int threads, Supplier<T> solve) {
    return threads == Integer.MAX_VALUE || HELD.get() != null
        ? solve.get()
        : new Cores(new Semaphore(threads, true)).hold(solve);
  }

  /** Returns work for another thread, which shares the limit of this one. */
  public static <T> Supplier<T> sharing(Supplier<T> work) {
    Cores held = HELD.get();
    return held == null ? work : () -> new Cores(held.free).hold(work);
  }

  /** Gives up this thread's core while it waits for another thread. It must hold no lock. */
  public static void idle(Runnable wait) {
    Cores held = HELD.get();
    if (held == null) {
      wait.run();
      return;
    }
    held.free.release();
    try {
      wait.run();
    } finally {
      held.take();
    }
  }

  /**
   * Goes to the back of the queue, if this thread has had its turn. Every checkpoint does, so a
   * lock that is held across one must be waited for through {@link #idle}.
   */
  public static void takeTurns() {
    Cores held = HELD.get();
    if (held != null && System.nanoTime() - held.since > TURN_NANOS) {
      held.free.release();
      held.take();
    }
  }

  private <T> T hold(Supplier<T> work) {
    take();
    HELD.set(this);
    try {
      return work.get();
    } finally {
      HELD.remove();
      free.release();
    }
  }

  private void take() {
    free.acquireUninterruptibly();
    since = System.nanoTime();
  }
}
