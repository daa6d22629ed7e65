package dev.farkas.oracle.kaczmarz;

import dev.farkas.api.DoubleMatrix;
import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.OracleContext;
import dev.farkas.api.Suggestion;
import dev.farkas.linalg.internal.dense.ConeCertificates;
import dev.farkas.linalg.internal.dense.Dense;
import java.util.Arrays;
import java.util.Optional;

/** A floating-point search, and how it answers both of an oracle's questions. */
abstract class KaczmarzOracle implements FeasibilityOracle {
  /** Returns a direction or weights for the matrix behind a cone. */
  abstract Suggestion search(UnitCone cone, OracleContext context);

  @Override
  public final OracleAnswer decide(IntegerMatrix matrix, OracleContext context) {
    ConeCertificates exact = ConeCertificates.of(matrix, context::checkpoint);
    Suggestion found = suggest(exact.image(), matrix.columns(), context);
    if (found.kind() == Suggestion.Kind.UNDECIDED) {
      return new OracleAnswer.Undecided("its budget of projections ran out");
    }
    Optional<OracleAnswer> proven =
        found.kind() == Suggestion.Kind.DIRECTION
            ? exact.direction(found.values())
            : exact.multipliers(found.values());
    return proven.orElse(new OracleAnswer.Undecided("doubles are too coarse for this matrix"));
  }

  @Override
  public final Suggestion suggest(DoubleMatrix matrix, OracleContext context) {
    double[][] rows = new double[matrix.rows()][];
    int[] exponents = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = matrix.row(i);
      exponents[i] = Math.getExponent(Dense.largest(rows[i]));
      Dense.scale(rows[i], Math.scalb(1.0, -exponents[i]));
    }
    Suggestion found = suggest(rows, matrix.columns(), context);
    if (found.kind() != Suggestion.Kind.MULTIPLIERS) {
      return found;
    }
    double[] weights = found.values();
    int lowest = Double.MAX_EXPONENT;
    for (int i = 0; i < weights.length; i++) {
      lowest = weights[i] > 0 ? Math.min(lowest, exponents[i]) : lowest;
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] = Math.scalb(weights[i], lowest - exponents[i]);
    }
    return Suggestion.multipliers(weights);
  }

  private Suggestion suggest(double[][] rows, int columns, OracleContext context) {
    if (rows.length == 0) {
      return Suggestion.direction(new double[columns]);
    }
    double[] zeroRows =
        Arrays.stream(rows).mapToDouble(row -> Dense.largest(row) == 0 ? 1 : 0).toArray();
    if (Dense.largest(zeroRows) > 0) {
      return Suggestion.multipliers(zeroRows);
    }
    return search(new UnitCone(rows, context), context);
  }
}
