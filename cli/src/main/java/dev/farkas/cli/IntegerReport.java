package dev.farkas.cli;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.SearchProgress;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.display.Text;
import java.math.BigDecimal;
import java.util.Locale;
import org.apache.commons.numbers.fraction.BigFraction;

/** The answer to an integer model as a person reads it. */
final class IntegerReport {
  private IntegerReport() {}

  static String of(String file, IntegerSolved solved) {
    IntegerOutcome outcome = solved.outcome();
    LinearProgram program = solved.program();
    TextTable head = head(file, solved);
    String body = "";
    if (outcome instanceof IntegerOutcome.Optimal optimal) {
      head.row("Status", "optimal")
          .row("Objective", Report.objective(program, optimal.point()))
          .row(
              "Proof",
              "checked exactly: the point is feasible and whole, and no branch has a better one");
      body = Report.values("Nonzero values", program, optimal.point());
    } else if (outcome instanceof IntegerOutcome.Infeasible) {
      head.row("Status", "infeasible")
          .row("Proof", "checked exactly: every branch ends in a contradiction");
    } else if (outcome instanceof IntegerOutcome.Unbounded unbounded) {
      body = Report.unbounded(head, program, unbounded.point(), unbounded.ray());
    } else if (outcome instanceof IntegerOutcome.Stopped stopped) {
      body = Report.stopped(head, program, stopped.message(), stopped.point(), stopped.bound());
      if (stopped.point().isPresent() && stopped.bound().isPresent()) {
        BigFraction best = stopped.objective().orElseThrow();
        BigFraction gap = best.subtract(stopped.bound().get());
        head.row(
            "Gap",
            percent(
                best.signum() == 0
                    ? Double.POSITIVE_INFINITY
                    : gap.divide(best).abs().doubleValue()));
      }
    }
    return Report.withWork(head, solved.work()) + body;
  }

  static String withoutNumbers(String file, IntegerSolved solved, String why) {
    return Report.withWork(
        head(file, solved).row("Status", solved.word()).row("Not shown", why), solved.work());
  }

  static String brief(IntegerSolved solved) {
    String value = "";
    if (solved.outcome() instanceof IntegerOutcome.Optimal optimal) {
      value = NumberText.of(optimal.objective()).decimal();
    } else if (solved.outcome() instanceof IntegerOutcome.Stopped stopped) {
      value = Text.printable(stopped.message());
    }
    return Report.brief(value, solved.work());
  }

  /** Returns the state of a search, for the progress line. */
  static String progress(SearchProgress search) {
    String text = String.format(Locale.ROOT, "%,d nodes", search.nodes());
    text +=
        Double.isNaN(search.best())
            ? ", no point yet"
            : String.format(Locale.ROOT, ", best %.7g", search.best());
    text +=
        Double.isNaN(search.bound())
            ? ""
            : String.format(Locale.ROOT, ", bound %.7g", search.bound());
    return Double.isNaN(search.gap()) ? text : text + ", gap " + percent(search.gap());
  }

  private static String percent(double gap) {
    return Double.isFinite(100 * gap)
        ? NumberText.decimal(BigDecimal.valueOf(100 * gap), 3) + "%"
        : "infinite";
  }

  private static TextTable head(String file, IntegerSolved solved) {
    int integers = solved.outcome().program().integerNames().size();
    return new TextTable()
        .row(
            "Model",
            Text.printable(file)
                + Report.size(solved.program())
                + ", "
                + Report.counted(integers, "integer"));
  }
}
