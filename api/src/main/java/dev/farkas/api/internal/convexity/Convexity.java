package dev.farkas.api.internal.convexity;

import dev.farkas.api.Column;
import dev.farkas.api.Sense;
import dev.farkas.api.SparseVector;
import dev.farkas.api.internal.number.Fractions;
import dev.farkas.api.trusted.convexity.CheckpointCounter;
import dev.farkas.api.trusted.convexity.ConvexityCheck;
import dev.farkas.api.trusted.convexity.ConvexityVerdict;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** What to say of, or add to, a quadratic objective that curves the wrong way. */
public final class Convexity {
  /** A shift is a power of ten, and at least 10 to this power times the largest entry. */
  private static final int LEAST_SHIFT = -11;

  /** A shift of up to 10 to this power times the largest entry is put down to rounding. */
  private static final int ROUNDING = -3;

  private final List<SparseVector> hessian;
  private final Sense sense;
  private final CheckpointCounter meter;

  /** The checkpoint is called now and then during long work, and never during short. */
  public Convexity(List<SparseVector> hessian, Sense sense, Runnable checkpoint) {
    this.hessian = hessian;
    this.sense = sense;
    meter = new CheckpointCounter(checkpoint);
  }

  /** Decides the matrix, with the help of what is known of an earlier one. */
  public ConvexityVerdict verdictAfter(ConvexityVerdict earlier) {
    return earlier.next(hessian, sense, new ProofSearch(meter), meter);
  }

  /** Returns the refusal of the objective, which says whether rounding could be why. */
  public IllegalArgumentException refusal(Column culprit) {
    String message =
        (sense == Sense.MINIMIZE
                ? "the objective is not convex: it curves downward"
                : "the objective to maximise is not concave: it curves upward")
            + " along a direction that changes '"
            + culprit.name()
            + "'";
    int scale = scale();
    int exponent = leastExponent(scale + LEAST_SHIFT, scale + ROUNDING);
    if (exponent <= scale + ROUNDING) {
      message +=
          ", but by less than 1e%d where Q's entries reach 1e%d, so rounding is the likely cause;"
                  .formatted(exponent, scale - 1)
              + " use --convexify, or convexify() in Java, to move Q's diagonal by that much";
    }
    return new IllegalArgumentException(message);
  }

  /**
   * Returns the multiple of the identity that {@code Objective#convexify()} adds, if any is needed.
   */
  public BigFraction shift() {
    int scale = scale();
    // No eigenvalue exceeds the order times the largest entry.
    int enough = scale + Integer.toString(hessian.size()).length();
    return shiftOf(leastExponent(scale + LEAST_SHIFT, enough));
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
      if (isProvenWith(shiftOf(next))) {
        high = next;
      } else {
        low = next + 1;
      }
    }
    return low;
  }

  private BigFraction shiftOf(int exponent) {
    return Fractions.of(BigDecimal.ONE.scaleByPowerOfTen(exponent)).multiply(sense.sign());
  }

  private boolean isProvenWith(BigFraction shift) {
    List<SparseVector> shifted = new ArrayList<>();
    for (SparseVector row : hessian) {
      shifted.add(SparseVector.builder().add(row).add(shifted.size(), shift).build());
    }
    return ConvexityCheck.culprit(shifted, sense, new ProofSearch(meter), meter).isEmpty();
  }
}
