package dev.farkas.solver.branch.plugins;

import dev.farkas.api.HeuristicView;
import dev.farkas.api.PrimalHeuristic;
import java.util.Arrays;

/** Tries all integer columns nearest to 0, at their lower bounds and at their upper ones. */
public final class TrivialPoints implements PrimalHeuristic {
  /** Makes the plug-in, which has no state. */
  public TrivialPoints() {}

  @Override
  public String id() {
    return "trivial";
  }

  @Override
  public String description() {
    return "Tries the integers at 0, at their lower bounds and at their upper ones";
  }

  /** Once there is a relaxation, a dive finds a better point. */
  @Override
  public boolean runsAtRoot() {
    return false;
  }

  @Override
  public boolean search(HeuristicView node) {
    double[] last = {};
    for (int way = 0; way < 3 && !node.hasPoint(); way++) {
      double[] guess = new double[node.columns()];
      for (int j = 0; j < guess.length; j++) {
        double wanted = way == 0 ? 0 : way == 1 ? node.lower(j) : node.upper(j);
        guess[j] =
            Math.max(node.lower(j), Math.min(node.upper(j), Double.isFinite(wanted) ? wanted : 0));
      }
      if (!Arrays.equals(guess, last)) {
        node.offer(guess);
      }
      last = guess;
    }
    return false;
  }
}
