package dev.farkas.bench.commands;

import dev.farkas.bench.peers.AnytimePeer;
import dev.farkas.bench.peers.Highs;
import dev.farkas.bench.peers.PeerId;
import dev.farkas.bench.peers.PortableModel;
import dev.farkas.bench.results.Conclusion;
import dev.farkas.bench.results.FinalIncumbent;
import dev.farkas.bench.results.ResultTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "plans",
    description =
        "Compares the incumbents of Farkas and HiGHS at a time limit, as whole processes.")
public final class PlansCommand extends FolderCommand {
  @Mixin LauncherOptions launchers = new LauncherOptions();

  private record Contender(
      String title, AnytimePeer solver, List<FinalIncumbent> incumbents, List<Double> gaps) {
    FinalIncumbent latest() {
      return incumbents.get(incumbents.size() - 1);
    }
  }

  private final List<Contender> contenders = new ArrayList<>();

  PlansCommand() {
    super(10, /* takesIntegers= */ true);
  }

  @Override
  List<String> prepare() throws IOException, InterruptedException {
    PeerId.HIGHS.requireInstalled();
    launchers.builds(ProcessCommand.HEAP_MEGABYTES).forEach(this::enter);
    enter(PeerId.HIGHS.title(), new Highs(List.of()));
    List<String> headings = new ArrayList<>(List.of("Best"));
    contenders.forEach(each -> headings.add(each.title + ", gap in %"));
    contenders.forEach(each -> headings.add(each.title + ", first incumbent"));
    return headings;
  }

  private void enter(String title, AnytimePeer solver) {
    contenders.add(new Contender(title, solver, new ArrayList<>(), new ArrayList<>()));
  }

  @Override
  List<String> measure(LoadedModel loaded) throws IOException, InterruptedException {
    try (PortableModel model = PortableModel.write(loaded.program(), loaded.integers())) {
      for (Contender each : contenders) {
        each.incumbents.add(each.solver.incumbentAt(model, limit));
      }
    }
    double best = best(loaded);
    List<String> cells = new ArrayList<>(List.of(String.format(Locale.ROOT, "%.7g", best)));
    for (Contender each : contenders) {
      double gap = each.latest().primalGap(best);
      each.gaps.add(gap);
      cells.add(each.latest().value().isPresent() ? percent(gap) : "none");
    }
    contenders.forEach(each -> cells.add(seconds(each.latest().firstSeconds())));
    return cells;
  }

  /** Returns the published optimum, or else the best incumbent, as a minimum. */
  private double best(LoadedModel model) {
    OptionalDouble found =
        contenders.stream().flatMapToDouble(each -> each.latest().value().stream()).min();
    return model
        .source()
        .expected()
        .filter(known -> known.status().equals(Conclusion.OPTIMAL))
        .map(known -> known.times(model.program().sense().sign()).decimal().doubleValue())
        .orElse(found.orElse(Double.NaN));
  }

  @Override
  ResultTable summary() {
    ResultTable table =
        new ResultTable(
            "Solver", "With an incumbent", "Mean gap", "Latest first incumbent", "Longest run");
    for (Contender each : contenders) {
      List<FinalIncumbent> all = each.incumbents;
      table.row(
          each.title,
          all.stream().filter(one -> one.value().isPresent()).count() + " of " + all.size(),
          percent(each.gaps.stream().mapToDouble(gap -> gap).average().orElse(0)) + "%",
          seconds(all.stream().flatMapToDouble(one -> one.firstSeconds().stream()).max()),
          seconds(all.stream().mapToDouble(FinalIncumbent::seconds).max()));
    }
    return table;
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, share < 0.1 ? "%.2f" : "%.1f", 100 * share);
  }

  private static String seconds(OptionalDouble time) {
    return time.isPresent() ? String.format(Locale.ROOT, "%.1f", time.getAsDouble()) : "none";
  }
}
