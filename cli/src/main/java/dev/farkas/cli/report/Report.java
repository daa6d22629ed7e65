package dev.farkas.cli.report;

import dev.farkas.api.Statistics;
import dev.farkas.cli.output.Delivery;
import dev.farkas.cli.output.Output;
import dev.farkas.cli.shell.ExitStatus;
import dev.farkas.cli.shell.Phrases;
import dev.farkas.cli.shell.TextTable;
import dev.farkas.formats.answer.Work;
import dev.farkas.formats.display.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;

/** A solve of any kind of program, as the command hands it over. */
public record Report(Findings findings, Work work) {
  /** Returns the exit status, if all of it is delivered. */
  public int exitStatus() {
    return findings.isComplete() ? ExitStatus.PROVEN : ExitStatus.STOPPED;
  }

  /** Writes the files and prints the text, and returns the exit status. */
  public int deliver(Delivery delivery, Delivery.Writing files) throws IOException {
    delivery.report(this::text, this::withoutNumbers, files);
    return delivery.status();
  }

  /** Returns the answer file, which is that of a stop if its numbers take too long to spell. */
  public Output answerIn(Path file) {
    return Output.answer(
        file,
        out -> findings.writeAnswer(work, out),
        why -> out -> findings.cutShort(why).writeAnswer(work, out));
  }

  /** Returns the end of a line in a batch: a value, the time and who worked. */
  public String brief(String value) {
    return TextTable.padded(value, 21)
        + TextTable.padded(Phrases.seconds(work.elapsed()), 8)
        + names();
  }

  private String text() {
    String why = findings.stop().map(stop -> ": " + Text.printable(stop.message())).orElse("");
    return layout(findings.status() + why, findings::describeOutcome);
  }

  /** Returns what can be said at once, when there is no time to spell the answer. */
  private String withoutNumbers(String why) {
    return layout(
        findings.status(),
        head -> {
          head.row("Not shown", why);
          return "";
        });
  }

  private String layout(String status, Function<TextTable, String> outcome) {
    TextTable head = new TextTable();
    findings.describeInput(head);
    String listings = outcome.apply(head.row("Status", status));
    head.row("Solver", names() + counts()).row("Time", Phrases.seconds(work.elapsed()));
    return head.text("") + listings;
  }

  private String names() {
    String solver = work.solver();
    List<String> preprocessors = work.preprocessors();
    String text =
        preprocessors.isEmpty() ? solver : solver + " after " + String.join(", ", preprocessors);
    List<String> helpers = work.statistics().helpers();
    return Text.printable(
        helpers.isEmpty() ? text : text + ", helped by " + String.join(" and ", helpers));
  }

  /** Returns the moves and oracle calls after a colon, or nothing if there were none. */
  private String counts() {
    Statistics statistics = work.statistics();
    StringJoiner text = new StringJoiner(", ", ": ", "").setEmptyValue("");
    for (String moves :
        List.of(
            Statistics.NODES,
            Statistics.ITERATIONS,
            Statistics.SLIDES,
            Statistics.JUMPS,
            Statistics.PIVOTS)) {
      if (statistics.count(moves) > 0) {
        text.add(Phrases.counted(statistics.count(moves), moves.substring(0, moves.length() - 1)));
      }
    }
    for (Map.Entry<String, Long> calls : statistics.oracleCalls().entrySet()) {
      text.add(Phrases.counted(calls.getValue(), "call") + " to " + calls.getKey());
    }
    return text.toString();
  }
}
