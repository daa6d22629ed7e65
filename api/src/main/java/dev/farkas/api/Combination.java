package dev.farkas.api;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A weighted sum of facts, which is the reason for a step of an {@link IntegerProof}. A negative
 * weight turns its fact round, and all must then point the same way. Not thread-safe.
 */
public final class Combination {
  /** Finds the bounds that are in force. It may take further steps of the proof to do so. */
  @FunctionalInterface
  public interface Box {
    /**
     * Returns a fact that bounds just this column, with the coefficient 1, or null if none does.
     */
    @Nullable Fact bound(int column, boolean isLower);
  }

  Fact[] facts = new Fact[4];
  double[] doubles = new double[facts.length];

  /** The weights that are no doubles, if there are any. */
  @Nullable BigFraction @Nullable [] fractions;

  int size;
  BigInteger divisor = BigInteger.ONE;
  @Nullable Box box;

  /** Makes the empty sum, which says that 0 is 0. */
  public Combination() {}

  /** Adds a fact times a weight. */
  public Combination plus(BigFraction weight, Fact fact) {
    if (weight.signum() != 0) {
      plus(weight.signum(), fact);
      fractions = fractions == null ? new BigFraction[facts.length] : fractions;
      fractions[size - 1] = Fractions.normal(weight);
    }
    return this;
  }

  /**
   * Adds a fact times exactly this finite double. A sum of such, over facts with short integer
   * terms, is checked many times as fast as any other.
   */
  public Combination plus(double weight, Fact fact) {
    Objects.requireNonNull(fact, "fact");
    if (!Double.isFinite(weight)) {
      throw new IllegalArgumentException("a weight is " + weight);
    }
    if (weight == 0) {
      return this;
    }
    if (size == facts.length) {
      facts = Arrays.copyOf(facts, 4 * size);
      doubles = Arrays.copyOf(doubles, facts.length);
      fractions = fractions == null ? null : Arrays.copyOf(fractions, facts.length);
    }
    facts[size] = fact;
    doubles[size++] = weight;
    return this;
  }

  /** Sets a positive number by which all weights are divided. */
  public Combination over(BigInteger denominator) {
    Fractions.requirePositive(denominator);
    divisor = denominator;
    return this;
  }

  /**
   * Has the proof add the bounds that make the sum's terms those of the claim. So the weights need
   * not be exact, as long as the claim leaves room for what their errors cost.
   */
  public Combination within(Box bounds) {
    box = Objects.requireNonNull(bounds, "bounds");
    return this;
  }

  BigFraction weight(int k) {
    BigFraction exact = fractions == null ? null : fractions[k];
    return exact == null ? Fractions.normal(BigFraction.from(doubles[k])) : exact;
  }
}
