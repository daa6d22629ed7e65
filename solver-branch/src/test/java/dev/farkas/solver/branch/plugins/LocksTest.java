package dev.farkas.solver.branch.plugins;

import dev.farkas.api.PrimalHeuristic;
import dev.farkas.testkit.HeuristicContract;

class LocksTest implements HeuristicContract {
  @Override
  public PrimalHeuristic heuristic() {
    return new Locks();
  }
}
