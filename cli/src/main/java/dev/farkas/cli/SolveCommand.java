package dev.farkas.cli;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.StoppedException;
import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** {@code farkas solve}. */
final class SolveCommand implements Subcommand {
  private final Shell shell;
  private final List<Path> models = new ArrayList<>();
  private final List<String> preprocessors = new ArrayList<>();
  private final SearchOptions search = new SearchOptions();
  private final PluginOptions source = new PluginOptions();
  private final ModelOptions reader = new ModelOptions();
  private final AnswerOptions files = new AnswerOptions();
  private String solver = "auto";
  private long jobs = 1;

  SolveCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Syntax syntax() {
    Syntax syntax =
        new Syntax("solve", "Solve MPS or LP files exactly, and check the proof of each answer.")
            .operands(
                "MODEL", "MPS or LP file, plain, gzip or bzip2; - is standard input.", models::add)
            .text(
                "--solver",
                "ID",
                "The solver; 'farkas plugins' lists the ids. The default, auto, picks slidejump if"
                    + " --oracle, --no-steering, --trace or --plot is given, else by the model.",
                id -> solver = id)
            .ids(
                "--preprocess",
                "Preprocessors, outermost first, or none (default: presolve, except before a walk).",
                preprocessors);
    search.declare(syntax);
    source.declare(syntax);
    reader.declare(syntax);
    files.declare(syntax);
    return syntax
        .integer("--jobs", "Solve this many models at a time (default: 1).", count -> jobs = count)
        .examples(
            "farkas solve examples/bakery.mps",
            "farkas solve examples/bakery.mps --solver slidejump --oracle chubanov",
            "farkas solve examples/porridge.lp --json answer.json --vipr proof.vipr",
            "farkas solve examples/polygon.mps --plot walk.svg",
            "farkas solve examples/*.mps --out-dir answers --jobs 2 --time-limit 60");
  }

  @Override
  public int call() throws IOException {
    if (jobs < 1) {
      throw new UsageException("--jobs must be at least 1");
    }
    Pipeline.Builder builder = search.pipeline(source.discover(shell)).solver(solver);
    if (!preprocessors.isEmpty()) {
      builder.preprocessors(preprocessors.toArray(new String[0]));
    }
    Pipeline pipeline = builder.build();
    Outputs outputs = files.reserve(models, shell);
    if (models.size() > 1) {
      return new Batch(shell, models, (int) Math.min(jobs, models.size()))
          .run(
              model -> {
                Solved solved = solve(model, pipeline, outputs);
                files.write(model, solved, outputs, shell);
                return solved;
              });
    }
    Path model = models.get(0);
    Solved solved = solve(model, pipeline, outputs);
    try {
      files.write(model, solved, outputs, shell);
    } finally {
      // A full disk must not cost the user the answer too.
      if (!outputs.takeStandardOutput()) {
        shell.print(Report.of(ModelOptions.name(model), solved));
      }
    }
    return solved.status();
  }

  private Solved solve(Path model, Pipeline pipeline, Outputs outputs) throws IOException {
    Budget budget = new Budget(shell, ModelOptions.shortName(model), search.timeLimit());
    ModelOptions.Input input;
    try {
      input = budget.read(() -> reader.read(model, shell));
    } catch (StoppedException e) {
      Duration spent = budget.elapsed();
      return Solved.abandoned(e, LinearProgram.builder().build(), solver, spent, spent);
    }
    LinearProgram program = input.program();
    Duration reading = budget.elapsed();
    try (Recorder recorder = files.recorder(program, outputs)) {
      Pipeline.Builder governed = budget.govern(pipeline.toBuilder());
      if (files.recordsMoves()) {
        governed.onMove(recorder);
      }
      Solved solved;
      try {
        Result result = budget.solve(() -> governed.build().solve(program));
        solved = Solved.of(result, input.shift(), reading, budget.elapsed());
      } catch (StoppedException e) {
        solved = Solved.abandoned(e, program, solver, reading, budget.elapsed());
      }
      recorder.finish(solved, shell);
      return solved;
    }
  }
}
