package dev.farkas.formats.answer;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.formats.display.AnswerStatus;
import dev.farkas.formats.display.NumberText;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What the outcomes of continuous and integer programs have in common, so that reports and files
 * are written once for both.
 *
 * @param status {@code optimal}, {@code infeasible}, {@code unbounded} or {@code stopped}
 * @param program without any integrality
 * @param point a feasible one
 * @param bound the dual bound of a stopped solve
 */
public record OutcomeParts(
    String status,
    LinearProgram program,
    Optional<RationalVector> point,
    Optional<RationalVector> ray,
    Optional<Stop> stop,
    Optional<BigFraction> bound) {
  /** Takes a continuous outcome apart. Its multipliers are left out. */
  public static OutcomeParts of(Outcome outcome) {
    return new OutcomeParts(
        AnswerStatus.of(outcome),
        outcome.program(),
        outcome.feasiblePoint(),
        outcome instanceof Outcome.Unbounded open ? Optional.of(open.ray()) : Optional.empty(),
        outcome instanceof Outcome.Stopped stopped
            ? Optional.of(new Stop(stopped.reason(), stopped.message()))
            : Optional.empty(),
        Optional.empty());
  }

  /** Takes an integer outcome apart. */
  public static OutcomeParts of(IntegerOutcome outcome) {
    Optional<IntegerOutcome.Stopped> stopped =
        outcome instanceof IntegerOutcome.Stopped early ? Optional.of(early) : Optional.empty();
    return new OutcomeParts(
        AnswerStatus.of(outcome),
        outcome.program().relaxation(),
        outcome.feasiblePoint(),
        outcome instanceof IntegerOutcome.Unbounded open
            ? Optional.of(open.ray())
            : Optional.empty(),
        stopped.map(early -> new Stop(early.reason(), early.message())),
        stopped.flatMap(IntegerOutcome.Stopped::bound));
  }

  /** Returns these parts with a bound that came beside the outcome. */
  public OutcomeParts withBound(BigFraction value) {
    return new OutcomeParts(status, program, point, ray, stop, Optional.of(value));
  }

  /** Returns the objective at the point, unless a ray leaves it behind. */
  public Optional<NumberText> objective() {
    return point.filter(unused -> ray.isEmpty()).map(at -> NumberText.objective(program, at));
  }
}
