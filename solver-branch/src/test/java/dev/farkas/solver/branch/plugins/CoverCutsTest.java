package dev.farkas.solver.branch.plugins;

import dev.farkas.api.CutSeparator;
import dev.farkas.testkit.SeparatorContract;

class CoverCutsTest implements SeparatorContract {
  @Override
  public CutSeparator separator() {
    return new CoverCuts();
  }
}
