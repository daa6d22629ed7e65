package dev.farkas.solver.branch.plugins;

import dev.farkas.api.BranchingRule;
import dev.farkas.testkit.BranchingRuleContract;

class ReliabilityBranchingTest implements BranchingRuleContract {
  @Override
  public BranchingRule rule() {
    return new ReliabilityBranching();
  }
}
