package dev.farkas.solver.branch.cuts;

import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.solver.branch.cuts.derivation.Aggregation;
import dev.farkas.solver.branch.cuts.derivation.Vertex;

/**
 * Rounds each row, and the sums along two paths from it. One takes out continuous columns that
 * enter the sum, and the other those that leave it. A path ends at its first cut.
 */
final class RoundingCuts implements Separator {
  private static final int MOST_AGGREGATED = 8;
  private static final int MOST_AGGREGATED_FROM_CUT = 3;

  /** By column, the rows of the formulation that it is in, with its coefficients. */
  private final SparseMatrix rowsOf;

  /** The place among the base rows at which the last round ran out of work. */
  private int next;

  RoundingCuts(SparseMatrix rowsOf) {
    this.rowsOf = rowsOf;
  }

  @Override
  public void separate(CutRound round) {
    for (int k = 0; k < round.baseRows.length && round.goesOn(0); k++) {
      next = (next + 1) % round.baseRows.length;
      int row = round.baseRows[next];
      int most =
          row < round.program.relaxation.ownRows ? MOST_AGGREGATED : MOST_AGGREGATED_FROM_CUT;
      for (int way = -1; way <= 1; way += 2) {
        round.sum.clear();
        round.sum.add(row, 1);
        if (way < 0 && round.roundSum()) {
          break;
        }
        for (int rows = 1; rows < most && eliminateFarthest(round, way); rows++) {
          if (round.roundSum()) {
            break;
          }
        }
      }
    }
  }

  /**
   * Takes out a continuous column whose term has some sign, by its tightest other row. It prefers
   * one that is far from its bounds, and whose row is short.
   */
  private boolean eliminateFarthest(CutRound round, int way) {
    Vertex vertex = round.vertex;
    Aggregation sum = round.sum;
    int column = -1;
    int partner = -1;
    double farthest = 0;
    for (int k = 0; k < sum.terms.count; k++) {
      int j = sum.terms.index[k];
      boolean inside = !vertex.integer[j] && room(vertex, j) > 1e-6 * vertex.unit[j];
      int row = inside && sum.has(j) && way * sum.terms.value[j] > 0 ? tightestRow(round, j) : -1;
      if (row >= 0) {
        double length = vertex.rows.get(row).terms.size();
        double weight = Math.abs(sum.terms.value[j]) * room(vertex, j) / (length * length);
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
  private static double room(Vertex vertex, int column) {
    double room = Math.min(vertex.room[2 * column], vertex.room[2 * column + 1]);
    return Math.max(0, room) + 1e-3 * vertex.ownRoom(column);
  }

  private int tightestRow(CutRound round, int column) {
    Vertex vertex = round.vertex;
    int best = -1;
    double least = room(vertex, column);
    for (int e = rowsOf.start[column]; e < rowsOf.start[column + 1]; e++) {
      int i = rowsOf.index[e];
      // Among tight rows the shortest wins.
      double slack =
          vertex.slack(i) / Math.abs(rowsOf.value[e])
              + 1e-9 * vertex.unit[column] * vertex.rows.get(i).terms.size();
      if (slack < least && round.sum.weights.value[i] == 0 && !vertex.isVariableBound(i)) {
        best = i;
        least = slack;
      }
    }
    round.sum.work += rowsOf.length(column);
    return best;
  }
}
