package dev.farkas.oracle.kaczmarz;

import dev.farkas.api.FeasibilityOracle;

class BlockKaczmarzTest implements BudgetedOracleContract {
  @Override
  public FeasibilityOracle oracle() {
    return new BlockKaczmarz();
  }
}
