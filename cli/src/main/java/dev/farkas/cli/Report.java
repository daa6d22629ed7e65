package dev.farkas.cli;

import dev.farkas.api.Bound;
import dev.farkas.api.Column;
import dev.farkas.api.Conflict;
import dev.farkas.api.End;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Repair;
import dev.farkas.api.Row;
import dev.farkas.api.Sense;
import dev.farkas.api.Statistics;
import dev.farkas.api.Violation;
import dev.farkas.formats.command.Audit;
import dev.farkas.formats.command.Work;
import dev.farkas.formats.display.AnswerStatus;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.display.Text;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.apache.commons.numbers.fraction.BigFraction;

/** An answer as a person reads it. */
final class Report {
  private static final int MOST_ENTRIES = 20;
  private static final int MOST_CONFLICTS = 40;
  private static final int WIDEST_NAME = 40;

  private Report() {}

  static String of(String file, Solved solved) {
    Outcome outcome = solved.outcome();
    LinearProgram program = outcome.program();
    TextTable head = head(file, solved);
    Findings findings = solved.findings();
    String body = "";
    if (outcome instanceof Outcome.Optimal optimal) {
      head.row("Status", "optimal")
          .row("Objective", objective(program, optimal.point()))
          .row("Proof", "checked exactly: the point is feasible and the duals show none is better");
      body =
          findings.reducedCosts
              ? SensitivityListing.text(optimal, findings.basis.filter(basis -> findings.ranges))
              : values("Nonzero values", program, optimal.point());
      body += InfinityHint.of(optimal).map(hint -> "\n" + hint + "\n").orElse("");
    } else if (outcome instanceof Outcome.Infeasible infeasible) {
      head.row("Status", "infeasible")
          .row("Proof", "checked exactly: the constraints below contradict each other");
      body = conflict(infeasible, findings) + findings.repair.map(Report::repair).orElse("");
    } else if (outcome instanceof Outcome.Unbounded unbounded) {
      body = unbounded(head, program, unbounded.point(), unbounded.ray());
    } else if (outcome instanceof Outcome.Stopped stopped) {
      body =
          stopped(
              head, program, stopped.message(), stopped.point(), findings.bound.map(Bound::value));
    }
    findings.given.ifPresent(point -> audit(Audit.of(point, outcome), head));
    return withWork(head, solved.work()) + body;
  }

  /** Adds the rows of an unbounded outcome to the head, and returns the body. */
  static String unbounded(
      TextTable head, LinearProgram program, RationalVector point, RationalVector ray) {
    head.row("Status", "unbounded")
        .row("Proof", "checked exactly: the ray stays feasible and improves without end");
    return values("Feasible point, nonzero values", program, point)
        + values("Ray, nonzero values", program, ray);
  }

  /** The same for a stopped one. */
  static String stopped(
      TextTable head,
      LinearProgram program,
      String message,
      Optional<RationalVector> point,
      Optional<BigFraction> bound) {
    head.row("Status", "stopped: " + Text.printable(message));
    point.ifPresent(
        best ->
            head.row("Best so far", NumberText.objective(program, best).toString())
                .row("Proof", "none of optimality; the point is checked to be feasible"));
    bound.ifPresent(
        value ->
            head.row(
                "Bound",
                NumberText.of(value).rounded(program.sense().sign() > 0)
                    + ", checked exactly: no point is better"));
    return point.map(best -> values("Best point, nonzero values", program, best)).orElse("");
  }

  /** Returns what can be said at once, when there is no time to spell the answer. */
  static String withoutNumbers(String file, Solved solved, String why) {
    return withWork(
        head(file, solved).row("Status", AnswerStatus.of(solved.outcome())).row("Not shown", why),
        solved.work());
  }

  private static TextTable head(String file, Solved solved) {
    boolean unread =
        solved.outcome() instanceof Outcome.Stopped && solved.program().columns().isEmpty();
    TextTable head =
        new TextTable().row("Model", Text.printable(file) + (unread ? "" : size(solved.program())));
    solved.changes().phrases().forEach(change -> head.row("Changed", change));
    return head;
  }

  static String withWork(TextTable head, Work work) {
    head.row("Solver", solvers(work.solver(), work.preprocessors(), work.statistics()));
    return head.row("Time", seconds(work.elapsed())).text("");
  }

