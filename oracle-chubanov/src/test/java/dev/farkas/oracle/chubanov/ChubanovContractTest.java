package dev.farkas.oracle.chubanov;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.testkit.Cones;
import dev.farkas.testkit.OracleContract;

class ChubanovContractTest implements OracleContract {
  @Override
  public FeasibilityOracle oracle() {
    return new ChubanovOracle();
  }

  @Override
  public Cones cones() {
    return Cones.upTo(16, 7);
  }

  @Override
  public int tries() {
    return Integer.getInteger("farkas.tries", 300);
  }
}
