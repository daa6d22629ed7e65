package dev.farkas.api.trusted.convexity;

import java.math.BigInteger;

/** Calls a checkpoint after about every millisecond of counted work. */
public final class CheckpointCounter {
  private static final long PERIOD = 1_000_000;

  private final Runnable checkpoint;
  private long spent;

  public CheckpointCounter(Runnable checkpoint) {
    this.checkpoint = checkpoint;
  }

  /** Counts operations on words. */
  public void spend(long operations) {
    spent += operations;
    if (spent >= PERIOD) {
      spent = 0;
      checkpoint.run();
    }
  }

  /** Counts an operation between a long number and a word. */
  public void spendOn(BigInteger number) {
    spend(20 + number.bitLength() / 8);
  }
}
