package dev.farkas.oracle.kaczmarz;

import dev.farkas.api.FeasibilityOracle;

class SamplingKaczmarzTest implements BudgetedOracleContract {
  @Override
  public FeasibilityOracle oracle() {
    return new SamplingKaczmarz();
  }
}
