package dev.farkas.solver.branch.cuts;

import dev.farkas.linalg.internal.sparse.WorkVector;
import dev.farkas.solver.branch.cuts.derivation.Cut;
import dev.farkas.solver.branch.cuts.network.Capacities;
import dev.farkas.solver.branch.cuts.network.Network;
import dev.farkas.solver.branch.cuts.network.Tightening;
import org.jspecify.annotations.Nullable;

/**
 * Follows the largest inflow back from a node, as from a period to those that stock up for it. A
 * switch on the way counts only for the demand that comes after it. That gives the (l, S)
 * inequalities of lot sizing, with one split for each node.
 *
 * @see "Barany, Van Roy and Wolsey, Management Science 30(10), 1984"
 * @see "Van Roy and Wolsey, Operations Research Letters 4(3), 1985"
 */
final class PathCuts implements Separator {
  private static final int LONGEST = 50;
  private static final double LEAST_VIOLATION = 1e-4;

  private final Network network;
  private final int[] path = new int[LONGEST];

  private final Capacities capacities;

  PathCuts(Network network, Capacities capacities) {
    this.capacities = capacities;
    this.network = network;
  }

  @Override
  public void separate(CutRound round) {
    for (int k = 0; k < network.nodes.length && round.goesOn(0); k++) {
      for (int way = -1; way <= 1; way += 2) {
        int length = explore(round, network.nodes[k], way);
        if (length > 0) {
          round.offer(cut(round, length, way));
        }
      }
    }
  }

  /** Finds the path, and returns the length at which it cuts deepest, or 0. */
  private int explore(CutRound round, int start, int way) {
    Tightening sum = round.tightening;
    sum.clear();
    int best = 0;
    double deepest = LEAST_VIOLATION;
    for (int length = 0, node = start; length < LONGEST && node != Network.OUTSIDE; ) {
      path[length++] = node;
      boolean isCapped = extend(round, node, way);
      double violation = sum.violation();
      if (isCapped && violation > deepest) {
        best = length;
        deepest = violation;
      }
      node = violation == Tightening.NO_DEMAND ? Network.OUTSIDE : supplier(round, length, way);
    }
    return best;
  }

  private boolean extend(CutRound round, int node, int way) {
    round.tightening.add(round.vertex.rows.get(node), way * network.weight[node]);
    return round.tightening.tighten(capacities);
  }

  private int supplier(CutRound round, int length, int way) {
    WorkVector terms = round.tightening.terms;
    int best = Network.OUTSIDE;
    double largest = 0;
    for (int k = 0; k < terms.count; k++) {
      int j = terms.index[k];
      int node = network.source(j, way);
      double flow = terms.value[j] * round.vertex.rise(j);
      if (node != Network.OUTSIDE
          && flow > Math.max(largest, 1e-6 * round.vertex.unit[j])
          && !isOnPath(node, length)) {
        best = node;
        largest = flow;
      }
    }
    return best;
  }

  private boolean isOnPath(int node, int length) {
    for (int k = 0; k < length; k++) {
      if (path[k] == node) {
        return true;
      }
    }
    return false;
  }

  /** Takes the path again, and proves each step but the last. */
  private @Nullable Cut cut(CutRound round, int length, int way) {
    round.tightening.clear();
    for (int k = 0; k < length - 1; k++) {
      if (extend(round, path[k], way) && !round.tightening.restartFromCut()) {
        return null;
      }
    }
    return extend(round, path[length - 1], way) ? round.tightening.cut(round.mostTerms) : null;
  }
}
