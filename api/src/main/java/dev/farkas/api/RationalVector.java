package dev.farkas.api;

import dev.farkas.api.internal.number.Fractions;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable dense vector, stored as integer numerators over one positive denominator. It need
 * not be in lowest terms, because reducing costs far more than using it.
 */
public final class RationalVector {
  private final BigInteger[] numerators;
  private final BigInteger denominator;

  private RationalVector(BigInteger[] numerators, BigInteger denominator) {
    Fractions.requirePositive(denominator);
    for (BigInteger numerator : numerators) {
      Objects.requireNonNull(numerator, "a numerator is null");
    }
    this.numerators = numerators;
    this.denominator = denominator;
  }

  /** Returns a copy of the numerators over a positive denominator. */
  public static RationalVector of(BigInteger[] numerators, BigInteger denominator) {
    return new RationalVector(numerators.clone(), denominator);
  }

  /** Returns the vector of these values. */
  public static RationalVector of(List<BigFraction> values) {
    BigInteger common = BigInteger.ONE;
    for (BigFraction value : values) {
      common = Fractions.lcm(common, value.getDenominator().abs());
    }
    BigInteger[] numerators = new BigInteger[values.size()];
    int i = 0;
    for (BigFraction value : values) {
      numerators[i++] = value.getNumerator().multiply(common.divide(value.getDenominator()));
    }
    return new RationalVector(numerators, common);
  }

  /** Returns the vector of these integers. */
  public static RationalVector of(long... values) {
    return new RationalVector(
        Arrays.stream(values).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new),
        BigInteger.ONE);
  }

  /** Returns the zero vector with {@code size} entries. */
  public static RationalVector zeros(int size) {
    BigInteger[] numerators = new BigInteger[size];
    Arrays.fill(numerators, BigInteger.ZERO);
    return new RationalVector(numerators, BigInteger.ONE);
  }

  /** Returns the number of entries. */
  public int size() {
    return numerators.length;
  }

  /** Returns an entry in lowest terms. Costs one gcd, which is quadratic in the bit length. */
  public BigFraction get(int index) {
    return Fractions.of(numerators[index], denominator);
  }

  /** Returns the sign of an entry. */
  public int signum(int index) {
    return numerators[index].signum();
  }

  /** Returns an entry's numerator over {@link #denominator()}. */
  public BigInteger numerator(int index) {
    return numerators[index];
  }

  /** Returns a copy of all numerators. */
  public BigInteger[] numerators() {
    return numerators.clone();
  }

  /** Returns the positive denominator that all entries share. */
  public BigInteger denominator() {
    return denominator;
  }

  /** Returns the double nearest to each entry, which is infinite beyond their range. */
  public double[] toDoubles() {
    double[] values = new double[numerators.length];
    Arrays.setAll(
        values,
        k -> numerators[k].signum() == 0 ? 0 : Fractions.nearestDouble(numerators[k], denominator));
    return values;
  }

  /** Compares values, whatever the denominators. */
  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof RationalVector that) || that.size() != size()) {
      return false;
    }
    for (int i = 0; i < numerators.length; i++) {
      if (!numerators[i]
          .multiply(that.denominator)
          .equals(that.numerators[i].multiply(denominator))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    int hash = 1;
    for (BigInteger numerator : numerators) {
      hash = 31 * hash + numerator.shiftLeft(Integer.SIZE).divide(denominator).hashCode();
    }
    return hash;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < numerators.length; i++) {
      text.add(Fractions.text(get(i)));
    }
    return text.toString();
  }
}
