package dev.farkas.testkit;

import dev.farkas.api.Bounded;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProgramBuilder;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;

/** Edits of a program that leave its matrix and its form as they are. */
final class Changes {
  private Changes() {}

  /** Returns the program with about a third of its rows and columns given other ends. */
  static LinearProgram random(LinearProgram program, Random random) {
    ProgramBuilder builder = program.toBuilder();
    program.columns().forEach(column -> move(builder.variableNamed(column.name()), random));
    program.rows().forEach(row -> move(builder.constraintNamed(row.name()), random));
    return builder.build();
  }

  private static void move(Bounded<?> line, Random random) {
    long end = random.nextInt(-9, 10);
    switch (random.nextInt(9)) {
      case 0 -> line.within(Interval.FREE);
      case 1 -> line.within(Interval.atLeast(BigFraction.of(end)));
      case 2 -> line.between(end - random.nextInt(5), end);
      default -> {}
    }
  }
}
