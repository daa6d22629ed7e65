package dev.farkas.api;

import dev.farkas.api.trusted.oracle.OracleCheck;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** Asks oracles in turn until one decides, and holds each to its word. */
final class OracleChain {
  private final List<FeasibilityOracle> oracles;
  private final Tally tally;

  OracleChain(List<FeasibilityOracle> oracles, Tally tally) {
    this.oracles = oracles;
    this.tally = tally;
  }

  OracleAnswer decide(IntegerMatrix matrix, OracleContext context) {
    StringJoiner excuses = new StringJoiner("; ").setEmptyValue("no oracle is installed");
    for (FeasibilityOracle oracle : oracles) {
      context.checkpoint();
      tally.oracleCall(oracle.id());
      OracleAnswer answer = checkedAnswer(oracle, matrix, context);
      if (!(answer instanceof OracleAnswer.Undecided undecided)) {
        return answer;
      }
      excuses.add(oracle.id() + ": " + undecided.why());
    }
    throw new StoppedException(
        StopReason.ORACLE_UNDECIDED,
        "the oracle chain left a "
            + matrix.rows()
            + "x"
            + matrix.columns()
            + " question undecided ("
            + excuses
            + "); end the chain with a complete oracle");
  }

  Suggestion suggest(DoubleMatrix matrix, OracleContext context) {
    for (FeasibilityOracle oracle : oracles) {
      context.checkpoint();
      tally.oracleCall(oracle.id());
      Suggestion suggestion = PluginException.guard(oracle, () -> oracle.suggest(matrix, context));
      if (suggestion.kind() != Suggestion.Kind.UNDECIDED && isUsable(oracle, matrix, suggestion)) {
        return suggestion;
      }
    }
    return Suggestion.undecided();
  }

  private static boolean isUsable(
      FeasibilityOracle oracle, DoubleMatrix matrix, Suggestion suggestion) {
    double[] values = suggestion.values();
    int size = suggestion.kind() == Suggestion.Kind.DIRECTION ? matrix.columns() : matrix.rows();
    if (values.length != size) {
      throw new PluginException(
          oracle, "suggested " + values.length + " values where " + size + " belong", null);
    }
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  static OracleAnswer checkedAnswer(
      FeasibilityOracle oracle, IntegerMatrix matrix, OracleContext context) {
    OracleAnswer answer = PluginException.guard(oracle, () -> oracle.decide(matrix, context));
    Optional<String> objection = OracleCheck.objection(matrix, answer, context::checkpoint);
    if (objection.isPresent()) {
      throw new PluginException(oracle, "gave a wrong answer: " + objection.get(), null);
    }
    return answer;
  }
}
