package dev.farkas.bench.experiments;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.bench.Table;
import dev.farkas.bench.experiments.ConeFamily.Side;
import dev.farkas.engine.Plugins;
import java.util.ArrayList;
import java.util.List;

/** Every installed oracle, alone, on the same questions. */
final class Oracles {
  private static final List<ConeFamily> FAMILIES =
      List.of(
          new ConeFamily(1000, 5, 10, Side.SOLVABLE),
          new ConeFamily(40, 5, 10, Side.UNSOLVABLE),
          new ConeFamily(40, 5, 1000, Side.UNSOLVABLE),
          new ConeFamily(20, 5, 10, Side.THIN),
          new ConeFamily(40, 10, 10, Side.UNSOLVABLE),
          new ConeFamily(100, 20, 10, Side.SOLVABLE),
          new ConeFamily(60, 20, 10, Side.UNSOLVABLE),
          new ConeFamily(400, 100, 10, Side.SOLVABLE));

  private Oracles() {}

  static Table sideBySide(Lab lab) {
    List<FeasibilityOracle> oracles = Plugins.installed().oracles();
    List<String> headings = new ArrayList<>(List.of("Question"));
    oracles.forEach(oracle -> headings.add("`" + oracle.id() + "`"));
    Table table = new Table(headings);
    for (ConeFamily family : FAMILIES) {
      if (family.columns() <= lab.maxColumns()) {
        List<String> cells = new ArrayList<>(List.of(family.name()));
        oracles.forEach(oracle -> cells.add(summary(runs(oracle, family, lab), lab)));
        table.row(cells);
      }
    }
    return table;
  }

  /** Runs the seeds until one is out of time, after one run that warms the compiler. */
  static List<Lab.Run> runs(FeasibilityOracle oracle, ConeFamily family, Lab lab) {
    new Lab(lab.limit() / 10, 1, lab.maxColumns()).decide(oracle, family.draw(0));
    List<Lab.Run> runs = new ArrayList<>();
    for (int seed = 1; seed <= lab.seeds(); seed++) {
      runs.add(lab.decide(oracle, family.draw(seed)));
      if (runs.get(seed - 1).end() == Lab.End.OUT_OF_TIME) {
        break;
      }
    }
    return runs;
  }

  /** Returns the median time of those decided, and how many they are if not all. */
  static String summary(List<Lab.Run> runs, Lab lab) {
    if (runs.get(runs.size() - 1).end() == Lab.End.OUT_OF_TIME) {
      return "stopped at seed " + runs.size();
    }
    List<Double> times = runs.stream().filter(Lab.Run::isProven).map(Lab.Run::seconds).toList();
    if (times.isEmpty()) {
      return "undecided";
    }
    String share = times.size() < lab.seeds() ? " (" + times.size() + " decided)" : "";
    return Table.figure(1000 * Lab.median(times)) + " ms" + share;
  }
}
