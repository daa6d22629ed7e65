package dev.farkas.cli.report;

import dev.farkas.api.Conflict;
import dev.farkas.api.End;
import dev.farkas.api.Outcome;
import dev.farkas.api.Repair;
import dev.farkas.api.Violation;
import dev.farkas.cli.shell.Phrases;
import dev.farkas.cli.shell.TextTable;
import dev.farkas.formats.answer.Audit;
import dev.farkas.formats.display.AnswerStatus;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.display.Text;
import java.math.BigDecimal;

/** The parts of a report about ends that are not met: a conflict, a repair, a given point. */
final class ViolationText {
  private static final int MOST_CONFLICTS = 40;

  private ViolationText() {}

  static String conflict(Outcome.Infeasible infeasible, boolean isMinimal, boolean isRepaired) {
    String text =
        "\n" + String.join("\n", ConflictListing.lines(infeasible, MOST_CONFLICTS)) + "\n";
    if (isMinimal) {
      text += "The conflict is minimal: without any one of them, the others can be met.\n";
    }
    Conflict conflict = infeasible.conflict();
    if (!conflict.isWithinRounding()) {
      return text;
    }
    String share =
        conflict.relativeGap() == 0
            ? "under 1e-300"
            : "only " + NumberText.decimal(BigDecimal.valueOf(conflict.relativeGap()), 2);
    return text
        + "\nNote: the contradiction is "
        + share
        + " of its terms, so rounding in the data is the likely cause.\n"
        + (isRepaired
            ? ""
            : "--repair finds the least moves that mend it, and the optimum after them.\n");
  }

  static String repair(Repair repair) {
    TextTable moves = new TextTable();
    for (Violation move :
        repair.moves().subList(0, Math.min(MOST_CONFLICTS, repair.moves().size()))) {
      moves.row(
          describe(move.end()),
          (move.end().isLower() ? "down by " : "up by ") + NumberText.of(move.amount()));
    }
    if (repair.moves().size() > MOST_CONFLICTS) {
      moves.row(
          "... and "
              + (repair.moves().size() - MOST_CONFLICTS)
              + " more; --json FILE writes them all");
    }
    String text =
        "\nRepair: "
            + Phrases.counted(repair.moves().size(), "move")
            + ", of the least possible total "
            + NumberText.of(repair.total())
            + "\n"
            + moves.text("  ");
    if (repair.outcome() instanceof Outcome.Optimal optimal) {
      return text
          + "The objective is then "
          + ModelRows.objective(optimal.program(), optimal.point())
          + ".\n"
          + ValueListing.of("Nonzero values after the repair", optimal.program(), optimal.point());
    }
    return text + "The repaired model is " + AnswerStatus.of(repair.outcome()) + ".\n";
  }

  static void audit(Audit audit, TextTable head) {
    head.row(
        "Given",
        audit
            .worst()
            .map(
                worst ->
                    "infeasible: "
                        + Phrases.counted(audit.violations(), "violation")
                        + ", the worst by "
                        + NumberText.of(worst.amount()).decimal()
                        + " of "
                        + describe(worst.end()))
            .orElse("feasible"));
    head.row(
        "",
        "objective "
            + audit.objective().decimal()
            + audit
                .error()
                .map(
                    error ->
                        error.signum() == 0
                            ? ", exactly the optimum"
                            : ", off the optimum by " + error.decimal())
                .orElse(""));
  }

  private static String describe(End end) {
    return (end.isSide() ? "row " : "bound ")
        + Text.abridged(end.name(), ValueListing.WIDEST_NAME)
        + (end.isLower() ? " >= " : " <= ")
        + ConflictListing.brief(NumberText.of(end.value()));
  }
}
