package dev.farkas.solver.walkvertices.internal;

import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;

/** Nonnegative weights of a cone's rows over one denominator: a member of the paper's Ω. */
final class ConicCombination {
  private final BigInteger[] weights;
  private final BigInteger denominator;

  /** Keeps the array. */
  ConicCombination(BigInteger[] weights, BigInteger denominator) {
    this.weights = weights;
    this.denominator = denominator;
  }

  /** Returns the plain sum of some rows. */
  static ConicCombination sumOf(BitSet rows, int size) {
    BigInteger[] weights = new BigInteger[size];
    Arrays.setAll(weights, i -> rows.get(i) ? BigInteger.ONE : BigInteger.ZERO);
    return new ConicCombination(weights, BigInteger.ONE);
  }

  /** Returns the shared numerators. */
  BigInteger[] weights() {
    return weights;
  }

  BigInteger denominator() {
    return denominator;
  }

  BitSet support() {
    BitSet support = new BitSet();
    for (int i = 0; i < weights.length; i++) {
      support.set(i, weights[i].signum() != 0);
    }
    return support;
  }

  /** Returns the length of the longest numerator. */
  int bits() {
    int bits = 0;
    for (BigInteger weight : weights) {
      bits = Math.max(bits, weight.bitLength());
    }
    return bits;
  }

  /** Adds a multiple of another's numerators to this one's. */
  ConicCombination plus(Ratio step, ConicCombination other, Runnable checkpoint) {
    return new ConicCombination(
        mixed(step.denominator(), step.numerator(), other, checkpoint),
        BigMath.multiply(denominator, step.denominator()));
  }

  /** Returns what was added to an earlier combination to make this one. */
  ConicCombination minus(ConicCombination earlier, Runnable checkpoint) {
    return new ConicCombination(
        mixed(earlier.denominator, denominator.negate(), earlier, checkpoint),
        BigMath.multiply(denominator, earlier.denominator));
  }

  private BigInteger[] mixed(
      BigInteger own, BigInteger others, ConicCombination other, Runnable checkpoint) {
    BigInteger[] sum = weights.clone();
    for (int i = 0; i < sum.length; i++) {
      if (weights[i].signum() != 0 || other.weights[i].signum() != 0) {
        checkpoint.run();
        sum[i] = BigMath.multiply(weights[i], own).add(BigMath.multiply(other.weights[i], others));
      }
    }
    return sum;
  }

  boolean isNonnegative() {
    return Arrays.stream(weights).allMatch(weight -> weight.signum() >= 0);
  }

  /** Returns the shortest integers in the same proportions. */
  ConicCombination primitive() {
    return new ConicCombination(Gcd.primitive(weights), BigInteger.ONE);
  }
}
