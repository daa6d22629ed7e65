package dev.farkas.testkit;

import dev.farkas.api.Column;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.SolveContext;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Answers one of {@link IntegerPrograms} by solving the rest at every value of its integer columns.
 */
final class Enumeration {
  private final IntegerProgram program;
  private final ProgramBuilder rest;
  private final int sign;
  private @Nullable BigFraction best;
  private boolean unbounded;

  Enumeration(IntegerProgram program) {
    this.program = program;
    rest = program.relaxation().toBuilder();
    sign = program.relaxation().sense().sign();
    fixFrom(0);
  }

  private void fixFrom(int index) {
    if (index == program.relaxation().columns().size()) {
      Outcome outcome = Reference.solver().solve(rest.build(), SolveContext.builder().build());
      unbounded |= outcome instanceof Outcome.Unbounded;
      if (outcome instanceof Outcome.Optimal optimal
          && (best == null || optimal.objective().compareTo(best) * sign < 0)) {
        best = optimal.objective();
      }
      return;
    }
    Column column = program.relaxation().columns().get(index);
    if (!program.isInteger(index) || column.name().equals(IntegerPrograms.OPEN)) {
      fixFrom(index + 1);
      return;
    }
    BigFraction least = column.bounds().lower().orElseThrow();
    for (BigFraction value = column.bounds().upper().orElseThrow();
        value.compareTo(least) >= 0;
        value = value.subtract(1)) {
      rest.variableNamed(column.name()).equalTo(value);
      fixFrom(index + 1);
    }
  }

  /** Returns what {@link Checks#verdict(IntegerOutcome)} gives of a right answer. */
  String verdict() {
    return unbounded ? Checks.UNBOUNDED : best == null ? Checks.INFEASIBLE : Checks.optimal(best);
  }

  /** Tells whether no point beats a value. */
  boolean isBoundedBy(BigFraction bound) {
    return !unbounded && (best == null || bound.compareTo(best) * sign <= 0);
  }
}
