package dev.farkas.testkit;

import dev.farkas.api.Sum;
import dev.farkas.api.Variable;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Spells equal numbers in unequal ways, as {@code 2.5 x + 2.5 x} and {@code 420/60} do. Terms that
 * cancel leave a row over a denominator that is not its least, which a plug-in must not overlook.
 */
final class CancellingTerms {
  private static final int[] DENOMINATORS = {1, 1, 2, 10, 60};

  private CancellingTerms() {}

  /** Adds nothing to a sum, often over a new denominator. Reads one cell. */
  static void addTo(Sum<?> sum, List<Variable> variables, ChoiceSequence choices) {
    BigFraction part = part(choices);
    if (!variables.isEmpty()) {
      sum.plus(part, variables.get(0));
      sum.minus(part, variables.get(0));
    }
  }

  /** Returns a unit fraction to add and take away again. Reads one cell. */
  static BigFraction part(ChoiceSequence choices) {
    return BigFraction.of(1, DENOMINATORS[choices.choose(DENOMINATORS.length)]);
  }
}
