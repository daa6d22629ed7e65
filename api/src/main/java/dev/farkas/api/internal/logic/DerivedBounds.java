package dev.farkas.api.internal.logic;

import dev.farkas.api.Combination;
import dev.farkas.api.Fact;
import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.SparseVector;
import dev.farkas.api.internal.number.Fractions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Proves bounds for the columns that lack them: from a row, or from the indicators on both values
 * of a binary. It never improves a bound, so each row is visited at most twice a side.
 */
final class DerivedBounds implements Combination.Box {
  /** A larger bound would make a big M that doubles cannot work with. */
  private static final BigFraction LARGEST = BigFraction.of(1_000_000_000_000L);

  private static final int MOST_DENOMINATOR_BITS = 64;

  /** A side of a row, perhaps of an indicator's, and how many bounds its activity still lacks. */
  private static final class Side {
    final Fact fact;
    final @Nullable Fact branch;
    int lacking;

    Side(Fact fact, @Nullable Fact branch) {
      this.fact = fact;
      this.branch = branch;
    }
  }

  /** An end of a column under one value of a binary. */
  private record Case(int slot, int binary, boolean value) {}

  private final IntegerProof proof;

  /** By end of a column, the lower one first. */
  private final @Nullable Fact[] bounds;

  private final Map<Integer, List<Side>> waiting = new HashMap<>();
  private final Map<Case, Side> cases = new HashMap<>();
  private final Deque<Side> ready = new ArrayDeque<>();

  /** Begins with the bounds that are stated. */
  DerivedBounds(IntegerProof proof, int columns) {
    this.proof = proof;
    bounds = new Fact[2 * columns];
    for (int slot = 0; slot < bounds.length; slot++) {
      bounds[slot] = proof.bound(slot / 2, slot % 2 == 0).orElse(null);
    }
  }

  @Override
  public @Nullable Fact bound(int column, boolean isLower) {
    return bounds[slot(column, isLower)];
  }

  private static int slot(int column, boolean isLower) {
    return 2 * column + (isLower ? 0 : 1);
  }

  /** Returns the least or the greatest value of some terms within a box, if they have one. */
  static Optional<BigFraction> extreme(SparseVector terms, boolean isLower, Combination.Box box) {
    BigFraction sum = BigFraction.ZERO;
    for (int k = 0; k < terms.nonzeros(); k++) {
      Fact bound = box.bound(terms.index(k), isLower == terms.numerator(k).signum() > 0);
      if (bound == null) {
        return Optional.empty();
      }
      sum = sum.add(terms.value(k).multiply(bound.claim().side()));
    }
    return Optional.of(sum);
  }

  static Inequality claim(SparseVector terms, boolean isLower, BigFraction side) {
    return isLower ? Inequality.atLeast(terms, side) : Inequality.atMost(terms, side);
  }

  /** Takes a side of a row, which may rest on a branch on a binary. */
  void add(Fact fact, @Nullable Fact branch) {
    Side side = new Side(fact, branch);
    for (int k = 0; k < fact.claim().terms().nonzeros(); k++) {
      int needed = gives(fact, k) ^ 1;
      if (bounds[needed] == null) {
        side.lacking++;
        waiting.computeIfAbsent(needed, unused -> new ArrayList<>()).add(side);
      }
    }
    if (side.lacking <= 1) {
      ready.add(side);
    }
  }

  /** Returns the end of its k-th column that a side bounds, given the opposite ends of the rest. */
  private static int gives(Fact side, int k) {
    SparseVector terms = side.claim().terms();
    return slot(terms.index(k), side.claim().isLower() == terms.numerator(k).signum() > 0);
  }

  /** Finds all that follows from the sides. */
  void propagate() {
    for (Side side = ready.poll(); side != null; side = ready.poll()) {
      int size = side.fact.claim().terms().nonzeros();
      if (side.lacking == 0) {
        isolate(side, side.fact, 0, size);
      }
      for (int k = 0; k < size && side.lacking == 1; k++) {
        if (bounds[gives(side.fact, k) ^ 1] == null) {
          isolate(side, side.fact, k, k + 1);
          break;
        }
      }
    }
  }

  /** Bounds some columns of a fact. Halving it again and again takes n log n steps, and not n². */
  private void isolate(Side origin, Fact fact, int from, int to) {
    if (IntStream.range(from, to).allMatch(k -> bounds[gives(fact, k)] != null)) {
      return;
    }
    SparseVector terms = fact.claim().terms();
    SparseVector.Builder kept = SparseVector.builder();
    SparseVector.Builder others = SparseVector.builder();
    for (int k = 0; k < terms.nonzeros(); k++) {
      (k >= from && k < to ? kept : others)
          .add(terms.index(k), terms.numerator(k), terms.denominator());
    }
    boolean isLower = fact.claim().isLower();
    BigFraction side =
        fact.claim().side().subtract(extreme(others.build(), !isLower, this).orElseThrow());
    if (to - from == 1) {
      take(origin, fact, from, Fractions.normal(side.divide(terms.value(from))));
      return;
    }
    Fact part =
        proof.combine(
            claim(kept.build(), isLower, side), new Combination().plus(1, fact).within(this));
    isolate(origin, part, 0, (to - from) / 2);
    isolate(origin, part, (to - from) / 2, to - from);
  }

  private void take(Side origin, Fact fact, int k, BigFraction exact) {
    if (Fractions.compare(exact.abs(), LARGEST) > 0) {
      return;
    }
    int slot = gives(fact, k);
    boolean isLower = slot % 2 == 0;
    BigFraction value =
        exact.getDenominator().bitLength() <= MOST_DENOMINATOR_BITS
            ? exact
            : BigFraction.of(exact.longValue() + (isLower ? -1 : 1));
    SparseVector unit = SparseVector.builder().add(slot / 2, BigFraction.ONE).build();
    Combination reason = new Combination().plus(fact.claim().terms().value(k).reciprocal(), fact);
    Fact bound = proof.combine(claim(unit, isLower, value), reason.within(this));
    bound = origin.branch == null ? bound : inBoth(slot, bound, origin.branch);
    if (bound != null) {
      bounds[slot] = bound;
      for (Side side : waiting.getOrDefault(slot, List.of())) {
        if (--side.lacking <= 1) {
          ready.add(side);
        }
      }
    }
  }

  /**
   * Notes a bound under a branch, and joins it to one under the opposite branch if there is one.
   */
  private @Nullable Fact inBoth(int slot, Fact bound, Fact branch) {
    int binary = branch.claim().terms().index(0);
    boolean value = branch.claim().isLower();
    cases.putIfAbsent(new Case(slot, binary, value), new Side(bound, branch));
    Side other = cases.get(new Case(slot, binary, !value));
    if (other == null) {
      return null;
    }
    Inequality mine = bound.claim();
    boolean isWeaker =
        Fractions.compare(mine.side(), other.fact.claim().side()) < 0 == mine.isLower();
    return proof.join(
        isWeaker ? mine : other.fact.claim(),
        bound,
        branch,
        other.fact,
        Objects.requireNonNull(other.branch));
  }
}
