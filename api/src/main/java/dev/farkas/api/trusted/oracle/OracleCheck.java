package dev.farkas.api.trusted.oracle;

import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.OracleAnswer;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** The rules for both sides of Gordan's alternative. */
public final class OracleCheck {
  private OracleCheck() {}

  /** Returns the first thing wrong, or nothing. An undecided answer claims nothing. */
  public static Optional<String> objection(
      IntegerMatrix matrix, OracleAnswer answer, Runnable checkpoint) {
    if (answer instanceof OracleAnswer.Direction direction) {
      return directionObjection(matrix, direction.x(), checkpoint);
    }
    if (answer instanceof OracleAnswer.Multipliers multipliers) {
      return multiplierObjection(matrix, multipliers.y(), checkpoint);
    }
    return Optional.empty();
  }

  private static Optional<String> directionObjection(
      IntegerMatrix matrix, List<BigInteger> x, Runnable checkpoint) {
    if (x.size() != matrix.columns()) {
      return Optional.of("x has " + x.size() + " entries for " + matrix.columns() + " columns");
    }
    for (int i = 0; i < matrix.rows(); i++) {
      checkpoint.run();
      BigInteger sum = BigInteger.ZERO;
      for (int j = 0; j < x.size(); j++) {
        sum = sum.add(matrix.get(i, j).multiply(x.get(j)));
      }
      if (sum.signum() <= 0) {
        return Optional.of("row " + i + " is not positive at x");
      }
    }
    return Optional.empty();
  }

  private static Optional<String> multiplierObjection(
      IntegerMatrix matrix, List<BigInteger> y, Runnable checkpoint) {
    if (y.size() != matrix.rows()) {
      return Optional.of("y has " + y.size() + " entries for " + matrix.rows() + " rows");
    }
    if (y.stream().anyMatch(weight -> weight.signum() < 0)) {
      return Optional.of("y has a negative entry");
    }
    if (y.stream().allMatch(weight -> weight.signum() == 0)) {
      return Optional.of("y is zero");
    }
    for (int j = 0; j < matrix.columns(); j++) {
      checkpoint.run();
      BigInteger sum = BigInteger.ZERO;
      for (int i = 0; i < y.size(); i++) {
        sum = sum.add(matrix.get(i, j).multiply(y.get(i)));
      }
      if (sum.signum() != 0) {
        return Optional.of("the rows weighted by y do not cancel in column " + j);
      }
    }
    return Optional.empty();
  }
}
