package dev.farkas.api;

import java.math.BigInteger;

/** Calls a checkpoint after about every millisecond of counted work. */
final class WorkMeter {
  private static final long PERIOD = 1_000_000;

  private final Runnable checkpoint;
  private long spent;

  WorkMeter(Runnable checkpoint) {
    this.checkpoint = checkpoint;
  }

  /** The checkpoint of work that is no part of a solve. */
  static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new StoppedException(StopReason.CANCELLED, "cancelled");
    }
  }

  /** Counts operations on words. */
  void spend(long operations) {
    spent += operations;
    if (spent >= PERIOD) {
      spent = 0;
      checkpoint.run();
    }
  }

  /** Counts an operation between a long number and a word. */
  void spendOn(BigInteger number) {
    spend(20 + number.bitLength() / 8);
  }
}
