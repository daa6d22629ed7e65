package dev.farkas.api;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Decides whether a quadratic objective curves the right way, which means that its matrix, negated
 * when maximising, is semidefinite. Each connected block is decided by the first of these that can:
 * diagonal dominance, a {@link RoundedCholesky} factor, a {@link ShortElimination}, or the {@link
 * PivotSigns}.
 */
final class Convexity {
  /** A shift is a power of ten, and at least 10 to this power times the largest entry. */
  private static final int LEAST_SHIFT = -11;

  /** A shift of up to 10 to this power times the largest entry is put down to rounding. */
  private static final int ROUNDING = -3;

  private final List<SparseVector> hessian;
  private final Sense sense;
  private final WorkMeter meter;

  /** The checkpoint is called now and then during long work, and never during short. */
  Convexity(List<SparseVector> hessian, Sense sense, Runnable checkpoint) {
    this(hessian, sense, new WorkMeter(checkpoint));
  }

  Convexity(List<SparseVector> hessian, Sense sense, WorkMeter meter) {
    this.hessian = hessian;
    this.sense = sense;
    this.meter = meter;
  }

  /** Refuses an objective that curves the wrong way, and says whether rounding could be why. */
  void require(List<Column> columns) {
    OptionalInt culprit = culprit();
    if (culprit.isEmpty()) {
      return;
    }
    String message =
        (sense == Sense.MINIMIZE
                ? "the objective is not convex: it curves downward"
                : "the objective to maximise is not concave: it curves upward")
            + " along a direction that changes '"
            + columns.get(culprit.getAsInt()).name()
            + "'";
    int scale = scale();
    int exponent = leastExponent(scale + LEAST_SHIFT, scale + ROUNDING);
    if (exponent <= scale + ROUNDING) {
      message +=
          ", but by less than 1e%d where Q's entries reach 1e%d, so rounding is the likely cause;"
                  .formatted(exponent, scale - 1)
              + " use --convexify, or convexify() in Java, to move Q's diagonal by that much";
    }
    throw new IllegalArgumentException(message);
  }

  /** Returns the multiple of the identity that {@link Objective#convexify()} adds. */
  BigFraction shift() {
    if (culprit().isEmpty()) {
      return BigFraction.ZERO;
    }
    int scale = scale();
    // No eigenvalue exceeds the order times the largest entry.
    int enough = scale + Integer.toString(hessian.size()).length();
    return powerOfTen(leastExponent(scale + LEAST_SHIFT, enough)).multiply(sense.sign());
  }

  /** Returns the exponent of the least power of ten that no entry exceeds. */
  private int scale() {
    BigDecimal largest = BigDecimal.ZERO;
    for (SparseVector row : hessian) {
      BigInteger top = BigInteger.ZERO;
      for (int k = 0; k < row.nonzeros(); k++) {
        top = top.max(row.numerator(k).abs());
      }
      MathContext upward = new MathContext(1, RoundingMode.UP);
      largest = largest.max(new BigDecimal(top).divide(new BigDecimal(row.denominator()), upward));
    }
    int floor = largest.precision() - largest.scale() - 1;
    return largest.compareTo(BigDecimal.ONE.scaleByPowerOfTen(floor)) == 0 ? floor : floor + 1;
  }

  /** Returns the first exponent of a range whose shift is enough, or else the one after it. */
  private int leastExponent(int least, int greatest) {
    int low = least;
    int high = greatest + 1;
    for (int next = least; low < high; next = Math.floorDiv(low + high, 2)) {
      if (shiftedBy(powerOfTen(next).multiply(sense.sign())).culprit().isEmpty()) {
        high = next;
      } else {
        low = next + 1;
      }
    }
    return low;
  }

  private static BigFraction powerOfTen(int exponent) {
    return Fractions.of(BigDecimal.ONE.scaleByPowerOfTen(exponent));
  }

  private Convexity shiftedBy(BigFraction shift) {
    List<SparseVector> shifted = new ArrayList<>();
    for (SparseVector row : hessian) {
      shifted.add(SparseVector.builder().add(row).add(shifted.size(), shift).build());
    }
    return new Convexity(shifted, sense, meter);
  }

  /** Returns a column that a wrongly curved direction changes, if there is such a direction. */
  OptionalInt culprit() {
    int[] placeOf = new int[hessian.size()];
    Arrays.fill(placeOf, -1);
    int[] members = new int[hessian.size()];
    for (int j = 0; j < placeOf.length; j++) {
      if (placeOf[j] < 0) {
        OptionalInt culprit =
            culpritIn(Arrays.copyOf(members, block(j, members, placeOf)), placeOf);
        if (culprit.isPresent()) {
          return culprit;
        }
      }
    }
    return OptionalInt.empty();
  }

  /** Lists the columns that are connected with one, and returns their number. */
  private int block(int first, int[] members, int[] placeOf) {
    int size = 0;
    placeOf[first] = size;
    members[size++] = first;
    for (int next = 0; next < size; next++) {
      SparseVector row = hessian.get(members[next]);
      for (int k = 0; k < row.nonzeros(); k++) {
        if (placeOf[row.index(k)] < 0) {
          placeOf[row.index(k)] = size;
          members[size++] = row.index(k);
        }
      }
    }
    return size;
  }

  private OptionalInt culpritIn(int[] members, int[] placeOf) {
    boolean dominant = true;
    for (int j : members) {
      SparseVector row = hessian.get(j);
      BigInteger diagonal = BigInteger.ZERO;
      BigInteger sizes = BigInteger.ZERO;
      for (int k = 0; k < row.nonzeros(); k++) {
        diagonal = row.index(k) == j ? row.numerator(k) : diagonal;
        sizes = sizes.add(row.numerator(k).abs());
      }
      if (row.nonzeros() > 0 && diagonal.signum() != sense.sign()) {
        return OptionalInt.of(j);
      }
      dominant &= diagonal.abs().shiftLeft(1).compareTo(sizes) >= 0;
    }
    if (dominant) {
      return OptionalInt.empty();
    }
    HessianBlock block = new HessianBlock(hessian, sense, members, placeOf, meter);
    RoundedCholesky rounded = new RoundedCholesky(block, meter);
    if (rounded.provesSemidefinite(new BitSet())) {
      return OptionalInt.empty();
    }
    OptionalInt step = rounded.negativeDirection();
    if (step.isEmpty()) {
      int wrong = new ShortElimination(block, meter).firstWrong();
      if (wrong == block.size) {
        return OptionalInt.empty();
      }
      step =
          wrong == ShortElimination.GAVE_UP
              ? new PivotSigns(block, rounded, meter).firstWrong()
              : OptionalInt.of(wrong);
    }
    return step.isPresent() ? OptionalInt.of(block.columnAt[step.getAsInt()]) : step;
  }
}
