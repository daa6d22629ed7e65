package dev.farkas.formats.display;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.Outcome;

/** The word for each kind of outcome. */
public final class AnswerStatus {
  private AnswerStatus() {}

  /** Returns {@code optimal}, {@code infeasible}, {@code unbounded} or {@code stopped}. */
  public static String of(Outcome outcome) {
    if (outcome instanceof Outcome.Optimal) {
      return "optimal";
    }
    if (outcome instanceof Outcome.Infeasible) {
      return "infeasible";
    }
    return outcome instanceof Outcome.Unbounded ? "unbounded" : "stopped";
  }

  /** Returns the same of an integer program's outcome. */
  public static String of(IntegerOutcome outcome) {
    if (outcome instanceof IntegerOutcome.Optimal) {
      return "optimal";
    }
    if (outcome instanceof IntegerOutcome.Infeasible) {
      return "infeasible";
    }
    return outcome instanceof IntegerOutcome.Unbounded ? "unbounded" : "stopped";
  }
}
