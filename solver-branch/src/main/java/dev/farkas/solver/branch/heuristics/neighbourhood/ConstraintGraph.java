package dev.farkas.solver.branch.heuristics.neighbourhood;

import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.heuristics.SearchView;
import dev.farkas.solver.branch.method.Method;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Frees whole rows that share columns, such as those of one machine or one week. Without a point it
 * begins at the rows that the near miss breaks, and so repairs that.
 */
public final class ConstraintGraph extends Neighbourhood {
  /** How the rows are reached. */
  public enum Spread {
    /** Outward from one row. */
    NEAR,
    /** Through the short rows first, which tend to belong to one thing, before any long one. */
    BLOCKS,
    /** Outward from one row, through the columns that are in use. Only those are fixed. */
    SUPPORT
  }

  /** A prime, by which the parts that share no column are taken in a scattered order. */
  private static final long STRIDE = 2_147_483_647;

  private record Reached(int row, double distance) {}

  private final Spread spread;

  public ConstraintGraph(Spread spread) {
    this.spread = spread;
  }

  @Override
  public Method method() {
    return Method.CONSTRAINT_GRAPH;
  }

  @Override
  public boolean isReady(SearchView view) {
    return view.centre().length > 0 && !view.program.model.rows().isEmpty();
  }

  @Override
  Plan plan(SearchView view) {
    List<LinearRow> rows = view.program.model.rows();
    SparseMatrix columns = view.columns();
    double[] centre = view.centre();
    boolean[] queued = new boolean[rows.size()];
    Queue<Reached> frontier = new PriorityQueue<>(Comparator.comparingDouble(Reached::distance));
    for (int i = 0; i < rows.size() && !view.hasPoint(); i++) {
      double activity = rows.get(i).terms.dot(centre);
      if (activity < rows.get(i).lower - 1e-6 || activity > rows.get(i).upper + 1e-6) {
        queued[i] = true;
        frontier.add(new Reached(i, -view.random.nextDouble()));
      }
    }
    int[] rank = new int[centre.length];
    int ranked = 0;
    int first = view.random.nextInt(rows.size());
    for (int next = 0; next < rows.size() || !frontier.isEmpty(); ) {
      if (frontier.isEmpty()) {
        int seed = (int) ((first + STRIDE * next++) % rows.size());
        if (queued[seed]) {
          continue;
        }
        queued[seed] = true;
        frontier.add(new Reached(seed, 0));
      }
      Reached reached = frontier.remove();
      int[] members = rows.get(reached.row).terms.columns;
      int offset = view.random.nextInt(Math.max(1, members.length));
      for (int k = 0; k < members.length; k++) {
        int j = members[(offset + k) % members.length];
        if (rank[j] == 0 && (spread != Spread.SUPPORT || centre[j] > view.domain.lower[j] + 1e-6)) {
          rank[j] = ++ranked;
          for (int e = columns.start[j]; e < columns.start[j + 1]; e++) {
            int i = columns.index[e];
            if (!queued[i]) {
              queued[i] = true;
              frontier.add(new Reached(i, distance(view, reached, rows.get(i))));
            }
          }
        }
      }
    }
    view.meter.checkpoint(60L * columns.nonzeros() + 600L * rows.size());
    int[] order = view.integersBy(j -> rank[j] == 0 ? rank.length : rank[j]);
    return new Plan(spread == Spread.SUPPORT ? support(view, order) : order, centre, 0);
  }

  private double distance(SearchView view, Reached from, LinearRow row) {
    double chance = -Math.log(1 - view.random.nextDouble());
    return spread == Spread.BLOCKS ? row.terms.size() * (1 + 0.3 * chance) : from.distance + chance;
  }
}
