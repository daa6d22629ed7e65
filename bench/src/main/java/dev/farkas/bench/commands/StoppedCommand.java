package dev.farkas.bench.commands;

import dev.farkas.api.Bound;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.bench.results.ResultTable;
import dev.farkas.engine.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

@Command(
    name = "stopped",
    description =
        "Counts the feasible points and dual bounds of solves that meet their time limit.")
public final class StoppedCommand extends FolderCommand {
  private static final List<String> TRAITS =
      List.of("Stopped", "With a point", "With a dual bound", "By nonzero duals");

  private final int[] counts = new int[TRAITS.size()];
  private double latest;

  StoppedCommand() {
    super(1, /* takesIntegers= */ false);
  }

  @Override
  List<String> prepare() {
    return headings("Seconds past the limit");
  }

  @Override
  List<String> measure(LoadedModel model) {
    Result result = new PipelineOptions().pipeline(limit).solve(model.program());
    if (!(result.outcome() instanceof Outcome.Stopped stop)) {
      return List.of("no", "", "", "", "");
    }
    boolean byDuals =
        result
            .bound()
            .map(Bound::duals)
            .filter(duals -> !duals.equals(RationalVector.zeros(duals.size())))
            .isPresent();
    boolean[] traits = {true, stop.point().isPresent(), result.bound().isPresent(), byDuals};
    List<String> cells = new ArrayList<>();
    for (int k = 0; k < traits.length; k++) {
      counts[k] += traits[k] ? 1 : 0;
      cells.add(traits[k] ? "yes" : "no");
    }
    double late = result.elapsed().toNanos() / 1e9 - limit;
    latest = Math.max(latest, late);
    cells.add(ResultTable.figure(late));
    return cells;
  }

  @Override
  ResultTable summary() {
    ResultTable table = new ResultTable(headings("Most seconds past the limit"));
    Stream<String> totals = Arrays.stream(counts).mapToObj(ResultTable::count);
    table.row(Stream.concat(totals, Stream.of(ResultTable.figure(latest))).toList());
    return table;
  }

  private static List<String> headings(String last) {
    return Stream.concat(TRAITS.stream(), Stream.of(last)).toList();
  }
}
