package dev.farkas.walk.internal.steer;

import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.linalg.internal.dense.Equilibration;
import dev.farkas.linalg.internal.dense.SparseRow;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.walk.internal.exact.Position;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Exact rows as doubles see them, each of length 1, and the distances of exact points to them. */
public final class UnitRows {
  /** A greater slack is cut down to this, so that products stay finite. */
  private static final double FAR = 1e100;

  private final SparseRow[] rows;
  private final double[] logScales;

  /** Makes room for so many rows, which are then {@linkplain #set set}. */
  public UnitRows(int size) {
    rows = new SparseRow[size];
    logScales = new double[size];
  }

  /** Rounds rows in scaled columns. */
  public static UnitRows of(List<IntegerRow> exact, Equilibration scale, Runnable checkpoint) {
    UnitRows rows = new UnitRows(exact.size());
    for (int i = 0; i < exact.size(); i++) {
      checkpoint.run();
      IntegerRow row = exact.get(i);
      rows.set(i, row.indices(), scale.scaled(row), scale.row(row));
    }
    return rows;
  }

  /** Returns the first coordinates exactly, the jth times 2^exponent(j), and 0 if it overflowed. */
  public static RationalVector unscaled(double[] coordinates, int size, IntUnaryOperator exponent) {
    RationalVector exact =
        Doubles.exact(
            Arrays.stream(coordinates, 0, size).map(x -> Double.isFinite(x) ? x : 0).toArray());
    int lift = Math.max(0, -IntStream.range(0, size).map(exponent).min().orElse(0));
    BigInteger[] entries = new BigInteger[size];
    Arrays.setAll(entries, j -> exact.numerator(j).shiftLeft(lift + exponent.applyAsInt(j)));
    return RationalVector.of(entries, exact.denominator().shiftLeft(lift));
  }

  /** Takes over a row whose values are the exact ones times 2^exponent. */
  public void set(int index, int[] indices, double[] values, int exponent) {
    double length = Dense.normalize(values);
    rows[index] = new SparseRow(indices, values);
    logScales[index] = exponent - (length == 0 ? 0 : Math.log(length) / Math.log(2));
  }

  public SparseRow row(int index) {
    return rows[index];
  }

  /** Returns the logarithm of the factor from the exact row to {@link #row}. */
  public double logScale(int index) {
    return logScales[index];
  }

  /** Returns the logarithm of the distance between a point and a halfspace's boundary. */
  public double logDistance(Position position, int row) {
    return Doubles.log2(position.slack(row))
        - Doubles.log2(position.point().denominator())
        + logScales[row];
  }

  /** Returns the lower quartile of the finite logarithms, or {@code none} if there are none. */
  public static double lowerQuartile(DoubleStream logs, double none) {
    double[] sorted = logs.filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0 ? none : sorted[sorted.length / 4];
  }

  /** Returns the logarithm of the worst violation, or minus infinity at a feasible point. */
  public double logViolation(Position position) {
    return IntStream.range(0, position.halfspaces())
        .filter(position::violates)
        .mapToDouble(i -> logDistance(position, i))
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /** Returns a halfspace's slack at a point, in units of 2^unit. */
  public double slack(Position position, int row, int unit) {
    int whole = (int) Math.floor(logScales[row]);
    double slack =
        Doubles.quotient(position.slack(row), position.point().denominator(), whole - unit);
    return Math.min(FAR, slack * Math.pow(2, logScales[row] - whole));
  }
}
