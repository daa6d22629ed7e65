package dev.farkas.cli.output;

import dev.farkas.api.StoppedException;
import dev.farkas.cli.shell.ExitStatus;
import dev.farkas.cli.shell.Failure;
import dev.farkas.cli.shell.Shell;
import dev.farkas.cli.shell.TimeBudget;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Hands one answer over within its time limit, since spelling long numbers can take longer than
 * finding them. Once a file is given up, so are the rest.
 */
public final class Delivery {
  private static final String GIVEN_UP = "is given up";
  private static final String WITHOUT_ANALYSIS = "has the proven answer without its analysis";
  private static final Duration GRACE = Duration.ofMillis(400);

  /** A stopped answer is by its nature written after the limit. */
  private static final Duration GRACE_WHEN_STOPPED = Duration.ofSeconds(1);

  private final Shell shell;
  private final TimeBudget budget;
  private final Outputs outputs;
  private final int status;
  private final PlainAnswer plain;

  /** How far past the limit all the spelling must end. */
  private final Duration deadline;

  private @Nullable StoppedException writingStopped;
  private boolean whole = true;

  /**
   * Takes the exit status that the answer has if all of it is delivered, and its files without the
   * analysis to fall back on.
   */
  public Delivery(Shell shell, TimeBudget budget, Outputs outputs, int status, PlainAnswer plain) {
    this.plain = plain;
    this.shell = shell;
    this.budget = budget;
    this.outputs = outputs;
    this.status = status;
    this.deadline =
        budget.overdue().plus(status == ExitStatus.STOPPED ? GRACE_WHEN_STOPPED : GRACE);
  }

  /** Writes files. */
  public interface Writing {
    void run() throws IOException;
  }

  public int status() {
    return whole ? status : ExitStatus.STOPPED;
  }

  /** Returns a text, or if that takes too long, the short one that is made from the reason. */
  public String compose(Callable<String> text, UnaryOperator<String> withoutNumbers)
      throws IOException {
    try {
      return budget.await("printing", graceLeft(), text);
    } catch (StoppedException e) {
      whole = false;
      return withoutNumbers.apply(String.valueOf(e.getMessage()));
    }
  }

  /** Writes the files and prints the report, unless one of them goes to standard output. */
  public void report(Callable<String> report, UnaryOperator<String> withoutNumbers, Writing files)
      throws IOException {
    if (outputs.takeStandardOutput()) {
      files.run();
      return;
    }
    String text = compose(report, withoutNumbers);
    try {
      files.run();
    } finally {
      // A full disk must not cost the user the answer too.
      print(text);
    }
  }

  private void print(String text) throws IOException {
    try {
      budget.await("printing", GRACE, Executors.callable(() -> shell.print(text)));
    } catch (StoppedException e) {
      whole = false;
      shell.warn("warning: the report is cut short: " + e.getMessage());
    }
  }

  /** Writes files in turn. One that cannot be written costs no other, and is thrown at the end. */
  public void write(List<Output> files) throws IOException {
    IOException failure = null;
    for (Output output : files) {
      try {
        write(output);
      } catch (IOException e) {
        if (output.dispensable() || failure != null) {
          shell.warn("warning: " + Failure.of(e).message());
        } else {
          failure = e;
        }
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  public void write(Output output) throws IOException {
    Path file = output.file();
    Outputs.Content content =
        writer ->
            output.content().within(budget, graceLeft().plus(output.ownTime())).writeTo(writer);
    Optional<String> held = plain.heldFor(file);
    if (held.isPresent()) {
      writeWhole(file, content, held.get());
      return;
    }
    // What went into a pipe cannot be taken back.
    var ifLate =
        output.ifLate().filter(unused -> Outputs.isReplaced(file) && !plain.isWritten(file));
    String otherwise =
        plain.isWritten(file)
            ? WITHOUT_ANALYSIS
            : ifLate.isPresent() ? "gets a stopped answer" : GIVEN_UP;
    attempt(file, otherwise, () -> outputs.write(file, content));
    if (writingStopped != null && ifLate.isPresent()) {
      outputs.write(file, ifLate.get().apply(writingStopped));
    }
  }

  /** Spells a text before any of it goes into a pipe, so that another can take its place. */
  private void writeWhole(Path pipe, Outputs.Content content, String otherwise) throws IOException {
    String[] text = {otherwise};
    attempt(pipe, WITHOUT_ANALYSIS, () -> text[0] = Outputs.text(content));
    Outputs.Content spelled = writer -> writer.write(text[0]);
    try {
      outputs.write(pipe, spelled.within(budget, GRACE_WHEN_STOPPED));
    } catch (StoppedException e) {
      giveUp(pipe, GIVEN_UP + ": " + e.getMessage());
    }
  }

  /** Ends a file that was begun during the solve. */
  public void finish(Path file, Outputs.Draft draft, Outputs.Content rest) throws IOException {
    attempt(file, GIVEN_UP, () -> draft.complete(file, rest.within(budget, graceLeft())));
  }

  private void attempt(Path file, String otherwise, Writing writing) throws IOException {
    try {
      if (writingStopped != null) {
        throw writingStopped;
      }
      writing.run();
    } catch (StoppedException e) {
      writingStopped = e;
      giveUp(file, otherwise + ": " + e.getMessage());
    }
  }

  private void giveUp(Path file, String result) {
    whole = false;
    shell.warn("warning: " + Outputs.name(file) + " " + result);
  }

  private Duration graceLeft() {
    return deadline.minus(budget.overdue());
  }
}
