package dev.farkas.solver.branch.heuristics;

import dev.farkas.solver.branch.domain.Propagator;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.relaxation.NodeProgram;

/** Rounds each fractional column a way that no row resists, if all have one. */
public final class SimpleRounding {
  private SimpleRounding() {}

  /** Takes a solved relaxation. It is cheap enough for each node. */
  public static void offer(NodeProgram program) {
    Propagator rows = program.propagator;
    int[] fractional = program.relaxation.branchCandidates();
    for (int j : fractional) {
      if (rows.locks(j, true) > 0 && rows.locks(j, false) > 0) {
        return;
      }
    }
    Terms objective = program.model.objective().terms();
    double[] guess = program.relaxation.point.clone();
    for (int j : fractional) {
      int place = objective.placeOf(j);
      boolean pays = place >= 0 && objective.values[place] < 0;
      boolean up = rows.locks(j, false) > 0 || (rows.locks(j, true) == 0 && pays);
      guess[j] = Math.floor(program.relaxation.branchValue(j)) + (up ? 1 : 0);
    }
    if (program.cutoff.isPromising(objective.dot(guess))) {
      program.completion.offer(guess);
    }
  }
}
