package dev.farkas.solver.branch.cuts;

import dev.farkas.linalg.internal.sparse.Ranking;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.relaxation.Relaxation;

/** Rounds the tableau's rows of the most fractional columns, those of few rows first. */
final class GomoryCuts implements Separator {
  private static final int MOST_ROWS = 40;

  /** Rows that are too dense for a cut are also slow, and seldom come alone. */
  private static final int MOST_FAILURES = 12;

  @Override
  public Method family() {
    return Method.GOMORY_CUTS;
  }

  @Override
  public void separate(CutRound round) {
    double[] point = round.vertex.point;
    Relaxation relaxation = round.program.relaxation;
    int[] columns =
        Ranking.descending(
            relaxation.fractional(),
            j -> Math.abs(point[j] - Math.rint(point[j])) / relaxation.edgeWeight(j));
    int failures = 0;
    for (int k = 0; k < Math.min(columns.length, MOST_ROWS) && failures < MOST_FAILURES; k++) {
      if (!round.goesOn(relaxation.ownRows / 4)) {
        return;
      }
      round.sum.clear();
      round.sum.isApproximate = true;
      relaxation.tableauRow(columns[k], round.sum::add);
      failures = round.roundSum() ? 0 : failures + 1;
    }
  }
}
