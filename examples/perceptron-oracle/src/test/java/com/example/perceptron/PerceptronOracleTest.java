package com.example.perceptron;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.testkit.OracleContract;

class PerceptronOracleTest implements OracleContract {
  @Override
  public FeasibilityOracle oracle() {
    return new PerceptronOracle();
  }
}
