package dev.farkas.solver.slidejump.convex;

import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.dense.Equilibration;
import dev.farkas.linalg.internal.dense.SparseRow;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.walk.internal.exact.Polyhedron;
import dev.farkas.walk.internal.steer.UnitRows;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The halfspaces as doubles see them: rows of length 1, in columns scaled by powers of two. */
final class ScaledHalfspaces {
  private static final int MOST_ROWS_TO_FIT = 4096;

  private final int[] exponents;
  private final UnitRows rows;
  private final boolean wide;

  ScaledHalfspaces(Polyhedron polyhedron, Curvature curvature, Runnable checkpoint) {
    int columns = polyhedron.columns();
    long flat = curvature.rows().stream().filter(row -> row.nonzeros() == 0).count();
    wide = 2 * (polyhedron.size() + flat) < columns && curvature.isDiagonal();
    exponents =
        wide ? jacobiScales(curvature) : equilibrationScales(polyhedron, curvature, checkpoint);
    rows =
        UnitRows.of(
            polyhedron.normals(IntStream.range(0, polyhedron.size())),
            Equilibration.ofColumns(exponents),
            checkpoint);
  }

  /** Returns the scales that make the objective's level sets round. */
  private static int[] jacobiScales(Curvature curvature) {
    return curvature.rows().stream()
        .mapToInt(
            row ->
                row.nonzeros() == 0
                    ? 0
                    : (row.denominator().bitLength() - row.numerator(0).bitLength()) / 2)
        .toArray();
  }

  /** Returns the scales that bring the entries of each row together. */
  private static int[] equilibrationScales(
      Polyhedron polyhedron, Curvature curvature, Runnable checkpoint) {
    int stride = 1 + polyhedron.size() / Math.max(MOST_ROWS_TO_FIT, 16 * polyhedron.columns());
    List<IntegerRow> sample =
        new ArrayList<>(
            polyhedron.normals(IntStream.iterate(0, i -> i < polyhedron.size(), i -> i + stride)));
    curvature.rows().forEach(row -> sample.add(IntegerRow.numerators(row)));
    Equilibration scale = Equilibration.of(sample, polyhedron.columns(), checkpoint);
    return IntStream.range(0, polyhedron.columns()).map(scale::column).toArray();
  }

  /** Returns the bit length of the largest scaled entry; rows scale by +1, and points by -1. */
  private int top(IntegerRow row, int sign) {
    int top = Integer.MIN_VALUE;
    for (int k = 0; k < row.indices().length; k++) {
      top = Math.max(top, row.values()[k].bitLength() + sign * exponents[row.indices()[k]]);
    }
    return top == Integer.MIN_VALUE ? 0 : top;
  }

  private double[] scaled(IntegerRow row, BigInteger denominator, int sign, int shift) {
    double[] values = new double[row.indices().length];
    for (int k = 0; k < values.length; k++) {
      values[k] =
          Doubles.quotient(
              row.values()[k], denominator, shift + sign * exponents[row.indices()[k]]);
    }
    return values;
  }

  /** Returns any row in the scaled columns, times 2^shift. */
  SparseRow scaled(SparseVector vector, int shift) {
    IntegerRow row = IntegerRow.numerators(vector);
    return new SparseRow(row.indices(), scaled(row, vector.denominator(), 1, shift));
  }

  /** Returns about the logarithm of a row's largest scaled entry; minus infinity if it has none. */
  double logSize(SparseVector vector) {
    return vector.nonzeros() == 0
        ? Double.NEGATIVE_INFINITY
        : top(IntegerRow.numerators(vector), 1) - vector.denominator().bitLength();
  }

  /** Returns a direction in the scaled columns, at any length. */
  double[] heading(BigInteger[] direction) {
    IntegerRow row = IntegerRow.ofDense(direction);
    return new SparseRow(row.indices(), scaled(row, BigInteger.ONE, -1, -top(row, -1)))
        .toDense(columns());
  }

  /** Tells whether the rows span so few of the columns that a walk should keep to their span. */
  boolean isWide() {
    return wide;
  }

  int columns() {
    return exponents.length;
  }

  int exponent(int column) {
    return exponents[column];
  }

  UnitRows rows() {
    return rows;
  }
}
