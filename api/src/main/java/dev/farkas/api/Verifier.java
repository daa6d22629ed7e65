package dev.farkas.api;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * Checks certificates in integer arithmetic, sharing no code with any solver.
 *
 * <p>Cost: one multiplication for each nonzero coefficient and vector checked.
 */
public final class Verifier {
  private Verifier() {}

  /** Tells whether an outcome's evidence holds. A stopped outcome claims only its point. */
  public static boolean accepts(LinearProgram program, Outcome outcome) {
    return objection(program, outcome).isEmpty();
  }

  /** Returns the first thing wrong with an outcome's evidence, or nothing if it holds. */
  public static Optional<String> objection(LinearProgram program, Outcome outcome) {
    return objection(program, outcome, () -> {});
  }

  /** The same, but runs a checkpoint before each row, which may throw to abandon a long check. */
  public static Optional<String> objection(
      LinearProgram program, Outcome outcome, Runnable checkpoint) {
    return new OutcomeCheck(program, null, checkpoint).objection(outcome);
  }

  /** Returns the first thing wrong with a machine's evidence, or nothing if it holds. */
  public static Optional<String> objection(SvmProblem problem, SvmOutcome outcome) {
    return objection(problem, outcome, () -> {});
  }

  /** Likewise, calling a checkpoint for each point and passing on whatever it throws. */
  public static Optional<String> objection(
      SvmProblem problem, SvmOutcome outcome, Runnable checkpoint) {
    return new SvmCheck(problem, checkpoint).objection(outcome);
  }

  /** Returns the first thing wrong with a soft margin's evidence, at the cost that it states. */
  public static Optional<String> objection(SvmProblem problem, SoftMarginOutcome outcome) {
    return objection(problem, outcome, () -> {});
  }

  /** Likewise, calling a checkpoint for each point and passing on whatever it throws. */
  public static Optional<String> objection(
      SvmProblem problem, SoftMarginOutcome outcome, Runnable checkpoint) {
    return new SvmCheck(problem, checkpoint).objection(outcome);
  }

  /** Tells whether an oracle's answer holds. An undecided answer claims nothing. */
  public static boolean accepts(IntegerMatrix matrix, OracleAnswer answer) {
    return objection(matrix, answer).isEmpty();
  }

  /** Returns the first thing wrong with an oracle's answer, or nothing if it holds. */
  public static Optional<String> objection(IntegerMatrix matrix, OracleAnswer answer) {
    return objection(matrix, answer, () -> {});
  }

  static Optional<String> objection(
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
