package dev.farkas.solver.branch.plugins;

import dev.farkas.api.HeuristicView;
import dev.farkas.api.PrimalHeuristic;
import dev.farkas.linalg.internal.sparse.Ranking;
import java.util.Arrays;

/** Fixes each column the way that fewer rows resist, those with the most such rows first. */
public final class Locks implements PrimalHeuristic {
  private static final long STEPS_PER_COLUMN = 30;

  /** Makes the plug-in, which has no state. */
  public Locks() {}

  @Override
  public String id() {
    return "locks";
  }

  @Override
  public String description() {
    return "Fixes each integer the way that fewer rows resist";
  }

  /** Once there is a relaxation, a dive finds a better point. */
  @Override
  public boolean runsAtRoot() {
    return false;
  }

  @Override
  public boolean search(HeuristicView node) {
    int[] integers = node.integers();
    if (!node.hasPoint() && node.goesOn(STEPS_PER_COLUMN * integers.length)) {
      node.fixAndRepair(
          Ranking.ascending(integers, j -> -Math.max(node.locks(j, true), node.locks(j, false))),
          j -> Arrays.binarySearch(integers, j) < 0 ? 0 : looseBound(node, j));
    }
    return false;
  }

  private static double looseBound(HeuristicView node, int column) {
    boolean up = goesUp(node.locks(column, true), node.locks(column, false), node.cost(column));
    double bound = up ? node.upper(column) : node.lower(column);
    return Double.isFinite(bound) ? bound : 0;
  }

  /** Tells whether fewer rows resist a move up, or if they tie whether that is cheaper. */
  public static boolean goesUp(int upLocks, int downLocks, double cost) {
    return upLocks == downLocks ? cost < 0 : upLocks < downLocks;
  }
}
