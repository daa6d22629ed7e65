package dev.farkas.cli;

import dev.farkas.api.SoftMarginOutcome;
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
import java.util.concurrent.Callable;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** {@code farkas svm}. */
final class SvmCommand implements Subcommand {

  private final Shell shell;
  private final DataOptions asked = new DataOptions();
  private final SearchOptions search = new SearchOptions();
  private final PluginOptions source = new PluginOptions();
  private Path file = Path.of("");
  private @Nullable Path json;
  private String solver = "auto";

  SvmCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Syntax syntax() {
    Syntax syntax =
        new Syntax(
                "svm",
                "Find the widest margin between two classes exactly, or prove there is none; with --cost, the best soft margin.")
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
    syntax.text("--solver", "ID", "The solver, as for solve (default: auto).", id -> solver = id);
    search.declare(syntax);
    source.declare(syntax);
    return syntax.examples(
        "farkas svm examples/fruit.csv --positive lime",
        "farkas svm examples/fruit.csv --positive lemon --json lemon.json",
        "farkas svm examples/fruit.csv --positive lemon --cost 1",
        "farkas svm examples/fruit.csv --positive lime --through-origin --oracle walkvertices");
  }

  @Override
  public int call() throws IOException {
    Pipeline pipeline = search.pipeline(source.discover(shell)).solver(solver).build();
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
      return abandon(stop, report.unread(), asked.question(), budget.elapsed(), budget, outputs);
    }
    Duration reading = budget.elapsed();
    SvmQuestion question =
        new SvmQuestion(asked.labelColumn, sample.positive(), asked.throughOrigin, asked.cost);
    Pipeline governed = budget.govern(pipeline.toBuilder()).build();
    BigFraction cost = sample.cost();
    try {
      if (cost == null) {
        Svm.Training done = budget.solve(() -> Svm.train(sample.problem(), governed));
        Work work = new Work(done.solver(), List.of(), done.statistics(), budget.elapsed());
        SvmAnswerWriter answer = new SvmAnswerWriter(question, work, reading);
        int status =
            done.outcome() instanceof SvmOutcome.Stopped ? ExitStatus.STOPPED : ExitStatus.PROVEN;
        return deliver(
            new Delivery(shell, budget, outputs, status),
            answer,
            out -> answer.write(done.outcome(), out),
            () -> report.of(sample, done.outcome(), work));
      }
      Svm.SoftTraining done = budget.solve(() -> Svm.trainSoft(sample.problem(), cost, governed));
      Work work = new Work(done.solver(), List.of(), done.statistics(), budget.elapsed());
      SvmAnswerWriter answer = new SvmAnswerWriter(question, work, reading);
      int status =
          done.outcome() instanceof SoftMarginOutcome.Stopped
              ? ExitStatus.STOPPED
              : ExitStatus.PROVEN;
      return deliver(
          new Delivery(shell, budget, outputs, status),
          answer,
          out -> answer.write(done.outcome(), out),
          () -> report.of(sample, done.outcome(), work));
    } catch (StoppedException stop) {
      return abandon(stop, report.head(sample), question, reading, budget, outputs);
    }
  }

  /** Delivers the end of work that had to be left behind, and so reported nothing. */
  private int abandon(
      StoppedException stop,
      TextTable head,
      SvmQuestion question,
      Duration reading,
      Budget budget,
      Outputs outputs)
      throws IOException {
    Work none =
        new Work(solver, List.of(), SolveContext.builder().build().statistics(), budget.elapsed());
    String why = String.valueOf(stop.getMessage());
    SvmAnswerWriter answer = new SvmAnswerWriter(question, none, reading);
    return deliver(
        new Delivery(shell, budget, outputs, ExitStatus.STOPPED),
        answer,
        stopped(answer, stop),
        () -> SvmReport.stopped(head, why, none));
  }

  private int deliver(
      Delivery delivery, SvmAnswerWriter writer, Outputs.Content answer, Callable<String> report)
      throws IOException {
    delivery.report(
        report,
        why -> "The answer is not shown: " + why + "\n",
        () -> {
          if (json != null) {
            delivery.write(Output.answer(json, answer, stop -> stopped(writer, stop)));
          }
        });
    return delivery.status();
  }

  private static Outputs.Content stopped(SvmAnswerWriter writer, StoppedException stop) {
    return out -> writer.writeStopped(stop.reason(), String.valueOf(stop.getMessage()), out);
  }
}
