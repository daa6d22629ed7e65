package dev.farkas.walk.internal.sparse;

import dev.farkas.api.Move;
import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.basis.internal.tableau.Tableau;
import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.linalg.internal.dense.NullSpace;
import dev.farkas.linalg.internal.dense.SparseRow;
import dev.farkas.linalg.internal.sparse.Entries;
import dev.farkas.linalg.internal.sparse.WorkVector;
import dev.farkas.walk.internal.steer.ProjectedDescent;
import dev.farkas.walk.internal.steer.Slacks;
import dev.farkas.walk.internal.steer.Walker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The face that a few edges of a vertex span, as a small program of its own. A coordinate is the
 * distance gone along one edge. The rows are the bounds of the freed variables, and of the basic
 * ones that the edges move.
 */
final class EdgeFace {
  /** An entry of an edge up to this size is taken for rounding. */
  private static final double NEGLIGIBLE = 1e-9;

  /**
   * What a row of the face stands for.
   *
   * @param position that of a basic variable, or -1 for a freed one
   * @param side where the variable is when the row is tight
   */
  record Bound(int variable, int position, BasisStatus side) {}

  private final Tableau tableau;
  private final WorkVector column;

  /** The basic variables' rates along the edges, as (position, coordinate, rate). */
  private final Entries rates = new Entries();

  private final int[] countAt;
  private final int[] placeOf;
  private final List<Bound> bounds = new ArrayList<>();
  private final List<SparseRow> rows = new ArrayList<>();
  private final BitSet tightAtStart = new BitSet();
  private double[] room = new double[64];
  private int[] freed = new int[0];

  /** How much each freed variable changes for a unit of its coordinate. */
  private double[] stride = new double[0];

  private double[] point = new double[0];
  private BitSet held = new BitSet();

  EdgeFace(Tableau tableau) {
    this.tableau = tableau;
    column = new WorkVector(tableau.rows);
    countAt = new int[tableau.rows];
    placeOf = new int[tableau.rows];
  }

  /** Becomes the face in which these nonbasic variables may move the way that they gain. */
  void span(int[] variables) {
    freed = variables;
    stride = new double[freed.length];
    point = new double[freed.length];
    bounds.clear();
    rows.clear();
    tightAtStart.clear();
    rates.count = 0;
    for (int k = 0; k < freed.length; k++) {
      addEdge(k, freed[k]);
    }
    addBasicRows();
  }

  private void addEdge(int k, int j) {
    column.clear();
    tableau.addColumn(j, 1, column);
    tableau.factor.solve(column);
    double length = Math.sqrt(1 + column.squaredNorm());
    stride[k] = (tableau.reducedCost[j] < 0 ? 1 : -1) / length;
    for (int e = 0; e < column.count; e++) {
      int i = column.index[e];
      if (Math.abs(column.value[i]) > NEGLIGIBLE) {
        rates.add(i, k, -stride[k] * column.value[i]);
      }
    }
    if (tableau.status[j] != BasisStatus.AT_ZERO) {
      tightAtStart.set(rows.size());
      addRow(new Bound(j, -1, tableau.status[j]), SparseRow.unit(k), 0);
      double range = tableau.upper[j] - tableau.lower[j];
      if (range < Double.POSITIVE_INFINITY) {
        BasisStatus far = stride[k] > 0 ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
        addRow(new Bound(j, -1, far), SparseRow.unit(k).negated(), range * length);
      }
    }
  }

  private void addBasicRows() {
    int[] moved = new int[Math.min(rates.count, tableau.rows)];
    int count = 0;
    for (int e = 0; e < rates.count; e++) {
      if (countAt[rates.row[e]]++ == 0) {
        placeOf[rates.row[e]] = count;
        moved[count++] = rates.row[e];
      }
    }
    int[][] indices = new int[count][];
    double[][] values = new double[count][];
    for (int place = 0; place < count; place++) {
      indices[place] = new int[countAt[moved[place]]];
      values[place] = new double[countAt[moved[place]]];
    }
    for (int e = rates.count - 1; e >= 0; e--) {
      int slot = --countAt[rates.row[e]];
      indices[placeOf[rates.row[e]]][slot] = rates.column[e];
      values[placeOf[rates.row[e]]][slot] = rates.value[e];
    }
    for (int place = 0; place < count; place++) {
      addBounds(moved[place], new SparseRow(indices[place], values[place]));
    }
  }

  /** A variable out of bounds has one row, which stops it where its violation ends. */
  private void addBounds(int position, SparseRow rise) {
    int j = tableau.basic[position];
    double aboveLower = tableau.basicValue[position] - tableau.basicLower[position];
    double belowUpper = tableau.basicUpper[position] - tableau.basicValue[position];
    if (aboveLower < Double.POSITIVE_INFINITY && belowUpper >= 0) {
      addRow(
          new Bound(j, position, BasisStatus.AT_LOWER),
          aboveLower < 0 ? rise.negated() : rise,
          Math.abs(aboveLower));
    }
    if (belowUpper < Double.POSITIVE_INFINITY && aboveLower >= 0) {
      addRow(
          new Bound(j, position, BasisStatus.AT_UPPER),
          belowUpper < 0 ? rise : rise.negated(),
          Math.abs(belowUpper));
    }
  }

  private void addRow(Bound bound, SparseRow row, double slack) {
    if (rows.size() == room.length) {
      room = Arrays.copyOf(room, 2 * room.length);
    }
    room[rows.size()] = slack;
    rows.add(row);
    bounds.add(bound);
  }

  /** Walks from the vertex to a lower one, or tells that it found a ray instead. */
  boolean walk(Walker walker, BiConsumer<Move.Kind, BitSet> observer) {
    double[] cost = new double[freed.length];
    Arrays.setAll(cost, k -> stride[k] * tableau.reducedCost[freed[k]]);
    Dense.normalize(cost);
    Slacks slacks =
        new Slacks(rows.toArray(new SparseRow[0]), Arrays.copyOf(room, rows.size()), point);
    NullSpace whole = new NullSpace(freed.length, freed.length);
    ProjectedDescent descent = new ProjectedDescent(walker, slacks, whole, cost, -1, observer);
    descent.startOn(tightAtStart, true);
    if (descent.run() == ProjectedDescent.End.RAY) {
      return false;
    }
    descent.active().crossToVertex(slacks);
    held = descent.active().members();
    return true;
  }

  int[] freed() {
    return freed;
  }

  Bound bound(int row) {
    return bounds.get(row);
  }

  /** Returns the bounds that hold the point after the walk. */
  List<Bound> tightBounds() {
    return held.stream().mapToObj(bounds::get).toList();
  }

  /** Returns the values of all variables at the point where the walk stands. */
  double[] values() {
    double[] values = tableau.values();
    for (int k = 0; k < freed.length; k++) {
      values[freed[k]] += stride[k] * point[k];
    }
    for (int e = 0; e < rates.count; e++) {
      values[tableau.basic[rates.row[e]]] += rates.value[e] * point[rates.column[e]];
    }
    return values;
  }
}
