package dev.farkas.solver.branch.cuts;

import dev.farkas.solver.branch.cuts.derivation.Aggregation;
import dev.farkas.solver.branch.cuts.derivation.MixedIntegerRounding;
import dev.farkas.solver.branch.cuts.derivation.Vertex;
import dev.farkas.solver.branch.plugins.CoverCuts;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Takes a row for one node of a network, whose flows have switches. It finds a cover of their
 * capacities, decides for each other flow whether it or its switch counts, and rounds the result.
 *
 * @see "Padberg, Van Roy and Wolsey, Operations Research 33(4), 1985"
 * @see "Louveaux and Wolsey, 4OR 1(3), 2003"
 */
final class FlowCoverCuts implements Separator {
  @Override
  public void separate(CutRound round) {
    for (int k = 0; k < round.baseRows.length && round.goesOn(0); k++) {
      int row = round.baseRows[k];
      round.sum.clear();
      round.sum.add(row, 1);
      for (int way = -1; way <= 1; way += 2) {
        if (round.vertex.facesSide(row, way)) {
          cover(round, way);
        }
      }
    }
  }

  /**
   * Offers a flow cover of the round's sum, if it finds one.
   *
   * @param way 1 to take the sum as at most its side, and -1 as at least
   */
  static void cover(CutRound round, int way) {
    Vertex vertex = round.vertex;
    Aggregation sum = round.sum;
    Aggregation switched = round.substituted;
    int[] flows = flows(vertex, sum);
    if (flows.length == 0) {
      return;
    }
    switched.copy(sum);
    for (int j : flows) {
      switched.substitute(j, false);
    }
    CoverCuts.Cover cover =
        round.rounding.load(switched)
            ? CoverCuts.find(new RoundedKnapsack(round, way, j -> j))
            : null;
    if (cover == null) {
      return;
    }
    BitSet open = new BitSet();
    for (MixedIntegerRounding.Distance distance : round.rounding.wholeDistances()) {
      if (distance.variable >= 0 && distance.sign < 0) {
        open.set(distance.variable);
      }
    }
    switched.copy(sum);
    for (int j : flows) {
      if (open.get(vertex.switchOf(j))
          || gainsBySwitch(vertex, j, way * sum.terms.value[j], cover)) {
        switched.substitute(j, false);
      }
    }
    if (!round.rounding.load(switched)) {
      return;
    }
    for (MixedIntegerRounding.Distance distance : round.rounding.wholeDistances()) {
      if (distance.variable >= 0 && open.get(distance.variable) != distance.sign < 0) {
        round.rounding.turn(distance);
      }
    }
    new RoundedKnapsack(round, way, j -> j).round(cover.divisors());
  }

  /** Returns the columns that have a switch, if one of those is fractional. */
  private static int[] flows(Vertex vertex, Aggregation sum) {
    int[] flows = new int[sum.terms.count];
    int count = 0;
    boolean hasFraction = false;
    for (int k = 0; k < sum.terms.count; k++) {
      int j = sum.terms.index[k];
      int control = sum.has(j) ? vertex.switchOf(j) : -1;
      if (control >= 0) {
        flows[count++] = j;
        hasFraction |= vertex.isFractional(control);
      }
    }
    return Arrays.copyOf(flows, hasFraction ? count : 0);
  }

  /** Tells whether the cut is deeper with the switch of a flow that is outside the cover. */
  private static boolean gainsBySwitch(
      Vertex vertex, int column, double coefficient, CoverCuts.Cover cover) {
    double flow = Math.abs(coefficient) * vertex.rise(column);
    double capacity = Math.abs(coefficient) * vertex.capacity(column);
    double opening = vertex.rise(vertex.switchOf(column));
    if (coefficient < 0) {
      return Math.min(cover.excess(), capacity) * opening <= flow + 1e-9 * capacity;
    }
    return flow
        > (Math.max(cover.largest(), capacity) - cover.excess()) * opening + 1e-9 * capacity;
  }
}
