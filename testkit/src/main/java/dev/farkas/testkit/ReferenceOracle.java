package dev.farkas.testkit;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.OracleContext;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Solves Gx ≥ 1 in a {@link DenseTableau}. */
final class ReferenceOracle implements FeasibilityOracle {
  @Override
  public String id() {
    return "reference";
  }

  @Override
  public String description() {
    return "A naive exact oracle for tiny matrices";
  }

  @Override
  public boolean isComplete() {
    return true;
  }

  @Override
  public OracleAnswer decide(IntegerMatrix matrix, OracleContext context) {
    List<Halfspace> system = new ArrayList<>();
    for (int i = 0; i < matrix.rows(); i++) {
      BigInteger[] row = matrix.row(i);
      system.add(
          new Halfspace(
              FractionArrays.of(row.length, j -> BigFraction.of(row[j])), BigFraction.ONE));
    }
    DenseTableau tableau = DenseTableau.feasibility(system, matrix.columns(), context);
    return tableau.status == DenseTableau.Status.OPTIMAL
        ? new OracleAnswer.Direction(List.of(FractionArrays.rational(tableau.x()).numerators()))
        : new OracleAnswer.Multipliers(List.of(FractionArrays.rational(tableau.y()).numerators()));
  }
}
