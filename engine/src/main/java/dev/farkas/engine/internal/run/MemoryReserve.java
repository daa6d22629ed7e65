package dev.farkas.engine.internal.run;

import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/**
 * Stops a search while the heap still has room to join the bounds of its tree. The JVM clears a
 * soft reference before it gives up, so losing one is both the warning and that room. All searches
 * share it, as they do the heap. A continuous solve has none, since it might just fit.
 */
final class MemoryReserve {
  private static final Runtime RUNTIME = Runtime.getRuntime();
  private static final int SIZE = (int) Math.min(RUNTIME.maxMemory() / 32, 64 << 20);

  /** Asking for the free memory costs more than a checkpoint may. */
  private static final int LOOK_EVERY = 64;

  /** Made only once half of the heap is in use, so that a small solve pays nothing. */
  private static volatile @Nullable SoftReference<byte[]> reserve;

  /** Threads may race on it, which only moves a look. */
  private static int calls;

  private MemoryReserve() {}

  /** Tells whether the reserve cannot be had, or has just been lost with little room left. */
  static boolean isUsedUp() {
    SoftReference<byte[]> held = reserve;
    if (held == null) {
      return ++calls % LOOK_EVERY == 0 && free() < RUNTIME.maxMemory() / 2 && !isMade();
    }
    if (!held.refersTo(null)) {
      return false;
    }
    reserve = null;
    if (isLow()) {
      // A reference is also cleared for its age, and then the heap may be full of garbage.
      System.gc();
    }
    return isLow();
  }

  private static boolean isMade() {
    try {
      reserve = new SoftReference<>(new byte[SIZE]);
      return true;
    } catch (OutOfMemoryError e) {
      return false;
    }
  }

  private static boolean isLow() {
    return free() < 3L * SIZE;
  }

  private static long free() {
    return RUNTIME.maxMemory() - RUNTIME.totalMemory() + RUNTIME.freeMemory();
  }
}
