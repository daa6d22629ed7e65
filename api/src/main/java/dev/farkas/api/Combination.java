package dev.farkas.api;

import dev.farkas.api.trusted.arithmetic.Quotient;
import dev.farkas.api.trusted.integer.Premises;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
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

  final Premises premises = new Premises();
  final List<Fact> facts = new ArrayList<>();
  @Nullable Box box;

  /** Makes the empty sum, which says that 0 is 0. */
  public Combination() {}

  /** Adds a fact times a weight. */
  public Combination plus(BigFraction weight, Fact fact) {
    if (premises.add(Quotient.of(weight), Objects.requireNonNull(fact, "fact").sequent)) {
      facts.add(fact);
    }
    return this;
  }

  /**
   * Adds a fact times exactly this finite double. A sum of such, over facts with short integer
   * terms, is checked many times as fast as any other.
   */
  public Combination plus(double weight, Fact fact) {
    if (premises.add(weight, Objects.requireNonNull(fact, "fact").sequent)) {
      facts.add(fact);
    }
    return this;
  }

  /** Sets a positive number by which all weights are divided. */
  public Combination over(BigInteger denominator) {
    premises.divideBy(denominator);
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
}
