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
 * taken if it has all that the proof of termination needs of the original.
 */
final class Shortener {
  private static final int FEWEST_BITS = 16;

  private final Cone cone;
  private final Runnable checkpoint;

  /** The bits that the last point needed. */
  private int pointPrecision = FEWEST_BITS;

  Shortener(Cone cone, Runnable checkpoint) {
    this.cone = cone;
    this.checkpoint = checkpoint;
  }

  /** Returns a short exit from a vertex that is perfect if this one is. */
  Blend exit(Blend exit, BitSet vertex, boolean perfect) {
    BitSet tied = perfect ? vertex : new BitSet();
    Predicate<Blend> isExit =
        rounded -> {
          Heights heights = cone.heights(rounded, vertex);
          return rounded.isNonnegative()
              && heights.isPositive()
              && (!perfect || heights.lowest().equals(vertex));
        };
    if (exit.bits() <= tieBits(tied) + 2 * FEWEST_BITS) {
      return exit;
    }
    return new Rounding(exit, exit, tied).first(FEWEST_BITS, isExit).orElse(exit).primitive();
  }

  /** Returns a short point at the same vertex, above the previous one in height and weights. */
  Heights point(Heights point, Heights previous, BitSet call) {
    BitSet vertex = point.lowest();
    if (point.blend().bits() <= 3 * (tieBits(vertex) + pointPrecision)) {
      return point;
    }
    Predicate<Blend> isAsGood =
        rounded -> {
          Heights heights = cone.heights(rounded, call);
          return heights.lowest().equals(vertex)
              && heights.isAbove(previous)
              && rounded.minus(previous.blend(), checkpoint).isNonnegative();
        };
    Rounding rounding =
        new Rounding(point.blend(), point.blend().minus(previous.blend(), checkpoint), vertex);
    Optional<Blend> rounded = rounding.first(Math.max(FEWEST_BITS, pointPrecision / 2), isAsGood);
    pointPrecision = rounding.precision;
    return rounded.map(blend -> cone.heights(blend, call)).orElse(point);
  }

  private int equations(BitSet tied) {
    return Math.max(0, Math.min(tied.cardinality() - 1, cone.columns()));
  }

  /** Estimates the length of the determinant that it takes to tie some rows. */
  private int tieBits(BitSet tied) {
    return equations(tied) * 2 * cone.entryBits();
  }

  private final class Rounding {
    private final Blend blend;
    private final int[] tied;
    private final int tieBits;
    private final int[] adjustable;
    private final ExactSystem ties;
    private int precision;

    /** The weights to solve for are those that have most room to fall. */
    Rounding(Blend blend, Blend room, BitSet tied) {
      this.blend = blend;
      this.tied = tied.stream().toArray();
      this.tieBits = tieBits(tied);
      List<Integer> roomiest = new ArrayList<>(room.support().stream().boxed().toList());
      roomiest.sort(Comparator.comparing((Integer i) -> room.weights()[i]).reversed());
      int[] chosen = roomiest.stream().limit(equations(tied)).mapToInt(i -> i).toArray();
      ExactSystem system = effects(chosen);
      if (system.rank() < chosen.length) {
        chosen = roomiest.stream().mapToInt(i -> i).toArray();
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
    Optional<Blend> first(int fewestBits, Predicate<Blend> test) {
      for (precision = fewestBits; precision + tieBits < blend.bits(); precision *= 2) {
        Blend rounded = retied(roundedUp());
        if (test.test(rounded)) {
          return Optional.of(rounded);
        }
      }
      return Optional.empty();
    }

    private Blend roundedUp() {
      int grain = precision - blend.bits() + blend.denominator().bitLength();
      BigInteger divisor = blend.denominator().shiftLeft(Math.max(0, -grain));
      BigInteger[] weights = blend.weights().clone();
      for (int i : blend.support().stream().toArray()) {
        checkpoint.run();
        BigInteger lifted = weights[i].shiftLeft(Math.max(0, grain));
        weights[i] = BigMath.divideAndRemainder(lifted, divisor)[0].add(BigInteger.ONE);
        weights[i] = weights[i].shiftLeft(Math.max(0, -grain));
      }
      return new Blend(weights, BigInteger.ONE.shiftLeft(Math.max(0, grain)));
    }

    private Blend retied(Blend rounded) {
      RationalVector excess = ties.solveTransposed(gaps(cone.vector(rounded)));
      BigInteger[] weights = IntegerRows.times(rounded.weights(), excess.denominator());
      for (int k = 0; k < adjustable.length; k++) {
        weights[adjustable[k]] = weights[adjustable[k]].subtract(excess.numerator(k));
      }
      return new Blend(weights, rounded.denominator().multiply(excess.denominator()));
    }
  }
}
