package dev.farkas.api;

import org.jspecify.annotations.Nullable;

/**
 * An inequality that one {@link IntegerProof} has accepted, under the assumptions that it rests on.
 * It keeps no other step alive, so a proof takes the memory of the facts that are still held.
 */
public final class Fact {
  static final Fact[] NONE = {};

  final IntegerProof proof;
  final Fact[] assumptions;

  /** The claim in machine words, once a step has asked for that. */
  private @Nullable WordRow words;

  private final long index;
  private final Inequality claim;

  /** The last union of assumptions that took this one in. */
  long mark;

  /** Makes one that rests on the assumptions, or for null on itself. */
  Fact(IntegerProof proof, long index, Inequality claim, Fact @Nullable [] assumptions) {
    this.proof = proof;
    this.index = index;
    this.claim = claim;
    this.assumptions = assumptions == null ? new Fact[] {this} : assumptions;
  }

  /**
   * Returns its number in its proof. The program's rows and then its columns have two each, for
   * their lower and upper ends, and the steps follow in order.
   */
  public long index() {
    return index;
  }

  /** Returns what it says. */
  public Inequality claim() {
    return claim;
  }

  WordRow words() {
    if (words == null) {
      words = new WordRow(claim);
    }
    return words;
  }

  @Override
  public String toString() {
    return "fact " + index + ": " + claim;
  }
}
