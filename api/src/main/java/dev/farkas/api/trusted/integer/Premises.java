package dev.farkas.api.trusted.integer;

import dev.farkas.api.trusted.arithmetic.Quotient;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Sequents with nonzero weights, which are all divided by one positive integer. */
public final class Premises {
  Sequent[] sequents = new Sequent[4];

  /** Each weight, or its sign if it is among the quotients. */
  double[] doubles = new double[sequents.length];

  /** The weights that are no doubles, if there are any. */
  @Nullable Quotient @Nullable [] quotients;

  int size;
  BigInteger divisor = BigInteger.ONE;

  /** Adds a premise unless its weight is zero, and tells whether it did. */
  public boolean add(Quotient weight, Sequent sequent) {
    if (!add(weight.signum(), sequent)) {
      return false;
    }
    quotients = quotients == null ? new Quotient[sequents.length] : quotients;
    quotients[size - 1] = weight;
    return true;
  }

  /** The same for exactly this finite double. */
  public boolean add(double weight, Sequent sequent) {
    if (!Double.isFinite(weight)) {
      throw new IllegalArgumentException("a weight is " + weight);
    }
    if (weight == 0) {
      return false;
    }
    if (size == sequents.length) {
      doubles = Arrays.copyOf(doubles, 4 * size);
      quotients = quotients == null ? null : Arrays.copyOf(quotients, doubles.length);
      sequents = Arrays.copyOf(sequents, doubles.length);
    }
    sequents[size] = sequent;
    doubles[size++] = weight;
    return true;
  }

  public void divideBy(BigInteger denominator) {
    StepCheck.require(denominator.signum() > 0, "a denominator must be positive");
    divisor = denominator;
  }

  /** Returns a weight before the division. */
  Quotient weight(int k) {
    Quotient exact = quotients == null ? null : quotients[k];
    return exact == null ? Quotient.of(doubles[k]) : exact;
  }

  /** Returns 1 if a weighted premise is a lower side, and -1 if it is an upper one. */
  int way(int k) {
    int own = Inequalities.sign(sequents[k].claim);
    return Math.signum(doubles[k]) == 1 ? own : -own;
  }
}
