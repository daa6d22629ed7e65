package dev.farkas.bench.experiments;

import dev.farkas.api.Constraint;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Move;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Variable;
import dev.farkas.bench.Table;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/** Tests v10's conjecture: of the rows that a jump leaves, one is never among the closest again. */
final class Retirement implements Consumer<Move> {
  /** The closest rows at one point, and whether the walk then jumped. */
  record Station(BitSet closest, boolean jumped) {}

  private final List<Station> walk = new ArrayList<>();
  private long jumps;
  private long retiringNone;
  private long askedAgain;

  static Table table(Lab lab) {
    Table table =
        new Table(
            "Cases",
            "Moves",
            "Solved",
            "Jumps",
            "All rows closest again",
            "All rows asked about again");
    for (int size : new int[] {4, 15, 60}) {
      if (size <= lab.maxColumns()) {
        String shape = 2 * size + " × " + size;
        boolean exact = size <= 15;
        row(table, "Systems, " + shape, seed -> system(2 * size, size, seed), exact, lab);
        LongFunction<LinearProgram> programs = s -> Packing.random(2 * size, size, s).program();
        row(table, "Programs, " + shape, programs, size <= 4, lab);
      }
    }
    return table;
  }

  private static void row(
      Table table, String name, LongFunction<LinearProgram> family, boolean exact, Lab lab) {
    Retirement tally = new Retirement();
    int solved = 0;
    // The paper made 40 runs.
    for (int seed = 1; seed <= 4 * lab.seeds(); seed++) {
      if (lab.solve(Lab.pipeline("bisection", !exact).onMove(tally), family.apply(seed))
          .isProven()) {
        solved++;
        tally.endWalk();
      }
      tally.walk.clear();
    }
    table.row(
        name,
        exact ? "exact" : "steered",
        Table.count(solved),
        Table.count(tally.jumps),
        Table.count(tally.retiringNone),
        Table.count(tally.askedAgain));
  }

  /** Returns random rows that all hold, with a slack of at most 9, at a point far from 0. */
  private static LinearProgram system(int rows, int columns, long seed) {
    Random random = new Random(seed);
    ProgramBuilder builder = LinearProgram.builder();
    List<Variable> x =
        IntStream.range(0, columns).mapToObj(j -> builder.variable("x" + j)).toList();
    long[] planted = random.longs(columns, -999, 1000).toArray();
    for (int i = 0; i < rows; i++) {
      Constraint row = builder.constraint("r" + i);
      long side = -random.nextInt(10);
      for (int j = 0; j < columns; j++) {
        long entry = random.nextInt(-99, 100);
        row.plus(entry, x.get(j));
        side += entry * planted[j];
      }
      row.atLeast(side);
    }
    return builder.build();
  }

  @Override
  public void accept(Move move) {
    if (move.kind() == Move.Kind.START) {
      endWalk();
    }
    BitSet closest = new BitSet();
    move.activeRows().forEach(row -> closest.set(row.index()));
    int last = walk.size() - 1;
    // The jump that ends an exact walk only drops to the corner, and keeps the same rows.
    if (move.kind() == Move.Kind.JUMP && !walk.get(last).closest.equals(closest)) {
      walk.set(last, new Station(walk.get(last).closest, true));
    }
    walk.add(new Station(closest, false));
  }

  private void endWalk() {
    jumps += walk.stream().filter(Station::jumped).count();
    retiringNone += jumpsThatRetireNoRow(walk);
    askedAgain += jumpsThatRetireNoRow(walk.stream().filter(Station::jumped).toList());
    walk.clear();
  }

  static long jumpsThatRetireNoRow(List<Station> stations) {
    BitSet later = new BitSet();
    long count = 0;
    for (int k = stations.size() - 1; k >= 0; k--) {
      Station station = stations.get(k);
      if (station.jumped && station.closest.stream().allMatch(later::get)) {
        count++;
      }
      later.or(station.closest);
    }
    return count;
  }
}
