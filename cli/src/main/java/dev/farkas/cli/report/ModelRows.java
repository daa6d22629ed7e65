package dev.farkas.cli.report;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.api.Sense;
import dev.farkas.cli.shell.Phrases;
import dev.farkas.cli.shell.TextTable;
import dev.farkas.formats.answer.OutcomeParts;
import dev.farkas.formats.display.NumberText;

/** The rows of a report that continuous and integer models share. */
final class ModelRows {
  private ModelRows() {}

  static String size(LinearProgram program) {
    long nonzeros = 0;
    for (Row row : program.rows()) {
      nonzeros += row.coefficients().nonzeros();
    }
    return ": "
        + Phrases.counted(program.rows().size(), "row")
        + ", "
        + Phrases.counted(program.columns().size(), "column")
        + ", "
        + Phrases.counted(nonzeros, "nonzero");
  }

  static String objective(LinearProgram program, RationalVector point) {
    return NumberText.objective(program, point)
        + (program.sense() == Sense.MAXIMIZE ? ", the maximum" : ", the minimum");
  }

  /**
   * Adds the rows that follow the status.
   *
   * @param optimality what proves an optimum of this kind of model
   * @param infeasibility what proves that it has no point
   */
  static void add(OutcomeParts outcome, String optimality, String infeasibility, TextTable head) {
    LinearProgram program = outcome.program();
    if (outcome.stop().isPresent()) {
      outcome
          .objective()
          .ifPresent(
              best ->
                  head.row("Best so far", best.toString())
                      .row("Proof", "none of optimality; the point is checked to be feasible"));
      outcome
          .bound()
          .map(bound -> NumberText.of(bound).rounded(program.sense().sign() > 0))
          .ifPresent(bound -> head.row("Bound", bound + ", checked exactly: no point is better"));
    } else if (outcome.ray().isPresent()) {
      head.row("Proof", "checked exactly: the ray stays feasible and improves without end");
    } else if (outcome.point().isPresent()) {
      head.row("Objective", objective(program, outcome.point().get()))
          .row("Proof", "checked exactly: " + optimality);
    } else {
      head.row("Proof", "checked exactly: " + infeasibility);
    }
  }

  /** Lists the point and the ray, if there are any. */
  static String values(OutcomeParts outcome) {
    LinearProgram program = outcome.program();
    String title =
        outcome.stop().isPresent()
            ? "Best point, nonzero values"
            : outcome.ray().isPresent() ? "Feasible point, nonzero values" : "Nonzero values";
    return outcome.point().map(point -> ValueListing.of(title, program, point)).orElse("")
        + outcome.ray().map(ray -> ValueListing.of("Ray, nonzero values", program, ray)).orElse("");
  }
}
