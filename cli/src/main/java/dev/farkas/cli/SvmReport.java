package dev.farkas.cli;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SoftMarginOutcome;
import dev.farkas.api.SvmOutcome;
import dev.farkas.formats.command.DataSet;
import dev.farkas.formats.command.Work;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.display.Text;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A support vector machine's answer as a person reads it. */
record SvmReport(String file) {
  private static final int MOST_ENTRIES = 40;
  private static final int WIDEST_NAME = 40;
  private static final int MARGIN_DIGITS = 15;

  /** Returns the first rows of a report. */
  TextTable head(Sample sample) {
    DataSet data = sample.data();
    String size =
        Report.counted(data.labels().size(), "point")
            + ", "
            + Report.counted(data.features().size(), "feature");
    return new TextTable()
        .row("Data", Text.printable(file) + ": " + size)
        .row("Classes", sample.describe());
  }

  /** Returns them before the data has been read. */
  TextTable unread() {
    return new TextTable().row("Data", Text.printable(file));
  }

  String of(Sample sample, SvmOutcome outcome, Work work) {
    TextTable head = head(sample);
    String body = "";
    if (outcome instanceof SvmOutcome.Separable found) {
      head.row("Status", "separable")
          .row("Margin", NumberText.decimal(found.margin(), MARGIN_DIGITS) + " on each side")
          .row("Bias", NumberText.of(found.bias()).toString())
          .row("Proof", "checked exactly: every point keeps the margin, and none is wider");
      body = separator(sample, found.weights(), found.multipliers());
    } else if (outcome instanceof SvmOutcome.Inseparable none) {
      head.row("Status", "inseparable");
      if (sample.problem().throughOrigin()) {
        head.row("Proof", "checked exactly: with the negative ones negated, these records cancel");
      } else {
        head.row("Proof", "checked exactly: the point below lies in the hulls of both classes");
        body =
            listing(
                "Common point, nonzero values", none.commonPoint(), sample.data().features()::get);
      }
      body += listing("Records and their multipliers", none.multipliers(), records(sample));
    } else if (outcome instanceof SvmOutcome.Stopped stopped) {
      return stopped(head, stopped.message(), work);
    }
    return finished(head, work) + body;
  }

  String of(Sample sample, SoftMarginOutcome outcome, Work work) {
    if (outcome instanceof SoftMarginOutcome.Stopped stopped) {
      return stopped(head(sample), stopped.message(), work);
    }
    SoftMarginOutcome.Optimal best = (SoftMarginOutcome.Optimal) outcome;
    TextTable head =
        head(sample)
            .row("Status", "optimal")
            .row("Objective", NumberText.of(best.objective()).toString())
            .row("Misclassified", Report.counted(best.misclassified().size(), "point"))
            .row("Bias", NumberText.of(best.bias()).toString())
            .row("Proof", "checked exactly: the multipliers show that no separator costs less");
    return finished(head, work) + separator(sample, best.weights(), best.multipliers());
  }

  static String stopped(TextTable head, String why, Work work) {
    return finished(head.row("Status", "stopped: " + Text.printable(why)), work);
  }

  private static String separator(
      Sample sample, RationalVector weights, RationalVector multipliers) {
    return listing("Nonzero weights", weights, sample.data().features()::get)
        + listing("Support vectors and their multipliers", multipliers, records(sample));
  }

  private static IntFunction<String> records(Sample sample) {
    return i -> "record " + (i + 1) + ", " + sample.data().labels().get(i);
  }

  private static String finished(TextTable head, Work work) {
    return head.row(
            "Solver", Report.solvers(work.solver(), work.preprocessors(), work.statistics()))
        .row("Time", Report.seconds(work.elapsed()))
        .text("");
  }

  private static String listing(String title, RationalVector values, IntFunction<String> names) {
    int[] nonzero = IntStream.range(0, values.size()).filter(k -> values.signum(k) != 0).toArray();
    TextTable table = new TextTable();
    IntStream.of(nonzero)
        .limit(MOST_ENTRIES)
        .forEach(
            k ->
                table.row(
                    Text.abridged(names.apply(k), WIDEST_NAME),
                    NumberText.of(values, k).toString()));
    if (nonzero.length > MOST_ENTRIES) {
      table.row("... of " + nonzero.length + "; --json FILE writes them all");
    }
    return "\n" + title + ":" + (nonzero.length == 0 ? " none" : "") + "\n" + table.text("  ");
  }
}
