package dev.farkas.it;

import dev.farkas.api.Constraint;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Objective;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Variable;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Programs and comparisons that several tests share. */
final class Answers {
  private Answers() {}

  /** Returns the optimum, or else the status. */
  static String verdict(Outcome outcome) {
    return outcome instanceof Outcome.Optimal optimal
        ? optimal.objective().toString()
        : outcome.getClass().getSimpleName();
  }

  /** Returns a sparse program with a unique optimum, for which zero multipliers prove no bound. */
  static LinearProgram packing(int rows, long seed) {
    Random random = new Random(seed);
    ProgramBuilder lp = LinearProgram.builder();
    Objective profit = lp.maximize();
    List<Constraint> limits =
        IntStream.range(0, rows)
            .mapToObj(i -> lp.constraint("r" + i).atMost(random.nextInt(500, 1000)))
            .toList();
    for (int j = 0; j < 2 * rows; j++) {
      Variable x = lp.variable("x" + j).atLeast(0);
      profit.plus(random.nextInt(500, 1000), x);
      for (int k = 0; k < 4; k++) {
        limits.get(random.nextInt(rows)).plus(BigFraction.of(random.nextInt(100, 1000), 100), x);
      }
    }
    // Presolve has something to remove, and so to restore.
    for (int j = 0; j < rows / 4; j++) {
      lp.constraint("cap" + j).plus(3, lp.variableNamed("x" + j)).atMost(100);
    }
    return lp.build();
  }
}
