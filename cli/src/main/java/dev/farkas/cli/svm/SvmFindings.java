package dev.farkas.cli.svm;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SoftMarginOutcome;
import dev.farkas.api.StoppedException;
import dev.farkas.api.SvmOutcome;
import dev.farkas.cli.report.Findings;
import dev.farkas.cli.report.ValueListing;
import dev.farkas.cli.shell.Phrases;
import dev.farkas.cli.shell.TextTable;
import dev.farkas.formats.answer.Stop;
import dev.farkas.formats.answer.Work;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.svm.SvmAnswerWriter;
import dev.farkas.formats.svm.SvmQuestion;
import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * The outcome of training a support vector machine.
 *
 * @param data absent if it was not read in time
 * @param evidence adds the rows that follow the status, and returns the listings
 */
record SvmFindings(
    String file,
    SvmQuestion question,
    Optional<LabelledData> data,
    Optional<Stop> stop,
    SvmAnswerWriter answer,
    Function<TextTable, String> evidence)
    implements Findings {
  private static final int MOST_ENTRIES = 40;
  private static final int MARGIN_DIGITS = 15;

  static SvmFindings stopped(
      String file, SvmQuestion question, Optional<LabelledData> data, Stop stop) {
    return new SvmFindings(
        file, question, data, Optional.of(stop), SvmAnswerWriter.of(stop), head -> "");
  }

  static SvmFindings of(String file, LabelledData data, SvmOutcome outcome) {
    if (outcome instanceof SvmOutcome.Separable found) {
      return proven(file, data, SvmAnswerWriter.of(found), head -> describe(found, data, head));
    }
    if (outcome instanceof SvmOutcome.Inseparable none) {
      return proven(file, data, SvmAnswerWriter.of(none), head -> describe(none, data, head));
    }
    var early = (SvmOutcome.Stopped) outcome;
    return stopped(
        file, data.question(), Optional.of(data), new Stop(early.reason(), early.message()));
  }

  static SvmFindings of(String file, LabelledData data, SoftMarginOutcome outcome) {
    if (outcome instanceof SoftMarginOutcome.Optimal best) {
      return proven(file, data, SvmAnswerWriter.of(best), head -> describe(best, data, head));
    }
    var early = (SoftMarginOutcome.Stopped) outcome;
    return stopped(
        file, data.question(), Optional.of(data), new Stop(early.reason(), early.message()));
  }

  private static SvmFindings proven(
      String file,
      LabelledData data,
      SvmAnswerWriter answer,
      Function<TextTable, String> evidence) {
    return new SvmFindings(
        file, data.question(), Optional.of(data), Optional.empty(), answer, evidence);
  }

  @Override
  public String status() {
    return answer.status();
  }

  @Override
  public void describeInput(TextTable head) {
    String size =
        data.map(LabelledData::data)
            .map(
                set ->
                    ": "
                        + Phrases.counted(set.labels().size(), "point")
                        + ", "
                        + Phrases.counted(set.features().size(), "feature"))
            .orElse("");
    head.row("Data", Text.printable(file) + size);
    data.ifPresent(read -> head.row("Classes", read.describe()));
  }

  @Override
  public String describeOutcome(TextTable head) {
    return evidence.apply(head);
  }

  @Override
  public void writeAnswer(Work work, Writer out) throws IOException {
    answer.write(question, work, out);
  }

  @Override
  public Findings cutShort(StoppedException why) {
    return stopped(file, question, data, Stop.of(why));
  }

  private static String describe(SvmOutcome.Separable found, LabelledData data, TextTable head) {
    head.row("Margin", NumberText.decimal(found.margin(), MARGIN_DIGITS) + " on each side")
        .row("Bias", NumberText.of(found.bias()).toString())
        .row("Proof", "checked exactly: every point keeps the margin, and none is wider");
    return separator(data, found.weights(), found.multipliers());
  }

  private static String describe(SvmOutcome.Inseparable none, LabelledData data, TextTable head) {
    String records = listing("Records and their multipliers", none.multipliers(), records(data));
    if (data.problem().throughOrigin()) {
      head.row("Proof", "checked exactly: with the negative ones negated, these records cancel");
      return records;
    }
    head.row("Proof", "checked exactly: the point below lies in the hulls of both classes");
    return listing("Common point, nonzero values", none.commonPoint(), data.data().features()::get)
        + records;
  }

  private static String describe(
      SoftMarginOutcome.Optimal best, LabelledData data, TextTable head) {
    head.row("Objective", NumberText.of(best.objective()).toString())
        .row("Misclassified", Phrases.counted(best.misclassified().size(), "point"))
        .row("Bias", NumberText.of(best.bias()).toString())
        .row("Proof", "checked exactly: the multipliers show that no separator costs less");
    return separator(data, best.weights(), best.multipliers());
  }

  private static String separator(
      LabelledData data, RationalVector weights, RationalVector multipliers) {
    return listing("Nonzero weights", weights, data.data().features()::get)
        + listing("Support vectors and their multipliers", multipliers, records(data));
  }

  private static IntFunction<String> records(LabelledData data) {
    return i -> "record " + (i + 1) + ", " + data.data().labels().get(i);
  }

  private static String listing(String title, RationalVector values, IntFunction<String> names) {
    return ValueListing.of(title, values, names, MOST_ENTRIES, nonzeros -> "of " + nonzeros);
  }
}
