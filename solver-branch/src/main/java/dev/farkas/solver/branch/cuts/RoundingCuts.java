package dev.farkas.solver.branch.cuts;

import dev.farkas.linalg.internal.sparse.SparseMatrix;

/**
 * Rounds each row, and the sums along two paths from it. One takes out continuous columns that
 * enter the sum, and the other those that leave it, as stock does from one period to the next.
 */
final class RoundingCuts implements Separator {
  private static final int MOST_AGGREGATED = 8;
  private static final int MOST_AGGREGATED_FROM_CUT = 3;

  private final CutRound round;
  private final Vertex vertex;
  private final Aggregation sum;

  RoundingCuts(CutRound round) {
    this.round = round;
    vertex = round.vertex;
    sum = round.sum;
  }

  @Override
  public String counter() {
    return "rounding_cuts";
  }

  @Override
  public void separate() {
    for (int row : round.baseRows) {
      int most =
          row < round.program.relaxation.ownRows ? MOST_AGGREGATED : MOST_AGGREGATED_FROM_CUT;
      for (int way = -1; way <= 1; way += 2) {
        round.begin();
        sum.add(row, 1);
        if (way < 0) {
          roundSum();
        }
        for (int rows = 1; rows < most && eliminateFarthest(way); rows++) {
          roundSum();
        }
      }
    }
  }

  private void roundSum() {
    boolean hasChoice = true;
    for (int sign = -1; sign <= 1 && hasChoice; sign += 2) {
      hasChoice = round.substituted.substitute(sum, sign);
      if (round.rounding.load(round.substituted)) {
        round.offer(round.rounding.search(), this);
      }
    }
  }

  /**
   * Takes out a continuous column whose term has some sign, by its tightest other row. It prefers
   * one that is far from its bounds, and whose row is short.
   */
  private boolean eliminateFarthest(int way) {
    int column = -1;
    int partner = -1;
    double farthest = 0;
    for (int k = 0; k < sum.terms.count; k++) {
      int j = sum.terms.index[k];
      boolean inside = !vertex.domain.integer[j] && room(j) > 1e-6 * vertex.unit[j];
      int row = inside && sum.has(j) && way * sum.terms.value[j] > 0 ? tightestRow(j) : -1;
      if (row >= 0) {
        double length = vertex.rows.get(row).terms.size();
        double weight = Math.abs(sum.terms.value[j]) * room(j) / (length * length);
        if (weight > farthest) {
          column = j;
          partner = row;
          farthest = weight;
        }
      }
    }
    if (column >= 0) {
      sum.eliminate(column, partner);
    }
    return column >= 0;
  }

  /** A flow that only its variable bound holds can go too, which gives the cuts of a network. */
  private double room(int column) {
    return vertex.room[column] + 1e-3 * vertex.ownRoom(column);
  }

  private int tightestRow(int column) {
    SparseMatrix rowsOf = vertex.rowsOf;
    int best = -1;
    double least = room(column);
    for (int e = rowsOf.start[column]; e < rowsOf.start[column + 1]; e++) {
      int i = rowsOf.index[e];
      // Among tight rows the shortest wins.
      double slack =
          vertex.slack(i) / Math.abs(rowsOf.value[e])
              + 1e-9 * vertex.unit[column] * vertex.rows.get(i).terms.size();
      if (sum.weights.value[i] == 0 && !vertex.isVariableBound(i) && slack < least) {
        best = i;
        least = slack;
      }
    }
    return best;
  }
}
