package dev.farkas.testkit;

import dev.farkas.api.FeasibilityOracle;

class ReferenceOracleTest implements OracleContract {
  @Override
  public FeasibilityOracle oracle() {
    return Reference.oracle();
  }
}
