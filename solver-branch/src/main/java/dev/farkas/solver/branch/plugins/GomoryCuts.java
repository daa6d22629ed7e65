package dev.farkas.solver.branch.plugins;

import dev.farkas.api.CutSeparator;
import dev.farkas.api.CutView;
import dev.farkas.linalg.internal.sparse.Ranking;

/** Rounds the tableau's rows of the most fractional columns, those of few rows first. */
public final class GomoryCuts implements CutSeparator {
  private static final int MOST_ROWS = 40;

  /** Rows that are too dense for a cut are also slow, and seldom come alone. */
  private static final int MOST_FAILURES = 12;

  /** Makes the plug-in, which has no state. */
  public GomoryCuts() {}

  @Override
  public String id() {
    return "gomory";
  }

  @Override
  public String description() {
    return "Gomory's mixed-integer cuts, from rows of the tableau";
  }

  @Override
  public boolean isGeneric() {
    return true;
  }

  @Override
  public void separate(CutView node) {
    int[] columns =
        Ranking.descending(
            node.fractional(),
            j -> Math.abs(node.value(j) - Math.rint(node.value(j))) / node.edgeWeight(j));
    int failures = 0;
    for (int k = 0;
        k < Math.min(columns.length, MOST_ROWS) && failures < MOST_FAILURES && node.goesOn(0);
        k++) {
      failures = node.sum().plusTableauRow(columns[k]).round() ? 0 : failures + 1;
    }
  }
}
