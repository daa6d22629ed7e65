package dev.farkas.cli.report;

import dev.farkas.api.StoppedException;
import dev.farkas.cli.shell.TextTable;
import dev.farkas.formats.answer.Stop;
import dev.farkas.formats.answer.Work;
import java.io.IOException;
import java.io.Writer;
import java.util.Optional;

/** What was found out about one input. This is all that differs between the kinds of program. */
public interface Findings {
  /** Returns the word for the outcome. */
  String status();

  /** Returns why the solve ended early, if it did. */
  Optional<Stop> stop();

  /** Tells whether all that was asked for is there. */
  default boolean isComplete() {
    return stop().isEmpty();
  }

  /** Adds the rows that say what was solved to the head of a report. */
  void describeInput(TextTable head);

  /** Adds the rows that follow the status, and returns the listings below the head. */
  String describeOutcome(TextTable head);

  void writeAnswer(Work work, Writer out) throws IOException;

  /** Returns the findings of a solve that stopped, with no numbers that take time to write. */
  Findings cutShort(StoppedException why);
}
