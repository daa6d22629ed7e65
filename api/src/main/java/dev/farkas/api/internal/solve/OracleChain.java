package dev.farkas.api.internal.solve;

import dev.farkas.api.DoubleMatrix;
import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.OracleContext;
import dev.farkas.api.PluginException;
import dev.farkas.api.StopReason;
import dev.farkas.api.StoppedException;
import dev.farkas.api.Suggestion;
import dev.farkas.api.trusted.oracle.OracleCheck;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** Asks oracles in turn until one decides, and checks each answer. */
public final class OracleChain {
  private OracleChain() {}

  public static OracleAnswer decide(
      List<FeasibilityOracle> oracles,
      IntegerMatrix matrix,
      OracleContext context,
      SolveCounters counters) {
    StringJoiner excuses = new StringJoiner("; ").setEmptyValue("no oracle is installed");
    for (FeasibilityOracle oracle : oracles) {
      context.checkpoint();
      counters.oracleCall(oracle.id());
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

  public static Suggestion suggest(
      List<FeasibilityOracle> oracles,
      DoubleMatrix matrix,
      OracleContext context,
      SolveCounters counters) {
    for (FeasibilityOracle oracle : oracles) {
      context.checkpoint();
      counters.oracleCall(oracle.id());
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
    return Arrays.stream(values).allMatch(Double::isFinite);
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