  private static String conflict(Outcome.Infeasible infeasible, Findings findings) {
    String text =
        "\n" + String.join("\n", ConflictListing.lines(infeasible, MOST_CONFLICTS)) + "\n";
    if (findings.minimal) {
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
        + (findings.repair.isPresent()
            ? ""
            : "--repair finds the least moves that mend it, and the optimum after them.\n");
  }

  private static String repair(Repair repair) {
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
            + counted(repair.moves().size(), "move")
            + ", of the least possible total "
            + NumberText.of(repair.total())
            + "\n"
            + moves.text("  ");
    if (repair.outcome() instanceof Outcome.Optimal optimal) {
      return text
          + "The objective is then "
          + objective(optimal.program(), optimal.point())
          + ".\n"
          + values("Nonzero values after the repair", optimal.program(), optimal.point());
    }
    return text + "The repaired model is " + AnswerStatus.of(repair.outcome()) + ".\n";
  }

  private static void audit(Audit audit, TextTable head) {
    head.row(
        "Given",
        audit
            .worst()
            .map(
                worst ->
                    "infeasible: "
                        + counted(audit.violations(), "violation")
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
        + Text.abridged(end.name(), WIDEST_NAME)
        + (end.isLower() ? " >= " : " <= ")
        + ConflictListing.brief(NumberText.of(end.value()));
  }

  /** Returns what follows the status on a model's line in a batch. */
  static String brief(Solved solved) {
    String value = "";
    if (solved.outcome() instanceof Outcome.Optimal optimal) {
      value = NumberText.objective(optimal.program(), optimal.point()).decimal();
    } else if (solved.outcome() instanceof Outcome.Stopped stopped) {
      value = Text.printable(stopped.message());
    }
    return brief(value, solved.work()) + (solved.changes().relaxed() > 0 ? "; relaxed" : "");
  }

  static String brief(String value, Work work) {
    return TextTable.padded(value, 21)
        + TextTable.padded(seconds(work.elapsed()), 8)
        + names(work.solver(), work.preprocessors(), work.statistics());
  }

  static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).toPlainString() + " s";
  }

  static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  static String size(LinearProgram program) {
    long nonzeros = 0;
    for (Row row : program.rows()) {
      nonzeros += row.coefficients().nonzeros();
    }
    return ": "
        + counted(program.rows().size(), "row")
        + ", "
        + counted(program.columns().size(), "column")
        + ", "
        + counted(nonzeros, "nonzero");
  }

  static String objective(LinearProgram program, RationalVector point) {
    return NumberText.objective(program, point)
        + (program.sense() == Sense.MAXIMIZE ? ", the maximum" : ", the minimum");
  }

  /** Returns who worked, and how much. */
  static String solvers(String solver, List<String> preprocessors, Statistics statistics) {
    return names(solver, preprocessors, statistics) + work(statistics);
  }

  private static String names(String solver, List<String> preprocessors, Statistics statistics) {
    String text =
        preprocessors.isEmpty() ? solver : solver + " after " + String.join(", ", preprocessors);
    List<String> helpers = statistics.helpers();
    return Text.printable(
        helpers.isEmpty() ? text : text + ", helped by " + String.join(" and ", helpers));
  }

  /** Returns the moves and oracle calls after a colon, or nothing if there were none. */
  private static String work(Statistics statistics) {
    StringJoiner work = new StringJoiner(", ", ": ", "").setEmptyValue("");
    for (String moves :
        List.of(
            Statistics.NODES,
            Statistics.ITERATIONS,
            Statistics.SLIDES,
            Statistics.JUMPS,
            Statistics.PIVOTS)) {
      if (statistics.count(moves) > 0) {
        work.add(counted(statistics.count(moves), moves.substring(0, moves.length() - 1)));
      }
    }
    for (Map.Entry<String, Long> calls : statistics.oracleCalls().entrySet()) {
      work.add(counted(calls.getValue(), "call") + " to " + calls.getKey());
    }
    return work.toString();
  }

  static String values(String title, LinearProgram program, RationalVector vector) {
    TextTable table = new TextTable();
    int nonzeros = 0;
    for (Column column : program.columns()) {
      if (vector.signum(column.index()) != 0 && ++nonzeros <= MOST_ENTRIES) {
        table.row(
            Text.abridged(column.name(), WIDEST_NAME),
            NumberText.of(vector, column.index()).toString());
      }
    }
    if (nonzeros > MOST_ENTRIES) {
      table.row("... and " + (nonzeros - MOST_ENTRIES) + " more; --json FILE writes them all");
    }
    return "\n" + title + (nonzeros == 0 ? ": none\n" : ":\n" + table.text("  "));
  }
}
