package dev.farkas.formats.display;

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
}
