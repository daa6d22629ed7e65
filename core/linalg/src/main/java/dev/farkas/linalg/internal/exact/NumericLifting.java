package dev.farkas.linalg.internal.exact;

import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Euclid;
import dev.farkas.linalg.internal.number.Ratio;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Solves a square system of short integers exactly, given a way to solve it in doubles. Like {@link
 * Lifting} it watches one random combination of the unknowns until that is a short fraction. But it
 * needs no factors of its own, and its digits are binary, so each numerator is one product. It
 * gives up where doubles resolve too little. Not thread-safe.
 *
 * @see "Wan, Journal of Symbolic Computation 41(6), 2006"
 */
public final class NumericLifting {
  /** No row's entries may sum to more bits than this in size. */
  private static final int MOST_BITS = 60;

  /** Each step shifts all that is left of the right side, which a longer one would not repay. */
  private static final int MOST_RHS_BITS = 2_000;

  /** Bits beyond the denominator's, in which the factors that it still lacks show. */
  private static final int GUARD_BITS = 224;

  /** Products of this length take long enough to call the checkpoint for each. */
  private static final int CHECKED_BITS = 10_000;

  /** Beyond so many digits in all, those of modular lifting take less memory. */
  private static final long MOST_DIGITS = 1 << 23;

  /** What the probe's denominator may lack. */
  private static final int MOST_MISSING_BITS = 64;

  private static final int WEIGHT_BITS = 10;

  private final Matrix matrix;
  private final Runnable checkpoint;
  private final long[] weights;

  /** A matrix by rows. */
  static final class Matrix {
    final int[] starts;
    final int[] columns;
    final long[] values;
    final double[] rounded;

    /** Digits of so many bits keep the error of a row's sum in doubles below 2^61. */
    final int digitBits;

    private Matrix(List<IntegerRow> rows, int sumBits, int longestRow) {
      starts = new int[rows.size() + 1];
      for (int i = 0; i < rows.size(); i++) {
        starts[i + 1] = starts[i] + rows.get(i).indices().length;
      }
      columns = new int[starts[rows.size()]];
      values = new long[columns.length];
      rounded = new double[columns.length];
      for (int i = 0; i < rows.size(); i++) {
        IntegerRow row = rows.get(i);
        for (int k = 0, e = starts[i]; e < starts[i + 1]; k++, e++) {
          columns[e] = row.indices()[k];
          values[e] = row.values()[k].longValue();
          rounded[e] = (double) values[e];
        }
      }
      digitBits =
          Math.min(
              50, 110 - sumBits - (Integer.SIZE - Integer.numberOfLeadingZeros(longestRow + 2)));
    }
  }

  private NumericLifting(Matrix matrix, Runnable checkpoint) {
    this.matrix = matrix;
    this.checkpoint = checkpoint;
    weights = new long[matrix.starts.length - 1];
    SplittableRandom random = new SplittableRandom(weights.length);
    for (int j = 0; j < weights.length; j++) {
      weights[j] = 1 + random.nextLong(1 << WEIGHT_BITS);
    }
  }

  /** Prepares for a square matrix, unless its entries are too long. */
  public static Optional<NumericLifting> of(List<IntegerRow> rows, Runnable checkpoint) {
    int sumBits = 0;
    int longestRow = 0;
    for (IntegerRow row : rows) {
      int length = row.values().length;
      longestRow = Math.max(longestRow, length);
      sumBits =
          Math.max(
              sumBits,
              IntegerRows.longest(row.values())
                  + Integer.SIZE
                  - Integer.numberOfLeadingZeros(length));
    }
    return sumBits > MOST_BITS
        ? Optional.empty()
        : Optional.of(new NumericLifting(new Matrix(rows, sumBits, longestRow), checkpoint));
  }

  /**
   * Returns a proven solution, or nothing.
   *
   * @param inverse replaces a right side by roughly its solution
   */
  public Optional<RationalVector> solve(BigInteger[] rhs, Consumer<double[]> inverse) {
    int rhsBits = IntegerRows.longest(rhs);
    if (rhsBits > MOST_RHS_BITS) {
      return Optional.empty();
    }
    BinaryExpansion expansion = new BinaryExpansion(matrix, inverse, rhs, rhsBits);
    BigInteger probe = BigInteger.ZERO;
    int nextTry = 2;
    for (int steps = 1; advance(expansion); steps++) {
      probe =
          probe
              .shiftLeft(expansion.bits(steps) - expansion.bits(steps - 1))
              .add(weigh(expansion.latest()));
      if (steps >= nextTry && expansion.bits(steps) >= Long.SIZE) {
        Optional<BigInteger> denominator = denominator(probe, expansion.bits(steps));
        if (denominator.isPresent()) {
          return numerators(expansion, denominator.get());
        }
        nextTry = steps + Lifting.stepsBetweenTries(steps, expansion.bits(steps), stepCost());
      }
    }
    return Optional.empty();
  }

