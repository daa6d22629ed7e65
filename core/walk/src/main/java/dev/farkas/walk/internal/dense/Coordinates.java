package dev.farkas.walk.internal.dense;

import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.dense.Equilibration;
import dev.farkas.linalg.internal.dense.RoundedElimination;
import dev.farkas.linalg.internal.dense.RowBasis;
import dev.farkas.linalg.internal.dense.WideElimination;
import dev.farkas.linalg.internal.exact.ExactSystem;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.walk.internal.exact.Polyhedron;
import dev.farkas.walk.internal.steer.UnitRows;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Coordinates in which doubles can tell the rows apart, and the rows of length 1 in them. As a rule
 * the coordinates are the scaled columns. If the rows agree in so many leading bits that doubles
 * lose the matrix's rank, the coordinates are the values of some of the rows instead. That is 10 to
 * 30 times as fast.
 */
final class Coordinates {
  /** A coordinate is 2^exponent · row·x. */
  record Axis(IntegerRow row, int exponent) {}

  private static final int BITS_THAT_DOUBLES_RESOLVE = 24;
  private static final double WELL_APART = 1e-7;
  private static final double MOST_WORK_FOR_RANK = 2e9;

  private final List<Axis> axes = new ArrayList<>();

  private final UnitRows rows;
  private final int columns;

  Coordinates(Polyhedron polyhedron, Runnable checkpoint) {
    columns = polyhedron.columns();
    List<IntegerRow> exact =
        new ArrayList<>(polyhedron.normals(IntStream.range(0, polyhedron.size())));
    exact.add(polyhedron.cost());

    Equilibration scale = Equilibration.of(exact, columns, checkpoint);
    int hiddenRank = rankHiddenFromDoubles(exact, scale, checkpoint);
    if (hiddenRank == 0) {
      for (int j = 0; j < columns; j++) {
        axes.add(new Axis(IntegerRows.unit(j), -scale.column(j)));
      }
      rows = UnitRows.of(exact, scale, checkpoint);
    } else {
      RowBasis basis =
          WideElimination.basis(
              exact, columns, scale, new int[exact.size()], hiddenRank, checkpoint);
      for (int pivot : basis.pivots()) {
        axes.add(new Axis(exact.get(pivot), scale.row(exact.get(pivot))));
      }
      double[][] combinations = basis.allCombinations();
      int[] all = IntStream.range(0, axes.size()).toArray();
      rows = new UnitRows(exact.size());
      for (int i = 0; i < exact.size(); i++) {
        rows.set(i, all, combinations[i], scale.row(exact.get(i)));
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

  int dimension() {
    return axes.size();
  }

  Axis axis(int index) {
    return axes.get(index);
  }

  /** Returns the halfspaces' normals, and after them the cost. */
  UnitRows rows() {
    return rows;
  }

  /** Returns the exact displacement that has these coordinates, in units of 2^unit. */
  RationalVector displacement(double[] coordinates, int unit, Runnable checkpoint) {
    RationalVector values =
        UnitRows.unscaled(coordinates, dimension(), k -> unit - axes.get(k).exponent);
    RationalVector solved =
        ExactSystem.factor(axes.stream().map(Axis::row).toList(), columns, checkpoint)
            .solve(values.numerators());
    return RationalVector.of(
        solved.numerators(), solved.denominator().multiply(values.denominator()));
  }
}
