package dev.farkas.cli.solve;

import dev.farkas.api.Bounded;
import dev.farkas.api.Guess;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.StoppedException;
import dev.farkas.cli.shell.Inputs;
import dev.farkas.cli.shell.Shell;
import dev.farkas.cli.shell.TimeBudget;
import dev.farkas.engine.Pipeline;
import dev.farkas.formats.Solution;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Another solver's file, for {@code certify}. */
final class GivenSolution {
  private final LinearProgram program;
  private final Solution solution;

  private GivenSolution(LinearProgram program, Solution solution) {
    this.program = program;
    this.solution = solution;
  }

  static GivenSolution read(LinearProgram program, Path file, Shell shell) throws IOException {
    Solution solution =
        Inputs.read(file, shell, (stream, name) -> Solution.read(program, stream, name));
    GivenSolution given = new GivenSolution(program, solution);
    if (solution.point().isEmpty() && !given.hasBasis()) {
      shell.warn(
          "warning: "
              + Inputs.name(file)
              + " has neither a point nor a basis, so the model is solved afresh");
    }
    return given;
  }

  Guess guess() {
    return solution.guess();
  }

  private boolean hasBasis() {
    return !guess().columnPlaces().isEmpty();
  }

  /** Returns the file's point, or else the exact one of its basis if that has one. */
  Optional<RationalVector> point(Pipeline pipeline, TimeBudget budget) throws IOException {
    if (solution.point().isPresent() || !hasBasis()) {
      return solution.point();
    }
    try {
      Outcome solved =
          budget.solve(pipeline, governed -> governed.certify(equations(), guess()).outcome());
      return solved instanceof Outcome.Optimal optimal
          ? Optional.of(optimal.point())
          : Optional.empty();
    } catch (StoppedException e) {
      return Optional.empty();
    }
  }

  /** Returns the system in which what is basic is free, and all else is held at its end. */
  private LinearProgram equations() {
    ProgramBuilder system = program.toBuilder();
    program
        .columns()
        .forEach(
            column ->
                hold(
                    system.variableNamed(column.name()),
                    guess().columnPlaces().get(column.index())));
    program
        .rows()
        .forEach(
            row -> hold(system.constraintNamed(row.name()), guess().rowPlaces().get(row.index())));
    return system.minimize().build();
  }

  private static void hold(Bounded<?> line, Guess.Place place) {
    Interval ends = line.interval();
    Optional<BigFraction> end =
        place == Guess.Place.AT_UPPER ? ends.upper().or(ends::lower) : ends.lower().or(ends::upper);
    line.within(
        place == Guess.Place.BASIC
            ? Interval.FREE
            : Interval.exactly(end.orElse(BigFraction.ZERO)));
  }
}
