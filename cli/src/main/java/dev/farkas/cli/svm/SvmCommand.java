package dev.farkas.cli.svm;

import dev.farkas.api.StoppedException;
import dev.farkas.cli.options.PluginOptions;
import dev.farkas.cli.options.SearchOptions;
import dev.farkas.cli.output.Delivery;
import dev.farkas.cli.output.Output;
import dev.farkas.cli.output.Outputs;
import dev.farkas.cli.output.PlainAnswer;
import dev.farkas.cli.report.Findings;
import dev.farkas.cli.report.Report;
import dev.farkas.cli.report.WorkLog;
import dev.farkas.cli.shell.Inputs;
import dev.farkas.cli.shell.Shell;
import dev.farkas.cli.shell.TimeBudget;
import dev.farkas.cli.syntax.Subcommand;
import dev.farkas.cli.syntax.Syntax;
import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Svm;
import dev.farkas.formats.answer.Stop;
import dev.farkas.formats.answer.Work;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** {@code farkas svm}. */
public final class SvmCommand implements Subcommand {

  private final Shell shell;
  private final DataOptions asked = new DataOptions();
  private final SearchOptions search = new SearchOptions();
  private final PluginOptions source = new PluginOptions();
  private Path file = Path.of("");
  private @Nullable Path json;
  private String solver = "auto";

  public SvmCommand(Shell shell) {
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
    TimeBudget budget = new TimeBudget(shell, Inputs.shortName(file), search.timeLimit());
    Report report = train(pipeline, budget);
    Delivery delivery = new Delivery(shell, budget, outputs, report.exitStatus(), PlainAnswer.NONE);
    List<Output> files = json == null ? List.of() : List.of(report.answerIn(json));
    return report.deliver(delivery, () -> delivery.write(files));
  }

  private Report train(Pipeline pipeline, TimeBudget budget) throws IOException {
    String name = Inputs.name(file);
    LabelledData data;
    try {
      data = budget.read(() -> LabelledData.read(file, asked.question(), shell));
    } catch (StoppedException e) {
      Findings unread = SvmFindings.stopped(name, asked.question(), Optional.empty(), Stop.of(e));
      return new Report(unread, new WorkLog(budget, solver).abandoned());
    }
    WorkLog log = new WorkLog(budget, solver);
    Pipeline governed = log.govern(pipeline).build();
    BigFraction cost = data.question().cost();
    try {
      if (cost == null) {
        Svm.Training done = budget.solve(() -> Svm.train(data.problem(), governed));
        Work work = log.of(done.solver(), List.of(), done.statistics());
        return new Report(SvmFindings.of(name, data, done.outcome()), work);
      }
      Svm.SoftTraining done = budget.solve(() -> Svm.trainSoft(data.problem(), cost, governed));
      Work work = log.of(done.solver(), List.of(), done.statistics());
      return new Report(SvmFindings.of(name, data, done.outcome()), work);
    } catch (StoppedException e) {
      Findings unsolved = SvmFindings.stopped(name, data.question(), Optional.of(data), Stop.of(e));
      return new Report(unsolved, log.abandoned());
    }
  }
}
