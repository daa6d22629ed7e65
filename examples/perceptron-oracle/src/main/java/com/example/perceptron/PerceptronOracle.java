package com.example.perceptron;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.OracleContext;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Rosenblatt's perceptron: while a row is not positive at x, add it to x. So x = Gᵀy for the
 * weights y added so far, and if x ever returns to zero they prove that there is no direction.
 */
public final class PerceptronOracle implements FeasibilityOracle {
  private static final int BUDGET = 2000;

  @Override
  public String id() {
    return "perceptron";
  }

  @Override
  public String description() {
    return "Adds violated rows until none is left; may be undecided";
  }

  @Override
  public OracleAnswer decide(IntegerMatrix matrix, OracleContext context) {
    BigInteger[] x = new BigInteger[matrix.columns()];
    BigInteger[] y = new BigInteger[matrix.rows()];
    Arrays.fill(x, BigInteger.ZERO);
    Arrays.fill(y, BigInteger.ZERO);
    for (int update = 0; update < BUDGET; update++) {
      context.checkpoint();
      int row = firstViolated(matrix, x);
      if (row < 0) {
        return new OracleAnswer.Direction(List.of(x));
      }
      Arrays.setAll(x, j -> x[j].add(matrix.get(row, j)));
      y[row] = y[row].add(BigInteger.ONE);
      context.count("perceptron_updates", 1);
      if (Arrays.stream(x).allMatch(entry -> entry.signum() == 0)) {
        return new OracleAnswer.Multipliers(List.of(y));
      }
    }
    return new OracleAnswer.Undecided(BUDGET + " updates were not enough");
  }

  private static int firstViolated(IntegerMatrix matrix, BigInteger[] x) {
    for (int i = 0; i < matrix.rows(); i++) {
      BigInteger value = BigInteger.ZERO;
      for (int j = 0; j < x.length; j++) {
        value = value.add(matrix.get(i, j).multiply(x[j]));
      }
      if (value.signum() <= 0) {
        return i;
      }
    }
    return -1;
  }
}
