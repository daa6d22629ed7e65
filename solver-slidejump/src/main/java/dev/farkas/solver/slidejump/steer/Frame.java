package dev.farkas.solver.slidejump.steer;

import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.Doubles;
import dev.farkas.linalg.internal.ExactSystem;
import dev.farkas.linalg.internal.IntegerRow;
import dev.farkas.linalg.internal.cone.Dense;
import dev.farkas.linalg.internal.cone.Equilibration;
import dev.farkas.linalg.internal.cone.IntegerRows;
import dev.farkas.linalg.internal.cone.RoundedElimination;
import dev.farkas.linalg.internal.cone.RowBasis;
import dev.farkas.linalg.internal.cone.WideElimination;
import dev.farkas.solver.slidejump.internal.Polyhedron;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Coordinates in which doubles can tell the rows apart, and the rows of length 1 in them. As a rule
 * the coordinates are the scaled columns. If the rows agree in so many leading bits that doubles
 * lose the matrix's rank, the coordinates are the values of some of the rows instead.
 */
final class Frame {
  /** A coordinate is 2^exponent · row·x. */
  record Axis(IntegerRow row, int exponent) {}

  private static final int BITS_THAT_DOUBLES_RESOLVE = 24;
  private static final double WELL_APART = 1e-7;
  private static final double MOST_WORK_FOR_RANK = 2e9;

  private final List<Axis> axes = new ArrayList<>();

  /** The halfspaces' normals, then the cost. */
  private final FloatRow[] rows;

  private final double[] logScales;
  private final int columns;

  Frame(Polyhedron polyhedron, Runnable checkpoint) {
    columns = polyhedron.columns();
    List<IntegerRow> exact =
        new ArrayList<>(polyhedron.normals(IntStream.range(0, polyhedron.size())));
    exact.add(polyhedron.cost());
    rows = new FloatRow[exact.size()];
    logScales = new double[exact.size()];
    Equilibration scale = Equilibration.of(exact, columns);
    int hiddenRank = rankHiddenFromDoubles(exact, scale, checkpoint);
    if (hiddenRank == 0) {
      for (int j = 0; j < columns; j++) {
        axes.add(new Axis(IntegerRows.unit(j), -scale.column(j)));
      }
      for (int i = 0; i < rows.length; i++) {
        IntegerRow row = exact.get(i);
        set(i, row.indices(), scale.scaled(row), scale.row(row));
      }
    } else {
      RowBasis basis =
          WideElimination.basis(
              exact, columns, scale, new int[rows.length], hiddenRank, checkpoint);
      for (int pivot : basis.pivots()) {
        axes.add(new Axis(exact.get(pivot), scale.row(exact.get(pivot))));
      }
      double[][] combinations = basis.allCombinations();
      int[] all = IntStream.range(0, axes.size()).toArray();
      for (int i = 0; i < rows.length; i++) {
        set(i, all, combinations[i], scale.row(exact.get(i)));
      }
    }
  }

  /** Returns the exact rank if doubles see a lower one, and else 0. */
  private int rankHiddenFromDoubles(
      List<IntegerRow> exact, Equilibration scale, Runnable checkpoint) {
    if (WideElimination.longestEntry(exact) <= BITS_THAT_DOUBLES_RESOLVE
        || (double) columns * columns * exact.size() > MOST_WORK_FOR_RANK) {
      return 0;
    }
    double[][] image = exact.stream().map(scale::scaledDense).toArray(double[][]::new);
    int seen =
        new RoundedElimination(image, columns, new int[image.length], WELL_APART, checkpoint)
            .rank();
    int rank = seen == columns ? seen : ExactSystem.factor(exact, columns, checkpoint).rank();
    return rank > seen ? rank : 0;
  }

  private void set(int i, int[] indices, double[] values, int exponent) {
    double length = Dense.normalize(values);
    rows[i] = new FloatRow(indices, values);
    logScales[i] = exponent - (length == 0 ? 0 : Math.log(length) / Math.log(2));
  }

  int dimension() {
    return axes.size();
  }

  Axis axis(int index) {
    return axes.get(index);
  }

  /** Returns the number of halfspaces, which is also the index of the cost. */
  int size() {
    return rows.length - 1;
  }

  FloatRow row(int index) {
    return rows[index];
  }

  /** Returns the logarithm of the factor from the exact row to {@link #row}. */
  double logScale(int index) {
    return logScales[index];
  }

  /** Returns the exact displacement that has these coordinates, in units of 2^unit. */
  RationalVector displacement(double[] coordinates, int unit, Runnable checkpoint) {
    RationalVector exact = Doubles.exact(Arrays.copyOf(coordinates, dimension()));
    int lift = Math.max(0, axes.stream().mapToInt(axis -> axis.exponent - unit).max().orElse(0));
    BigInteger[] rhs = new BigInteger[dimension()];
    Arrays.setAll(rhs, k -> exact.numerator(k).shiftLeft(lift + unit - axes.get(k).exponent));
    RationalVector solved =
        ExactSystem.factor(axes.stream().map(Axis::row).toList(), columns, checkpoint).solve(rhs);
    return RationalVector.of(
        solved.numerators(), solved.denominator().multiply(exact.denominator()).shiftLeft(lift));
  }
}
