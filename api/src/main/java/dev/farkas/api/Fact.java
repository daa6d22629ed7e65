package dev.farkas.api;

import dev.farkas.api.trusted.integer.Sequent;

/**
 * An inequality that one {@link IntegerProof} has accepted, under the assumptions that it rests on.
 * It keeps no other step alive, so a proof takes the memory of the facts that are still held.
 */
public final class Fact {
  final Sequent sequent;
  private final long index;

  Fact(Sequent sequent, long index) {
    this.sequent = sequent;
    this.index = index;
  }

  /**
   * Returns its number in its proof. The program's rows and then its columns have two each, for
   * their lower and upper ends, and the steps follow in order. Lazy rows have two each from -1
   * down.
   */
  public long index() {
    return index;
  }

  /** Returns what it says. */
  public Inequality claim() {
    return sequent.claim();
  }

  @Override
  public String toString() {
    return "fact " + index + ": " + claim();
  }
}
