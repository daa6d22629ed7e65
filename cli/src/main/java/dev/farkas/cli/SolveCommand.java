package dev.farkas.cli;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.StoppedException;
import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Plugins;
import dev.farkas.engine.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code farkas solve}. */
final class SolveCommand implements Subcommand {
  private static final String WATCHED_SOLVER = "slidejump";

  private final Shell shell;
  private final List<Path> models = new ArrayList<>();
  private final List<String> preprocessors = new ArrayList<>();
  private final SearchOptions search = new SearchOptions();
  private final PluginOptions source = new PluginOptions();
  private final ModelOptions reader = new ModelOptions();
  private final AnswerOptions files = new AnswerOptions();
  private @Nullable String solver;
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
                "The solver (default: auto). 'farkas plugins' lists all ids.",
                id -> solver = id)
            .ids("--preprocess", "Preprocessors, outermost first, or none.", preprocessors);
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
    Plugins plugins = source.discover(shell);
    String solverId = solverId(plugins);
    Pipeline.Builder builder = search.pipeline(plugins).solver(solverId);
    if (!preprocessors.isEmpty()) {
      builder.preprocessors(preprocessors.toArray(new String[0]));
    }
    Pipeline pipeline = builder.build();
    Outputs outputs = files.reserve(models, shell);
    if (models.size() > 1) {
      return new Batch(shell, models, (int) Math.min(jobs, models.size()))
          .run(
              model -> {
                Solved solved = solve(model, pipeline, solverId, outputs);
                files.write(model, solved, outputs, shell);
                return solved;
              });
    }
    Path model = models.get(0);
    Solved solved = solve(model, pipeline, solverId, outputs);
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

  /** Whoever asks to see the moves wants a solver that makes some. */
  private String solverId(Plugins plugins) {
    if (solver != null) {
      return solver;
    }
    return files.recordsMoves()
            && plugins.solvers().stream().anyMatch(found -> found.id().equals(WATCHED_SOLVER))
        ? WATCHED_SOLVER
        : "auto";
  }

  private Solved solve(Path model, Pipeline pipeline, String solverId, Outputs outputs)
      throws IOException {
    Budget budget = new Budget(shell, ModelOptions.shortName(model), search.timeLimit());
    LinearProgram program;
    try {
      program = budget.read(() -> reader.read(model, shell).program());
    } catch (StoppedException e) {
      Duration spent = budget.elapsed();
      return Solved.abandoned(e, LinearProgram.builder().build(), solverId, spent, spent);
    }
    Duration reading = budget.elapsed();
    try (Recorder recorder = files.recorder(program, outputs)) {
      Pipeline.Builder governed = budget.govern(pipeline.toBuilder());
      if (files.recordsMoves()) {
        governed.onMove(recorder);
      }
      Solved solved;
      try {
        Result result = budget.solve(() -> governed.build().solve(program));
        solved = Solved.of(result, reading, budget.elapsed());
      } catch (StoppedException e) {
        solved = Solved.abandoned(e, program, solverId, reading, budget.elapsed());
      }
      recorder.finish(solved, shell);
      return solved;
    }
  }
}