  private boolean advance(BinaryExpansion expansion) {
    checkpoint.run();
    return (long) expansion.steps() * (weights.length + Long.SIZE) < MOST_DIGITS
        && expansion.step();
  }

  /** Returns rough nanoseconds. */
  private double stepCost() {
    return 3.0 * matrix.values.length + 10.0 * weights.length + 100;
  }

  private BigInteger weigh(long[] digits) {
    long low = 0;
    long high = 0;
    for (int j = 0; j < digits.length; j++) {
      low += weights[j] * (digits[j] & 0x3ffffff);
      high += weights[j] * (digits[j] >> 26);
    }
    return BigInteger.valueOf(high).shiftLeft(26).add(BigInteger.valueOf(low));
  }

  /**
   * Returns the denominator of a short fraction that a number with so many bits after its point is
   * near.
   */
  private Optional<BigInteger> denominator(BigInteger number, int bits) {
    BigInteger unit = BigInteger.ONE.shiftLeft(bits);
    BigInteger rest = number.subtract(nearest(number, bits).shiftLeft(bits));
    Ratio found = Euclid.reconstruct(rest, unit, bits / 2 + Byte.SIZE, checkpoint);
    return Lifting.isShort(found, unit) ? Optional.of(found.denominator()) : Optional.empty();
  }

  private static BigInteger nearest(BigInteger number, int bits) {
    return number.shiftRight(bits - 1).add(BigInteger.ONE).shiftRight(1);
  }

  private Optional<RationalVector> numerators(BinaryExpansion expansion, BigInteger known) {
    int steps = 1;
    for (; expansion.bits(steps) < known.bitLength() + GUARD_BITS; steps++) {
      if (steps == expansion.steps() && !advance(expansion)) {
        return Optional.empty();
      }
    }
    int bits = expansion.bits(steps);
    BigInteger[] products = new BigInteger[weights.length];
    BigInteger[] numerators = new BigInteger[weights.length];
    BigInteger missing = BigInteger.ONE;
    // The unknowns before the last one that showed a missing factor are rounded again.
    int again = 0;
    for (int j = 0; j < products.length; j++) {
      if (known.bitLength() > CHECKED_BITS || (j & 63) == 0) {
        checkpoint.run();
      }
      products[j] = BigMath.multiply(expansion.number(j, steps), known);
      BigInteger whole = whole(BigMath.multiply(products[j], missing), bits);
      if (whole == null) {
        BigInteger leading = products[j].multiply(missing).shiftRight(bits - GUARD_BITS);
        missing = missing.multiply(denominator(leading, GUARD_BITS).orElse(BigInteger.ZERO));
        again = j + 1;
        if (missing.signum() == 0 || missing.bitLength() > MOST_MISSING_BITS) {
          return Optional.empty();
        }
      } else {
        numerators[j] = whole;
      }
    }
    for (int j = 0; j < again; j++) {
      BigInteger whole = whole(products[j].multiply(missing), bits);
      if (whole == null) {
        return Optional.empty();
      }
      numerators[j] = whole;
    }
    return Optional.of(RationalVector.of(numerators, known.multiply(missing)));
  }

  /**
   * Returns the integer within 2⁻⁶³ of a number with so many bits after its point, if there is one.
   * That proves a solution. Let N be D·X/2^bits, rounded by δ. Then A·N − D·b = A·δ − D·r/2^bits is
   * a vector of integers, and both terms are below 1/4, so it is zero.
   */
  private static @Nullable BigInteger whole(BigInteger number, int bits) {
    BigInteger leading = number.abs().shiftRight(bits - Long.SIZE);
    long fraction = leading.longValue();
    if (fraction < -2 || fraction > 1) {
      return null;
    }
    BigInteger size =
        leading.shiftRight(Long.SIZE).add(fraction < 0 ? BigInteger.ONE : BigInteger.ZERO);
    return number.signum() < 0 ? size.negate() : size;
  }
}
