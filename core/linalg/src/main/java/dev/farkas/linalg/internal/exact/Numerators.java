package dev.farkas.linalg.internal.exact;

import dev.farkas.linalg.internal.modular.DigitMultiplier;
import dev.farkas.linalg.internal.modular.Radix;
import dev.farkas.linalg.internal.number.Modulus;
import java.math.BigInteger;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The residues of a solution's entries times a denominator. Each takes a long product. Once many
 * have been asked for, it is cheaper to expand the solution for the scaled right side, which gives
 * them all. Without that, bpmpd takes 1.4 times as long.
 */
final class Numerators implements IntFunction<BigInteger> {
  /** The share of a second expansion's cost that goes to products first, which is often enough. */
  private static final double PATIENCE = 0.1;

  /** Nanoseconds for one digit of the right side times one of the denominator. */
  private static final double DIGIT_COST = 3;

  private final Expansion solution;
  private final BigInteger denominator;
  private final Modulus modulus;
  private final int count;
  private final Radix radix;
  private final Runnable checkpoint;
  private @Nullable DigitMultiplier multiplier;
  private @Nullable Expansion scaled;
  private double productsLeft;

  /** Works modulo the power of the prime that has so many digits. */
  Numerators(
      Expansion solution,
      BigInteger denominator,
      int count,
      Radix radix,
      double stepCost,
      Runnable checkpoint) {
    this.solution = solution;
    this.denominator = denominator;
    this.count = count;
    this.radix = radix;
    this.checkpoint = checkpoint;
    modulus = new Modulus(radix.power(count));
    double rhsDigits = 0;
    for (int[] digits : solution.rhs) {
      rhsDigits += digits.length;
    }
    double productPerDigit =
        CostModel.WORD_PRODUCT * Math.min(count, DigitMultiplier.MOST_DIGITS) / 2;
    productsLeft = PATIENCE * (stepCost + DIGIT_COST * rhsDigits) / productPerDigit;
  }

  Modulus modulus() {
    return modulus;
  }

  @Override
  public BigInteger apply(int unknown) {
    if (scaled == null && productsLeft-- < 0) {
      scaled = expandScaled();
    }
    if (scaled != null) {
      return radix.number(scaled.digits(unknown, count));
    }
    int[] digits = solution.digits(unknown, count);
    return count <= DigitMultiplier.MOST_DIGITS
        ? radix.number(multiplier().times(digits))
        : modulus.multiply(radix.number(digits), denominator);
  }

  private DigitMultiplier multiplier() {
    if (multiplier == null) {
      multiplier = new DigitMultiplier(denominator, count, solution.prime, radix);
    }
    return multiplier;
  }

  private Expansion expandScaled() {
    int[][] rhs = new int[solution.rhs.length][];
    for (int i = 0; i < rhs.length; i++) {
      int[] digits = solution.rhs[i];
      rhs[i] = digits.length == 0 ? digits : multiplier().times(digits);
      checkpoint.run();
    }
    Expansion expansion = solution.forRightSide(rhs);
    while (expansion.steps() < count) {
      checkpoint.run();
      expansion.step();
    }
    return expansion;
  }
}
