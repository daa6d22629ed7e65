package dev.farkas.solver.slidejump.internal;

import dev.farkas.api.Column;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Row;
import org.apache.commons.numbers.fraction.BigFraction;

/** The search for a ray as a bounded program, which steering can finish exactly at a vertex. */
final class Recession {
  private Recession() {}

  /** Returns the program whose optimum is an improving ray if there is one, and else costs 0. */
  static LinearProgram of(LinearProgram program) {
    ProgramBuilder builder = program.toBuilder();
    for (Column column : program.columns()) {
      builder.variableNamed(column.name()).within(homogeneous(column.bounds()));
    }
    for (Row row : program.rows()) {
      builder.constraintNamed(row.name()).within(homogeneous(row.sides()));
    }
    builder
        .constraint(Relaxation.unusedName("gain", name -> program.row(name).isPresent()))
        .plus(program.cost())
        .atLeast(-1)
        .atMost(1);
    return builder.optimize(program.sense()).plus(program.cost()).build();
  }

  private static Interval homogeneous(Interval ends) {
    return new Interval(
        ends.lower().map(end -> BigFraction.ZERO), ends.upper().map(end -> BigFraction.ZERO));
  }
}
