package dev.farkas.api.internal.solve;

import dev.farkas.api.DoubleMatrix;
import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.OracleContext;
import dev.farkas.api.Suggestion;
import java.math.BigInteger;
import java.util.List;

/** Gets a suggestion from an oracle that only knows integers. */
public final class RoundedOracleCall {
  private static final int KEPT_BITS = 50;

  private RoundedOracleCall() {}

  public static Suggestion ask(
      FeasibilityOracle oracle, DoubleMatrix matrix, OracleContext context) {
    long[][] rows = new long[matrix.rows()][matrix.columns()];
    int[] shifts = new int[matrix.rows()];
    for (int i = 0; i < rows.length; i++) {
      double largest = 0;
      for (double entry : matrix.row(i)) {
        largest = Math.max(largest, Math.abs(entry));
      }
      shifts[i] = largest == 0 ? 0 : KEPT_BITS - Math.getExponent(largest);
      for (int j = 0; j < matrix.columns(); j++) {
        rows[i][j] = Math.round(Math.scalb(matrix.get(i, j), shifts[i]));
      }
    }
    OracleAnswer answer =
        OracleChain.checkedAnswer(oracle, IntegerMatrix.of(matrix.columns(), rows), context);
    if (answer instanceof OracleAnswer.Direction direction) {
      return Suggestion.direction(toDoubles(direction.x(), new int[matrix.columns()]));
    }
    if (answer instanceof OracleAnswer.Multipliers multipliers) {
      return Suggestion.multipliers(toDoubles(multipliers.y(), shifts));
    }
    return Suggestion.undecided();
  }

  /** Returns values[i] · 2^shifts[i], all divided by the power of two that brings them in range. */
  private static double[] toDoubles(List<BigInteger> values, int[] shifts) {
    int top = Integer.MIN_VALUE / 2;
    for (int i = 0; i < shifts.length; i++) {
      if (values.get(i).signum() != 0) {
        top = Math.max(top, values.get(i).bitLength() + shifts[i]);
      }
    }
    double[] result = new double[shifts.length];
    for (int i = 0; i < shifts.length; i++) {
      int dropped = Math.max(0, values.get(i).bitLength() - Long.SIZE);
      result[i] =
          Math.scalb(values.get(i).shiftRight(dropped).doubleValue(), dropped + shifts[i] - top);
    }
    return result;
  }
}
