package dev.farkas.solver.bisection.internal;

import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Sense;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.walk.internal.exact.Polyhedron;
import dev.farkas.walk.internal.exact.Position;
import dev.farkas.walk.internal.exact.Projection;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The papers' working form: minimise the last variable t over free variables and rows Ax ≥ b that
 * all have the same positive coefficient of t, the last one or two of which add up to t ≥ 0.
 *
 * <p>Lowering t brings every row nearer by the same amount. So the rows closest to an interior
 * point x are those that are tight at its <em>corner</em> z, the boundary point straight below it.
 */
final class WorkingForm {
  private final Polyhedron polyhedron;
  private final RationalVector floor;
  private final Runnable checkpoint;

  private WorkingForm(Polyhedron polyhedron, RationalVector floor, Runnable checkpoint) {
    this.polyhedron = polyhedron;
    this.floor = floor;
    this.checkpoint = checkpoint;
  }

  /** Recognises the form, as {@code lift} and {@code normalize} write it. */
  static Optional<WorkingForm> of(LinearProgram program, Runnable checkpoint) {
    if (!hasTheShape(program)) {
      return Optional.empty();
    }
    Polyhedron polyhedron = new Polyhedron(program);
    for (int i = 0; i < polyhedron.size(); i++) {
      checkpoint.run();
      Ratio own = slope(polyhedron, i);
      if (own.signum() <= 0 || own.compare(slope(polyhedron, 0)) != 0) {
        return Optional.empty();
      }
    }
    return floorOfLast(1, polyhedron, checkpoint)
        .or(() -> floorOfLast(2, polyhedron, checkpoint))
        .map(multipliers -> new WorkingForm(polyhedron, multipliers, checkpoint));
  }

  private static boolean hasTheShape(LinearProgram program) {
    SparseVector cost = program.cost();
    return program.sense() == Sense.MINIMIZE
        && cost.nonzeros() == 1
        && cost.index(0) == program.columns().size() - 1
        && cost.numerator(0).signum() > 0
        && program.columns().stream().allMatch(column -> column.bounds().equals(Interval.FREE))
        && program.rows().stream()
            .allMatch(row -> row.sides().lower().isPresent() && row.sides().upper().isEmpty());
  }

  private static Ratio slope(Polyhedron polyhedron, int row) {
    return new Ratio(tCoefficient(polyhedron, row), polyhedron.get(row).factor());
  }

  private static BigInteger tCoefficient(Polyhedron polyhedron, int row) {
    IntegerRow normal = polyhedron.get(row).normal();
    int last = normal.indices().length - 1;
    return last >= 0 && normal.indices()[last] == polyhedron.columns() - 1
        ? normal.values()[last]
        : BigInteger.ZERO;
  }

  /** Returns multipliers on the last few rows that prove t ≥ 0. */
  private static Optional<RationalVector> floorOfLast(
      int count, Polyhedron polyhedron, Runnable checkpoint) {
    int first = polyhedron.size() - count;
    if (first < 0) {
      return Optional.empty();
    }
    int[] rows = IntStream.range(first, polyhedron.size()).toArray();
    Projection split = polyhedron.projectCost(IntStream.of(rows), checkpoint);
    RationalVector weights = split.weights();
    boolean proves =
        split.isZero()
            && IntStream.range(0, count).allMatch(k -> weights.signum(k) > 0)
            && IntegerRows.isZero(polyhedron.sides(IntStream.of(rows)));
    return proves
        ? Optional.of(
            RationalVector.of(polyhedron.scatter(rows, weights::numerator), weights.denominator()))
        : Optional.empty();
  }

  boolean hasUnitRows() {
    for (int i = 0; i < polyhedron.size(); i++) {
      checkpoint.run();
      BigInteger[] entries = polyhedron.get(i).normal().values();
      BigInteger factor = polyhedron.get(i).factor();
      if (!BigMath.dot(entries, entries).equals(BigMath.multiply(factor, factor))) {
        return false;
      }
    }
    return true;
  }

  Polyhedron polyhedron() {
    return polyhedron;
  }

  /** Returns the column of t. */
  int tColumn() {
    return polyhedron.columns() - 1;
  }

  /** Returns how far t must fall before a row is tight, times the point's denominator. */
  Ratio distance(Position position, int row) {
    return new Ratio(position.slack(row), tCoefficient(polyhedron, row));
  }

  /** Returns the boundary point that differs from any point in t alone. */
  Position cornerAt(RationalVector point) {
    Position position = new Position(polyhedron, point, checkpoint);
    Ratio least = distance(position, 0);
    for (int i = 1; i < polyhedron.size(); i++) {
      checkpoint.run();
      least = distance(position, i).isLess(least) ? distance(position, i) : least;
    }
    BigInteger denominator = BigMath.multiply(least.denominator(), point.denominator());
    return position.moved(up(), new Ratio(least.numerator().negate(), denominator));
  }

  /** Returns the direction in which only t rises. */
  BigInteger[] up() {
    return IntegerRows.dense(IntegerRows.unit(tColumn()), polyhedron.columns());
  }

  /** Tells whether a row is one of those that add up to t ≥ 0. */
  boolean isFloor(int row) {
    return floor.signum(row) != 0;
  }

  /** Returns t. */
  Ratio height(RationalVector point) {
    return new Ratio(point.numerator(tColumn()), point.denominator());
  }

  /** Returns the binary logarithm of |t|. */
  double logHeight(Position position) {
    RationalVector point = position.point();
    return Doubles.log2(point.numerator(tColumn())) - Doubles.log2(point.denominator());
  }

  boolean isOnFloor(Position position) {
    return position.point().signum(tColumn()) == 0;
  }

  /** Returns the outcome at a feasible point with t = 0. */
  Outcome optimalOnFloor(Position position) {
    return polyhedron.optimal(position.point(), floor);
  }
}
