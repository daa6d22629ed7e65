package dev.farkas.preprocess.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Verifier;
import dev.farkas.testkit.Reference;
import java.util.ArrayList;
import java.util.List;

final class Derived {
  private Derived() {}

  /** Returns what a preprocessor passes on, having checked that it is all free and Ax ≥ b. */
  static List<LinearProgram> by(Preprocessor preprocessor, LinearProgram program) {
    List<LinearProgram> seen = new ArrayList<>();
    Outcome outcome =
        preprocessor.solve(
            program,
            (derived, context) -> {
              seen.add(derived);
              return Reference.solver().solve(derived, context);
            },
            SolveContext.builder().build());
    assertTrue(Verifier.accepts(program, outcome));
    for (LinearProgram derived : seen) {
      derived.columns().forEach(column -> assertEquals(Interval.FREE, column.bounds()));
      derived
          .rows()
          .forEach(
              row ->
                  assertEquals(Interval.atLeast(row.sides().lower().orElseThrow()), row.sides()));
    }
    return seen;
  }
}
