package dev.farkas.preprocess.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Verifier;
import dev.farkas.testkit.Reference;
import java.util.Optional;
import java.util.function.Consumer;

/** What some reductions leave of a program, and its restored outcome, which has been verified. */
record Presolved(LinearProgram left, Outcome outcome) {
  static Presolved by(LinearProgram program, Consumer<Workspace> reductions) {
    Workspace work = new Workspace(program, () -> {});
    reductions.accept(work);
    Reduced reduced = new Reduced(program, work, () -> {});
    LinearProgram left = reduced.program();
    Outcome outcome =
        reduced.restore(Reference.solver().solve(left, SolveContext.builder().build()));
    assertEquals(Optional.empty(), Verifier.objection(program, outcome));
    return new Presolved(left, outcome);
  }

  Outcome.Optimal optimal() {
    return (Outcome.Optimal) outcome;
  }
}
