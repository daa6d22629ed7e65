package dev.farkas.formats.command;

import dev.farkas.api.Outcome;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.internal.Proof;
import dev.farkas.linalg.internal.number.Ratio;
import java.util.ArrayList;
import java.util.List;

/**
 * The sides and bounds that contradict each other in an infeasible program.
 *
 * @param rows the sides with a nonzero multiplier, in order
 * @param bounds the bounds with one, in order
 * @param total the positive number that their weighted sum claims to be at most 0
 */
public record ConflictText(List<End> rows, List<End> bounds, NumberText total) {
  /**
   * One side or bound of a conflict.
   *
   * @param index that of its row or column
   * @param relation {@code >=}, {@code <=} or {@code =}
   */
  public record End(int index, String relation, NumberText value, NumberText multiplier) {}

  /** Spells out the multipliers of an outcome. */
  public static ConflictText of(Outcome.Infeasible outcome) {
    Proof proof = Proof.of(outcome);
    int rowCount = outcome.program().rows().size();
    List<End> rows = new ArrayList<>();
    List<End> bounds = new ArrayList<>();
    for (Proof.Step step : proof.steps()) {
      boolean isRow = step.place() < rowCount;
      boolean isEquality = Proof.ends(outcome.program(), step.place()).isPoint();
      End end =
          new End(
              isRow ? step.place() : step.place() - rowCount,
              isEquality ? "=" : step.isLower() ? ">=" : "<=",
              NumberText.of(proof.end(step)),
              NumberText.of(step.weight(), proof.denominator()));
      (isRow ? rows : bounds).add(end);
    }
    Ratio total = proof.total();
    return new ConflictText(rows, bounds, NumberText.of(total.numerator(), total.denominator()));
  }
}
