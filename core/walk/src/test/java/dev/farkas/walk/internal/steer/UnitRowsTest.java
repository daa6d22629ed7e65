package dev.farkas.walk.internal.steer;

import static dev.farkas.walk.internal.Fixtures.NO_CHECKPOINT;
import static dev.farkas.walk.internal.Fixtures.at;
import static dev.farkas.walk.internal.Fixtures.inequalities;
import static dev.farkas.walk.internal.Fixtures.over;
import static dev.farkas.walk.internal.Fixtures.row;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.linalg.internal.dense.Equilibration;
import dev.farkas.linalg.internal.dense.SparseRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.walk.internal.exact.Polyhedron;
import java.math.BigInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Example;

class UnitRowsTest {
  static UnitRows unitRows(Polyhedron polyhedron) {
    return UnitRows.of(
        polyhedron.normals(IntStream.range(0, polyhedron.size())),
        Equilibration.ofColumns(new int[polyhedron.columns()]),
        NO_CHECKPOINT);
  }

  static SparseRow[] rows(Polyhedron polyhedron) {
    return IntStream.range(0, polyhedron.size())
        .mapToObj(unitRows(polyhedron)::row)
        .toArray(SparseRow[]::new);
  }

  static double[] unitCost(Polyhedron polyhedron) {
    return normalized(
        RationalVector.of(
            IntegerRows.dense(polyhedron.cost(), polyhedron.columns()), BigInteger.ONE));
  }

  static double[] normalized(RationalVector vector) {
    double[] values = vector.toDoubles();
    Dense.normalize(values);
    return values;
  }

  @Example
  void slacksAreDistancesInTheGivenUnit() {
    Polyhedron plane = new Polyhedron(inequalities(row(0, 0), row(300, 400, 4000)));
    UnitRows rows = unitRows(plane);
    assertArrayEquals(new double[] {0.6, 0.8}, rows.row(0).toDense(2), 1e-15);
    assertEquals(-2, rows.slack(at(plane, 0, 0), 0, 2), 1e-12);
    assertEquals(3, rows.logViolation(at(plane, 0, 0)), 1e-12);
    assertEquals(Double.NEGATIVE_INFINITY, rows.logViolation(at(plane, 0, 10)));
  }

  @Example
  void doublesGoBackExactlyAndAnOverflowCountsAsZero() {
    double[] coordinates = {0.75, 3, Double.NaN, 9};
    assertEquals(over(16, 3, 96, 0), UnitRows.unscaled(coordinates, 3, j -> 3 * j - 2));
  }
}
