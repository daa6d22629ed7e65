package dev.farkas.solver.branch.presolve;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.method.WorkMeter;
import dev.farkas.solver.branch.presolve.model.Blocks;
import dev.farkas.solver.branch.presolve.model.Model;
import dev.farkas.solver.branch.presolve.model.Postsolve;
import dev.farkas.solver.branch.presolve.model.Undo;
import dev.farkas.solver.branch.presolve.model.Workspace;
import dev.farkas.solver.branch.proof.Objective;
import dev.farkas.solver.branch.proof.RootClosedException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves the small parts of a program that share no column with the rest, each by a search of its
 * own. Their trees then add up, where they would multiply.
 */
public final class Components {
  /** Searches a program with proofs as they are, for a while. */
  @FunctionalInterface
  public interface Solver {
    /**
     * Returns the optimum, or null if it gave up.
     *
     * @throws RootClosedException if there is no point
     */
    @Nullable Optimum solve(Model part);
  }

  /** A point, and the proof that the objective is at least as there. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record Optimum(Ratio[] point, End least) {}

  /** Tiny parts are searched together, since each search has a cost of its own. */
  private static final int LEAST_COLUMNS = 10;

  private static final int MOST_SEARCHES = 200;
  private static final int MOST_FAILURES = 2;

  private Components() {}

  /** Tells whether a presolved program has several parts with integer columns. */
  public static boolean areIn(Model model, WorkMeter meter) {
    return Blocks.of(new Workspace(model, meter), i -> true).stream()
            .filter(block -> hasInteger(block, model.integer()))
            .count()
        > 1;
  }

  private static boolean hasInteger(Blocks.Block block, boolean[] integer) {
    return Arrays.stream(block.columns()).anyMatch(j -> integer[j]);
  }

  static int apply(Workspace work, Solver solver) {
    List<Blocks.Block> blocks = new ArrayList<>(Blocks.of(work, i -> true));
    blocks.removeIf(block -> !hasInteger(block, work.integer));
    blocks.sort(Comparator.comparingInt(block -> block.columns().length));
    int least = Math.max(LEAST_COLUMNS, work.columns() / MOST_SEARCHES);
    int[] place = new int[work.columns()];
    int solved = 0;
    int failures = 0;
    // The largest is left to the search at hand, which can report its points.
    for (int from = 0, to = 0; from < blocks.size() - 1 && failures < MOST_FAILURES; from = to) {
      for (int size = 0; to < blocks.size() - 1 && size < least; to++) {
        size += blocks.get(to).columns().length;
      }
      List<Blocks.Block> some = blocks.subList(from, to);
      int[] rows = some.stream().flatMapToInt(b -> Arrays.stream(b.rows())).toArray();
      int[] columns =
          some.stream().flatMapToInt(b -> Arrays.stream(b.columns())).sorted().toArray();
      Optimum optimum =
          solver.solve(work.extract(columns, rows, place, Objective::of, Postsolve.NONE));
      if (optimum == null) {
        failures++;
      } else {
        remove(work, rows, columns, optimum);
        solved += some.size();
      }
    }
    return solved;
  }

  private static void remove(Workspace work, int[] rows, int[] columns, Optimum optimum) {
    work.cost.exchange(BigInteger.ONE, work.cost.terms(columns, work.integer), optimum.least);
    for (int i : rows) {
      work.setRow(i, null);
    }
    for (int k = 0; k < columns.length; k++) {
      work.removed.set(columns[k]);
      work.history.add(Undo.fixing(columns[k], optimum.point[k]));
    }
  }
}
