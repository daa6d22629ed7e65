package dev.farkas.api;

import dev.farkas.api.trusted.linear.OutcomeCheck;
import dev.farkas.api.trusted.oracle.OracleCheck;
import dev.farkas.api.trusted.svm.SvmCheck;
import java.util.Optional;

/**
 * Checks certificates in integer arithmetic, which no solver shares.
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
    return OutcomeCheck.single().objection(program, outcome, checkpoint);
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
    return OracleCheck.objection(matrix, answer, () -> {});
  }
}
