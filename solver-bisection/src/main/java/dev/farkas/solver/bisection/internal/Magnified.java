package dev.farkas.solver.bisection.internal;

import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.Doubles;
import dev.farkas.linalg.internal.IntegerRow;
import dev.farkas.linalg.internal.Ratio;
import dev.farkas.linalg.internal.cone.Dense;
import dev.farkas.solver.slidejump.internal.Position;
import dev.farkas.solver.slidejump.steer.FloatRow;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A working form in doubles, seen from an exact centre. The unit of length is the centre's worst
 * violation, or its t if it is feasible. All columns share it, so angles stay the paper's.
 */
final class Magnified {
  private static final double FAR = 1e100;

  private final WorkingForm form;
  private final Position centre;
  private final FloatRow[] rows;
  private final double[] tilts;
  private final double[] slacks;
  private final int unit;

  Magnified(WorkingForm form, Position centre, Runnable checkpoint) {
    this.form = form;
    this.centre = centre;
    int size = form.polyhedron().size();
    rows = new FloatRow[size];
    tilts = new double[size];
    double[] logDistances = new double[size];
    double logDenominator = Position.log2(centre.point().denominator());
    for (int i = 0; i < size; i++) {
      checkpoint.run();
      double logLength = setRow(i, form.polyhedron().get(i).normal());
      logDistances[i] = Position.log2(centre.slack(i)) - logDenominator - logLength;
    }
    unit =
        (int)
            IntStream.range(0, size)
                .filter(centre::violates)
                .mapToDouble(i -> logDistances[i])
                .max()
                .orElse(form.logHeight(centre));
    slacks = new double[size];
    Arrays.setAll(
        slacks, i -> centre.slack(i).signum() * Math.min(FAR, Math.pow(2, logDistances[i] - unit)));
  }

  /** Stores a row with length 1, and returns the logarithm of the length it had. */
  private double setRow(int index, IntegerRow normal) {
    int bits = Arrays.stream(normal.values()).mapToInt(BigInteger::bitLength).max().orElseThrow();
    double[] values =
        Arrays.stream(normal.values())
            .mapToDouble(value -> Doubles.quotient(value, BigInteger.ONE, -bits))
            .toArray();
    double length = Dense.normalize(values);
    rows[index] = new FloatRow(normal.indices(), values);
    tilts[index] = values[values.length - 1];
    return bits + Math.log(length) / Math.log(2);
  }

  WorkingForm form() {
    return form;
  }

  /** Returns the shared rows, each of length 1. */
  FloatRow[] rows() {
    return rows;
  }

  /** Returns a row's coefficient of t. */
  double tilt(int row) {
    return tilts[row];
  }

  /** Returns a row's slack at the centre. */
  double slack(int row) {
    return slacks[row];
  }

  /** Returns t, in the program's units, at a point of this view. */
  double cost(double[] point) {
    return form.polyhedron().roughObjective(centre.point())
        + Math.scalb(point[form.vertical()], unit);
  }

  /** Returns a point of this view in the program's terms. */
  RationalVector exact(double[] point) {
    RationalVector shift =
        Doubles.exact(Arrays.stream(point).map(v -> Double.isFinite(v) ? v : 0).toArray());
    Ratio scale =
        new Ratio(
            BigInteger.ONE.shiftLeft(Math.max(0, unit)),
            shift.denominator().shiftLeft(Math.max(0, -unit)));
    return centre.ahead(shift.numerators(), scale);
  }
}
