package dev.farkas.formats.answer;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Violation;
import dev.farkas.formats.display.NumberText;
import dev.farkas.linalg.internal.number.Ratio;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * How far another solver's point is from a proven outcome.
 *
 * @param objective the objective at that point
 * @param error its distance from the optimum, if there is one
 * @param violations how many sides and bounds the point is beyond
 * @param worst the one that it is furthest beyond
 */
public record Audit(
    NumberText objective, Optional<NumberText> error, int violations, Optional<Violation> worst) {
  /** Measures a point of the outcome's program. */
  public static Audit of(RationalVector point, Outcome truth) {
    LinearProgram program = truth.program();
    Ratio objective = NumberText.objectiveRatio(program, point);
    Optional<Ratio> error =
        truth instanceof Outcome.Optimal optimal
            ? Optional.of(objective.minus(NumberText.objectiveRatio(program, optimal.point())))
            : Optional.empty();
    List<Violation> violations = program.violationsAt(point);
    return new Audit(
        NumberText.of(objective.numerator(), objective.denominator()),
        error.map(gap -> NumberText.of(gap.numerator().abs(), gap.denominator())),
        violations.size(),
        violations.stream().max(Comparator.comparing(Violation::amount)));
  }
}
