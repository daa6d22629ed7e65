package dev.farkas.solver.walkvertices.internal;

import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.exact.ExactSystem;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.BigMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Keeps the walk's numbers short, which would otherwise double with each perfect exit. Weights are
 * rounded up, and a few are then solved for so that tied rows stay exactly tied. A rounding is only
 * taken if it has all that the proof of termination needs of the original. Without it, ten columns
 * take up to 15 times as long.
 */
final class WeightRounding {
  private static final int FEWEST_BITS = 16;

  private final ScaledCone cone;
  private final Runnable checkpoint;

  /** The bits that the last point needed. */
  private int pointPrecision = FEWEST_BITS;

  WeightRounding(ScaledCone cone, Runnable checkpoint) {
    this.cone = cone;
    this.checkpoint = checkpoint;
  }

  /** Returns a short exit from a vertex that is perfect if this one is. */
  ConicCombination exit(ConicCombination exit, BitSet vertex, boolean perfect) {
    BitSet tied = perfect ? vertex : new BitSet();
    Predicate<ConicCombination> isExit =
        rounded -> {
          RowProducts products = cone.products(rounded, vertex);
          return rounded.isNonnegative()
              && products.isPositive()
              && (!perfect || products.lowest().equals(vertex));
        };
    if (exit.bits() <= tieBits(tied) + 2 * FEWEST_BITS) {
      return exit;
    }
    return new TiedRounding(exit, exit, tied).first(FEWEST_BITS, isExit).orElse(exit).primitive();
  }

  /** Returns a short point at the same vertex, above the last in least product and in weights. */
  RowProducts point(RowProducts point, RowProducts previous, BitSet call) {
    BitSet vertex = point.lowest();
    if (point.combination().bits() <= 3 * (tieBits(vertex) + pointPrecision)) {
      return point;
    }
    Predicate<ConicCombination> isAsGood =
        rounded -> {
          RowProducts products = cone.products(rounded, call);
          return products.lowest().equals(vertex)
              && products.isAbove(previous)
              && rounded.minus(previous.combination(), checkpoint).isNonnegative();
        };
    TiedRounding rounding =
        new TiedRounding(
            point.combination(),
            point.combination().minus(previous.combination(), checkpoint),
            vertex);
    Optional<ConicCombination> rounded =
        rounding.first(Math.max(FEWEST_BITS, pointPrecision / 2), isAsGood);
    pointPrecision = rounding.precision;
    return rounded.map(combination -> cone.products(combination, call)).orElse(point);
  }

  private int equations(BitSet tied) {
    return Math.max(0, Math.min(tied.cardinality() - 1, cone.columns()));
  }

  /** Estimates the length of the determinant that it takes to tie some rows. */
  private int tieBits(BitSet tied) {
    return equations(tied) * 2 * cone.entryBits();
  }

  private final class TiedRounding {
    private final ConicCombination combination;
    private final int[] tied;
    private final int tieBits;
    private final int[] adjustable;
    private final ExactSystem ties;
    private int precision;

    /** The weights to solve for are those that have most room to fall. */
    TiedRounding(ConicCombination combination, ConicCombination room, BitSet tied) {
      this.combination = combination;
      this.tied = tied.stream().toArray();
      this.tieBits = tieBits(tied);
      List<Integer> byRoom = new ArrayList<>(room.support().stream().boxed().toList());
      byRoom.sort(Comparator.comparing((Integer i) -> room.weights()[i]).reversed());
      int[] chosen = byRoom.stream().limit(equations(tied)).mapToInt(i -> i).toArray();
      ExactSystem system = effects(chosen);
      if (system.rank() < chosen.length) {
        chosen = byRoom.stream().mapToInt(i -> i).toArray();
        system = effects(chosen);
      }
      this.adjustable = chosen;
      this.ties = system;
    }

    /** Factors what each of some rows' weights does to the gaps between the tied rows. */
    private ExactSystem effects(int[] rows) {
      List<IntegerRow> effects = new ArrayList<>();
      for (int i : rows) {
        effects.add(IntegerRow.ofDense(gaps(IntegerRows.dense(cone.row(i), cone.columns()))));
      }
      return ExactSystem.factor(effects, Math.max(0, tied.length - 1), checkpoint);
    }

    private BigInteger[] gaps(BigInteger[] vector) {
      BigInteger[] gaps = new BigInteger[Math.max(0, tied.length - 1)];
      BigInteger first = tied.length == 0 ? BigInteger.ZERO : cone.row(tied[0]).dot(vector);
      for (int k = 0; k < gaps.length; k++) {
        checkpoint.run();
        gaps[k] = first.subtract(cone.row(tied[k + 1]).dot(vector));
      }
      return gaps;
    }

    /** Doubles the precision until a rounding passes the test, or would save nothing. */
    Optional<ConicCombination> first(int fewestBits, Predicate<ConicCombination> test) {
      for (precision = fewestBits; precision + tieBits < combination.bits(); precision *= 2) {
        ConicCombination rounded = retied(roundedUp());
        if (test.test(rounded)) {
          return Optional.of(rounded);
        }
      }
      return Optional.empty();
    }

    private ConicCombination roundedUp() {
      int grain = precision - combination.bits() + combination.denominator().bitLength();
      BigInteger divisor = combination.denominator().shiftLeft(Math.max(0, -grain));
      BigInteger[] weights = combination.weights().clone();
      for (int i : combination.support().stream().toArray()) {
        checkpoint.run();
        BigInteger lifted = weights[i].shiftLeft(Math.max(0, grain));
        weights[i] = BigMath.divideAndRemainder(lifted, divisor)[0].add(BigInteger.ONE);
        weights[i] = weights[i].shiftLeft(Math.max(0, -grain));
      }
      return new ConicCombination(weights, BigInteger.ONE.shiftLeft(Math.max(0, grain)));
    }

    private ConicCombination retied(ConicCombination rounded) {
      RationalVector excess = ties.solveTransposed(gaps(cone.vector(rounded)));
      BigInteger[] weights = IntegerRows.times(rounded.weights(), excess.denominator());
      for (int k = 0; k < adjustable.length; k++) {
        weights[adjustable[k]] = weights[adjustable[k]].subtract(excess.numerator(k));
      }
      return new ConicCombination(weights, rounded.denominator().multiply(excess.denominator()));
    }
  }
}
