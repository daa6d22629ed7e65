package dev.farkas.solver.branch.plugins;

import dev.farkas.api.BranchingRule;
import dev.farkas.api.BranchingView;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Roles;

/**
 * Reliability branching: it goes by the pseudocosts, but first tries both branches of a column of
 * which too little is known.
 *
 * @see "Achterberg, Koch and Martin, Operations Research Letters 33(1), 2005"
 */
public final class ReliabilityBranching implements BranchingRule {
  /** A column is tried until it has so many observations, and one more for so many nodes. */
  private static final int RELIABLE = 4;

  private static final int NODES_PER_OBSERVATION = 500;

  /** The trials end after so many that beat no earlier one. */
  private static final int LOOKAHEAD = 8;

  /** A second trial is left out if even so many times the gain to expect would not win. */
  private static final double HOPE = 3;

  /** Makes the plug-in, which has no state. */
  public ReliabilityBranching() {}

  @Override
  public String id() {
    return "reliability";
  }

  @Override
  public String description() {
    return "Pseudocosts, after trials of the columns of which little is known";
  }

  @Override
  public boolean isGeneric() {
    return true;
  }

  @Override
  public Roles roles(LinearProgram program) {
    return Roles.none().asDefault(500);
  }

  @Override
  public int choose(BranchingView node) {
    long reliable = RELIABLE + node.nodes() / NODES_PER_OBSERVATION;
    int[] columns = node.fractional();
    double[] scores = new double[columns.length];
    for (int k = 0; k < scores.length; k++) {
      int j = columns[k];
      scores[k] = node.score(j, node.expectedGain(j, false), node.expectedGain(j, true));
    }
    int best = -1;
    int fruitless = 0;
    boolean[] seen = new boolean[columns.length];
    for (int turn = 0; turn < columns.length && fruitless < LOOKAHEAD; turn++) {
      int k = bestUnseen(scores, seen);
      int j = columns[k];
      if (node.allowsTrials() && columns.length > 1 && node.observations(j) < reliable) {
        double down = node.trial(j, false);
        if (Double.isFinite(down) && best >= 0 && cannotWin(node, j, down, scores[best])) {
          fruitless++;
          continue;
        }
        double up = Double.isFinite(down) ? node.trial(j, true) : down;
        if (!Double.isFinite(up)) {
          return j;
        }
        scores[k] = node.score(j, down, up);
      } else if (best < 0) {
        return j;
      }
      fruitless++;
      if (best < 0 || scores[k] > scores[best]) {
        best = k;
        fruitless = 0;
      }
    }
    return columns[best];
  }

  private static boolean cannotWin(BranchingView node, int column, double downGain, double best) {
    double upGain = HOPE * Math.max(node.expectedGain(column, true), downGain);
    return node.observations(column) > 0 && node.score(column, downGain, upGain) < best;
  }

  private static int bestUnseen(double[] scores, boolean[] seen) {
    int best = -1;
    for (int k = 0; k < scores.length; k++) {
      if (!seen[k] && (best < 0 || scores[k] > scores[best])) {
        best = k;
      }
    }
    seen[best] = true;
    return best;
  }
}
