package dev.farkas.bench.commands;

import dev.farkas.api.Column;
import dev.farkas.api.FromDouble;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Objective;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.SparseVector;
import dev.farkas.api.Statistics;
import dev.farkas.api.Variable;
import dev.farkas.bench.results.Conclusion;
import dev.farkas.bench.results.ResultTable;
import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Result;
import dev.farkas.engine.Session;
import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import org.apache.commons.numbers.fraction.BigFraction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "session",
    description = "Measures changes in a session against cold solves of the same programs.")
public final class SessionCommand implements Callable<Integer> {
  /** So many changes of a series are also solved cold, to time that and to check the session. */
  private static final int COLD_SOLVES = 20;

  @Parameters(paramLabel = "MODEL", description = "A linear program with an optimum.")
  Path file = Path.of("");

  @Option(
      names = "--changes",
      paramLabel = "N",
      description = "Changes of each kind (default: 200).")
  int changes = 200;

  @Mixin CommandOutput output = new CommandOutput();

  private final Random random = new Random(1);
  private final Pipeline pipeline = Pipeline.builder().build();

  /** Edits the model. It may return what takes the edit back, which is then the next change. */
  private interface Change {
    Optional<Runnable> apply(ProgramBuilder model, Outcome.Optimal original);
  }

  @Override
  public Integer call() throws IOException {
    LinearProgram program = BenchmarkModel.of(file).read();
    if (!(pipeline.solve(program).outcome() instanceof Outcome.Optimal original)) {
      throw new IOException(file + " has no optimum");
    }
    Map<String, Change> kinds = new LinkedHashMap<>();
    kinds.put("None", (model, optimum) -> Optional.empty());
    kinds.put("One bound, of any column", (model, optimum) -> cap(model, optimum, false));
    kinds.put(
        "One bound, which cuts the optimum off", (model, optimum) -> cap(model, optimum, true));
    kinds.put("One cost, by up to 50%", (model, optimum) -> reprice(model, program, 50, true));
    kinds.put("All costs, by up to 1%", (model, optimum) -> reprice(model, program, 1, false));
    kinds.put("All costs, by up to 10%", (model, optimum) -> reprice(model, program, 10, false));

    kinds.put("An unrelated objective", (model, optimum) -> unrelated(model, program));
    ResultTable table = new ResultTable("Change", "Pivots", "Session, ms", "Cold, ms", "Ratio");
    // Cold solves and sessions are both compiled before either is timed.
    kinds.values().stream()
        .skip(2)
        .limit(2)
        .forEach(change -> series("Warming up", change, original));
    kinds.forEach((name, change) -> table.row(series(name, change, original)));
    output.print(table);
    return 0;
  }

  private List<String> series(String name, Change change, Outcome.Optimal original) {
    Session session = pipeline.session(original.program().toBuilder());
    session.solve();
    double warm = 0;
    long pivots = 0;
    DoubleSummaryStatistics cold = new DoubleSummaryStatistics();
    Optional<Runnable> undo = Optional.empty();
    for (int k = 0; k < changes; k++) {
      undo.ifPresent(Runnable::run);
      undo = undo.isPresent() ? Optional.empty() : change.apply(session.model(), original);
      Result result = session.solve();
      warm += result.elapsed().toNanos() / 1e6 / changes;
      pivots += result.statistics().count(Statistics.PIVOTS);
      if (k % (changes / COLD_SOLVES | 1) == 0) {
        Result fresh = pipeline.solve(result.outcome().program());
        cold.accept(fresh.elapsed().toNanos() / 1e6);
        if (!Conclusion.of(fresh.outcome())
            .orElseThrow()
            .agrees(Conclusion.of(result.outcome()).orElseThrow())) {
          throw new IllegalStateException("the session and a cold solve differ");
        }
      }
    }
    output.log().println(name);
    return List.of(
        name,
        ResultTable.count(pivots / changes),
        ResultTable.figure(warm),
        ResultTable.figure(cold.getAverage()),
        ResultTable.figure(warm / cold.getAverage()));
  }

  /**
   * Caps a random column halfway from its lower bound to its value, or at 1 above if those are
   * equal.
   */
  private Optional<Runnable> cap(ProgramBuilder model, Outcome.Optimal optimum, boolean mustCut) {
    double[] point = optimum.point().toDoubles();
    List<Column> columns =
        optimum.program().columns().stream()
            .filter(column -> !mustCut || point[column.index()] > floor(column).doubleValue())
            .toList();
    Column column = columns.get(random.nextInt(columns.size()));
    double room = point[column.index()] - floor(column).doubleValue();
    Variable variable =
        model
            .variableNamed(column.name())
            .atMost(
                floor(column).add(FromDouble.simplestWithin(1e-4).number(room > 0 ? room / 2 : 1)));
    return Optional.of(() -> variable.within(column.bounds()));
  }

  private static BigFraction floor(Column column) {
    return column.bounds().lower().orElse(BigFraction.ZERO);
  }

  /** Makes costs worse, which keeps a program of nonnegative columns bounded. */
  private Optional<Runnable> reprice(
      ProgramBuilder model, LinearProgram program, int percent, boolean one) {
    SparseVector cost = program.cost();
    int chosen = random.nextInt(cost.nonzeros());
    SparseVector.Builder changed = SparseVector.builder();
    for (int k = 0; k < cost.nonzeros(); k++) {
      int factor =
          one && k != chosen
              ? 100
              : 100
                  + program.sense().sign()
                      * cost.numerator(k).signum()
                      * random.nextInt(percent + 1);
      changed.add(cost.index(k), cost.value(k).multiply(BigFraction.of(factor, 100)));
    }
    model.optimize(program.sense()).plus(changed.build());
    return Optional.empty();
  }

  private Optional<Runnable> unrelated(ProgramBuilder model, LinearProgram program) {
    Objective objective = model.minimize();
    program
        .columns()
        .forEach(
            column -> objective.plus(random.nextInt(1, 100), model.variableNamed(column.name())));
    return Optional.empty();
  }
}
