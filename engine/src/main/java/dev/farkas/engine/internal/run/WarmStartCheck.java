package dev.farkas.engine.internal.run;

import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.IntegerSolver;
import dev.farkas.api.IntegerStart;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Hands a feasible start to the proof before any solver runs, so that no answer is worse. */
final class WarmStartCheck {
  private WarmStartCheck() {}

  static void offer(
      IntegerStart start,
      IntegerProgram program,
      IntegerProof proof,
      IntegerSolver solver,
      SolveContext context) {
    LinearProgram linear = program.relaxation();
    List<String> unknown =
        start.values().keySet().stream().filter(name -> linear.column(name).isEmpty()).toList();
    if (!unknown.isEmpty()) {
      context.warn(
          "the start names '"
              + unknown.get(0)
              + (unknown.size() == 1 ? "'" : "' and " + (unknown.size() - 1) + " more")
              + ", which the model does not have");
    }
    RationalVector point =
        RationalVector.of(
            linear.columns().stream()
                .map(column -> start.values().getOrDefault(column.name(), BigFraction.ZERO))
                .toList());
    try {
      proof.solution(program.reformulation().extend(point));
    } catch (IllegalArgumentException fault) {
      if (!solver.repairsStarts()) {
        context.warn(
            "the start is not used, since the solver '"
                + solver.id()
                + "' takes only a feasible one: "
                + fault.getMessage());
      }
    }
  }
}
