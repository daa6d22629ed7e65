package dev.farkas.interior.internal.race;

import dev.farkas.api.internal.threads.Cores;
import java.util.function.BooleanSupplier;

/**
 * The work that the simplex may do in a race. The barrier raises it as its own work grows, and the
 * simplex wins if it ends within the last amount. Neither side's count depends on the other, so no
 * scheduling of the two threads can change the winner.
 */
final class SimplexWorkLimit {
  private static final long POLL_MILLIS = 20;

  private double granted;
  private double spent;
  private double awaited = Double.POSITIVE_INFINITY;
  private boolean closed;

  /** Raises the limit to an amount, unless it is closed. */
  synchronized void grant(double work) {
    if (!closed && work > granted) {
      granted = work;
      notifyAll();
    }
  }

  synchronized double granted() {
    return granted;
  }

  /** Makes the amount granted so far the last. */
  synchronized void close() {
    closed = true;
    notifyAll();
  }

  /** Waits until so much work is allowed, and returns false if it never will be. */
  boolean covers(double work, Runnable whileWaiting) {
    while (!isDecided(work)) {
      Cores.idle(() -> pauseUnless(() -> isDecided(work)));
      whileWaiting.run();
    }
    synchronized (this) {
      return work <= granted;
    }
  }

  private synchronized boolean isDecided(double work) {
    if (spent < awaited && work >= awaited) {
      notifyAll();
    }
    spent = work;
    return work <= granted || closed;
  }

  /** Waits until the simplex has done so much work, which must be allowed. */
  void awaitSpent(double work, Runnable checkpoint) {
    while (!hasSpent(work)) {
      Cores.idle(() -> pauseUnless(() -> hasSpent(work)));
      checkpoint.run();
    }
  }

  private synchronized boolean hasSpent(double work) {
    awaited = work;
    return spent >= work;
  }

  /** Tells whether the simplex has nothing to do but wait. */
  synchronized boolean isUsedUp() {
    return spent > granted;
  }

  @SuppressWarnings("WaitNotInLoop") // The loops are outside the lock, where checkpoints can run.
  private synchronized void pauseUnless(BooleanSupplier isOver) {
    try {
      if (!isOver.getAsBoolean()) {
        wait(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
