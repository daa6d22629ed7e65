package dev.farkas.testkit;

import dev.farkas.api.Column;
import dev.farkas.api.Constraint;
import dev.farkas.api.IntegerObjective;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProgramBuilder;
import dev.farkas.api.Interval;
import dev.farkas.api.Sense;
import dev.farkas.api.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Tiny integer programs of every status, whose integer columns have few enough values to try them
 * all. Rows pass through or just beside one point, so that ties and near misses are common. Many
 * are over a denominator that is not their least.
 */
final class IntegerPrograms {
  /** An integer column with no upper bound, which improves the objective and violates no row. */
  static final String OPEN = "open";

  private static final int MOST_COLUMNS = 5;
  private static final int MOST_ROWS = 4;
  private static final int MOST_POINTS = 256;
  private static final int CELLS = 8 + 4 * MOST_COLUMNS;
  private static final BigInteger TWENTY_DIGITS = BigInteger.TEN.pow(19);

  private final boolean longNumbers;
  private final IntegerProgramBuilder builder = IntegerProgram.builder();
  private final List<Variable> variables = new ArrayList<>();
  private final List<BigFraction> centre = new ArrayList<>();

  private IntegerPrograms(boolean longNumbers) {
    this.longNumbers = longNumbers;
  }

  /** Generates programs with small numbers, or with many of 20 digits. */
  static Arbitrary<IntegerProgram> of(boolean longNumbers) {
    Arbitrary<List<Integer>> choices = ChoiceSequence.cells(CELLS);
    return Combinators.combine(
            ChoiceSequence.several(choices, 0, MOST_ROWS),
            ChoiceSequence.several(choices, 1, MOST_COLUMNS),
            choices)
        .as(
            (rows, columns, cells) ->
                new IntegerPrograms(longNumbers)
                    .build(
                        ChoiceSequence.all(rows),
                        ChoiceSequence.all(columns),
                        new ChoiceSequence(cells)))
        .withoutEdgeCases();
  }

  /** Tells whether the integer columns of any program have no more values than those of these. */
  static boolean isTiny(IntegerProgram program) {
    double points = 1;
    for (Column column : program.relaxation().columns()) {
      if (program.isInteger(column.index())) {
        Interval bounds = column.bounds();
        if (bounds.lower().isEmpty() || bounds.upper().isEmpty()) {
          return false;
        }
        points *= bounds.upper().get().subtract(bounds.lower().get()).abs().doubleValue() + 1;
      }
    }
    return points <= MOST_POINTS;
  }

  private IntegerProgram build(
      List<ChoiceSequence> rows, List<ChoiceSequence> columns, ChoiceSequence choices) {
    Sense sense = choices.oneIn(2) ? Sense.MAXIMIZE : Sense.MINIMIZE;
    IntegerObjective objective = builder.optimize(sense).plus(number(choices));
    for (ChoiceSequence column : columns) {
      objective.plus(number(column), addColumn(column));
    }
    BigFraction part = CancellingTerms.part(choices);
    objective.plus(part, variables.get(0)).minus(part, variables.get(0));
    List<Constraint> constraints = rows.stream().map(this::addRow).toList();
    if (choices.oneIn(8)) {
      Variable open = builder.integer(OPEN).atLeast(0);
      objective.minus(sense.sign(), open);
      constraints.stream()
          .filter(row -> row.interval().upper().isEmpty())
          .limit(1)
          .forEach(row -> row.plus("2/3", open));
    }
    return builder.build();
  }

  private Variable addColumn(ChoiceSequence choices) {
    String name = "x" + variables.size();
    boolean continuous = variables.size() >= 4 || choices.oneIn(4);
    Variable variable = continuous ? builder.variable(name) : builder.integer(name);
    BigInteger least = choices.small();
    least = longNumbers && choices.oneIn(5) ? least.multiply(TWENTY_DIGITS) : least;
    int range = choices.choose(4);
    variable.between(
        BigFraction.of(least).subtract(BigFraction.of(choices.choose(3) / 2, 2)),
        BigFraction.of(least).add(range));
    centre.add(BigFraction.of(least).add(BigFraction.of(choices.choose(2 * range + 1), 2)));
    if (continuous && choices.oneIn(2)) {
      variable.within(choices.oneIn(3) ? Interval.FREE : Interval.atLeast(BigFraction.of(least)));
    }
    variables.add(variable);
    return variable;
  }

  private Constraint addRow(ChoiceSequence choices) {
    Constraint row = builder.constraint("r" + builder.build().relaxation().rows().size());
    BigFraction activity = BigFraction.ZERO;
    for (int j = 0; j < variables.size(); j++) {
      BigFraction coefficient = number(choices);
      row.plus(coefficient, variables.get(j));
      activity = activity.add(coefficient.multiply(centre.get(j)));
    }
    CancellingTerms.addTo(row, variables, choices);
    BigFraction room = BigFraction.of(choices.choose(5) - 1, 2);
    return switch (choices.choose(7)) {
      case 0, 1, 2 -> row.atMost(activity.add(room));
      case 3, 4 -> row.atLeast(activity.subtract(room));
      case 5 -> row.between(activity.subtract(1), activity.add(room));
      default -> row.equalTo(activity);
    };
  }

  /**
   * Long numbers are near multiples of one power of ten, so doubles cannot tell their sums apart.
   */
  private BigFraction number(ChoiceSequence choices) {
    BigFraction small = choices.number(false);
    int kind = choices.choose(6);
    return longNumbers && kind > 1 ? small.multiply(TWENTY_DIGITS).add(kind - 3) : small;
  }
}
