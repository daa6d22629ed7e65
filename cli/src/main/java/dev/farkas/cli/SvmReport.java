package dev.farkas.cli;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SvmOutcome;
import dev.farkas.formats.command.Work;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.display.Text;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A support vector machine's answer as a person reads it. */
record SvmReport(String file) {
  private static final int MOST_ENTRIES = 40;
  private static final int WIDEST_NAME = 40;
  private static final int MARGIN_DIGITS = 15;

  String of(Sample sample, SvmOutcome outcome, Work work) {
    List<String> features = sample.data().features();
    List<String> labels = sample.data().labels();
    String size =
        Report.counted(labels.size(), "point") + ", " + Report.counted(features.size(), "feature");
    Table head =
        new Table()
            .row("Data", Text.printable(file) + ": " + size)
            .row("Classes", sample.describe());
    IntFunction<String> record = i -> "record " + (i + 1) + ", " + labels.get(i);
    String body = "";
    if (outcome instanceof SvmOutcome.Separable found) {
      head.row("Status", "separable")
          .row("Margin", NumberText.decimal(found.margin(), MARGIN_DIGITS) + " on each side")
          .row("Bias", NumberText.of(found.bias()).toString())
          .row("Proof", "checked exactly: every point keeps the margin, and none is wider");
      body =
          listing("Nonzero weights", found.weights(), features::get)
              + listing("Support vectors and their multipliers", found.multipliers(), record);
    } else if (outcome instanceof SvmOutcome.Inseparable none) {
      head.row("Status", "inseparable");
      if (sample.problem().throughOrigin()) {
        head.row("Proof", "checked exactly: with the negative ones negated, these records cancel");
      } else {
        head.row("Proof", "checked exactly: the point below lies in the hulls of both classes");
        body = listing("Common point, nonzero values", none.commonPoint(), features::get);
      }
      body += listing("Records and their multipliers", none.multipliers(), record);
    } else if (outcome instanceof SvmOutcome.Stopped stopped) {
      head.row("Status", "stopped: " + Text.printable(stopped.message()));
    }
    return finished(head, work) + body;
  }

  /** Reports a stop that came before the data was read. */
  String unread(String why, Work work) {
    return finished(
        new Table().row("Data", Text.printable(file)).row("Status", "stopped: " + why), work);
  }

  private static String finished(Table head, Work work) {
    return head.row("Solver", Text.printable(work.solver() + Report.work(work.statistics())))
        .row("Time", Report.seconds(work.elapsed()))
        .text("");
  }

  private static String listing(String title, RationalVector values, IntFunction<String> names) {
    int[] nonzero = IntStream.range(0, values.size()).filter(k -> values.signum(k) != 0).toArray();
    Table table = new Table();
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
