package dev.farkas.bench.experiments;

import dev.farkas.api.Statistics;
import dev.farkas.bench.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.LongStream;

/** Jumps beside the pivots of Dantzig's rule. */
final class Jumps {
  private record Walker(String solver, boolean steered) {
    String heading() {
      return "`" + solver + "`" + (steered ? "" : ", exact");
    }
  }

  private static final List<Walker> WALKERS =
      List.of(
          new Walker("slidejump", false),
          new Walker("slidejump", true),
          new Walker("slidejump-edges", true),
          new Walker("bisection", true),
          new Walker("bisection-corner", true),
          new Walker("bisection-ranked", true));

  private static final int LARGEST_CUBE_FOR_DANTZIG = 15;
  private static final String NOT_RUN = "–";

  private final Lab lab;
  private final Table table;
  private final Set<Walker> outOfTime = new HashSet<>();

  private Jumps(String size, Lab lab) {
    List<String> headings = new ArrayList<>(List.of(size, "Dantzig pivots"));
    WALKERS.forEach(walker -> headings.add(walker.heading()));
    this.lab = lab;
    this.table = new Table(headings);
  }

  static Table onCubes(Lab lab) {
    Jumps jumps = new Jumps("Dimension", lab);
    for (int size : new int[] {5, 10, 15, 20, 30, 40, 50, 60}) {
      if (size <= lab.maxColumns()) {
        jumps.row(
            Integer.toString(size),
            List.of(Packing.kleeMinty(size)),
            size <= LARGEST_CUBE_FOR_DANTZIG);
      }
    }
    return jumps.table;
  }

  static Table onRandomPrograms(Lab lab) {
    Jumps jumps = new Jumps("Rows × columns", lab);
    for (int size : new int[] {5, 15, 30, 60}) {
      if (size <= lab.maxColumns()) {
        jumps.row(
            2 * size + " × " + size,
            LongStream.rangeClosed(1, lab.seeds())
                .mapToObj(seed -> Packing.random(2 * size, size, seed))
                .toList(),
            true);
      }
    }
    return jumps.table;
  }

  private void row(String name, List<Packing> cases, boolean withDantzig) {
    List<String> cells = new ArrayList<>(List.of(name));
    cells.add(
        withDantzig
            ? mean(cases.stream().mapToLong(Packing::dantzigPivots).sum(), cases.size())
            : NOT_RUN);
    for (Walker walker : WALKERS) {
      cells.add(outOfTime.contains(walker) ? NOT_RUN : meanJumps(walker, cases));
    }
    table.row(cells);
  }

  private String meanJumps(Walker walker, List<Packing> cases) {
    long jumps = 0;
    for (Packing each : cases) {
      Lab.Run run = lab.solve(Lab.pipeline(walker.solver, walker.steered), each.program());
      if (!run.isProven()) {
        outOfTime.add(walker);
        return "stopped";
      }
      jumps += run.statistics().count(Statistics.JUMPS);
    }
    return mean(jumps, cases.size());
  }

  private static String mean(long total, int cases) {
    return cases == 1
        ? Table.count(total)
        : String.format(Locale.ROOT, "%.1f", (double) total / cases);
  }
}
