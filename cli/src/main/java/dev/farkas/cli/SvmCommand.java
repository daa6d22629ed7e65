package dev.farkas.cli;

import dev.farkas.api.SolveContext;
import dev.farkas.api.StoppedException;
import dev.farkas.api.SvmOutcome;
import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Svm;
import dev.farkas.formats.command.SvmAnswerWriter;
import dev.farkas.formats.command.SvmQuestion;
import dev.farkas.formats.command.Work;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code farkas svm}. */
final class SvmCommand implements Subcommand {
  private static final String SOLVER = "slidejump";

  private final Shell shell;
  private final DataOptions asked = new DataOptions();
  private final SearchOptions search = new SearchOptions();
  private final PluginOptions source = new PluginOptions();
  private Path file = Path.of("");
  private @Nullable Path json;

  SvmCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Syntax syntax() {
    Syntax syntax =
        new Syntax(
                "svm",
                "Find the widest margin between two classes exactly, or prove there is none.")
            .operand(
                "DATA",
                "CSV or LIBSVM file, plain, gzip or bzip2; - is standard input.",
                name -> file = name);
    asked.declare(syntax);
    syntax.file(
        "--json",
        "FILE",
        "Write the answer and its certificate; - is standard output.",
        name -> json = name);
    search.declare(syntax);
    source.declare(syntax);
    return syntax.examples(
        "farkas svm examples/fruit.csv --positive lime",
        "farkas svm examples/fruit.csv --positive lemon --json lemon.json",
        "farkas svm examples/fruit.csv --positive lime --through-origin --oracle walkvertices");
  }

  @Override
  public int call() throws IOException {
    Pipeline pipeline = search.pipeline(source.discover(shell)).solver(SOLVER).build();
    Outputs outputs = new Outputs(shell, List.of(file));
    if (json != null) {
      outputs.reserve(json, "--json");
    }
    Budget budget = new Budget(shell, ModelOptions.shortName(file), search.timeLimit());
    SvmReport report = new SvmReport(ModelOptions.name(file));
    Sample sample;
    try {
      sample = budget.read(() -> Sample.read(file, asked.question(), shell));
    } catch (StoppedException stop) {
      Work none = abandoned(budget);
      String why = String.valueOf(stop.getMessage());
      SvmAnswerWriter answer = new SvmAnswerWriter(asked.question(), none, none.elapsed());
      deliver(
          outputs, out -> answer.writeStopped(stop.reason(), why, out), report.unread(why, none));
      return Exit.STOPPED;
    }
    Duration reading = budget.elapsed();
    Trained trained = train(sample, pipeline, budget);
    SvmQuestion question =
        new SvmQuestion(asked.labelColumn, sample.positive(), asked.throughOrigin);
    SvmAnswerWriter answer = new SvmAnswerWriter(question, trained.work, reading);
    deliver(
        outputs,
        out -> answer.write(trained.outcome, out),
        report.of(sample, trained.outcome, trained.work));
    return trained.outcome instanceof SvmOutcome.Stopped ? Exit.STOPPED : Exit.PROVEN;
  }

  private record Trained(SvmOutcome outcome, Work work) {}

  private static Trained train(Sample sample, Pipeline pipeline, Budget budget) throws IOException {
    Pipeline governed = budget.govern(pipeline.toBuilder()).build();
    try {
      Svm.Training done = budget.solve(() -> Svm.train(sample.problem(), governed));
      return new Trained(
          done.outcome(), new Work(done.solver(), List.of(), done.statistics(), budget.elapsed()));
    } catch (StoppedException stop) {
      return new Trained(
          new SvmOutcome.Stopped(
              sample.problem(), stop.reason(), String.valueOf(stop.getMessage())),
          abandoned(budget));
    }
  }

  /** Describes work that had to be left behind, and so reported nothing. */
  private static Work abandoned(Budget budget) {
    return new Work(
        SOLVER, List.of(), SolveContext.builder().build().statistics(), budget.elapsed());
  }

  private void deliver(Outputs outputs, Outputs.Content answer, String report) throws IOException {
    try {
      if (json != null) {
        outputs.write(json, answer);
      }
    } finally {
      // A full disk must not cost the user the answer too.
      if (!outputs.takeStandardOutput()) {
        shell.print(report);
      }
    }
  }
}
