package dev.farkas.solver.branch.heuristics;

import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.presolve.model.Restriction;
import java.util.List;

/**
 * A guess, and the weighted sum of the amounts by which it breaks the rows. The last row is the
 * objective, which must beat a cutoff.
 */
final class Violations {
  private static final double TOLERANCE = 1e-6;

  final double[] point;
  final int objectiveRow;
  final IndexSet broken;

  /** The columns whose move could lower the objective. */
  final IndexSet costly;

  /** The entries that it has passed over. */
  long work;

  private final SearchView view;
  private final SparseMatrix columns;
  private final Terms[] terms;
  private final double[] activity;
  private final double[] lower;
  private final double[] upper;
  private final double[] weight;

  /** By row, the size of a usual violation. */
  private final double[] unit;

  private double[] breakpoints = new double[16];
  private double[] slopes = new double[16];

  Violations(SearchView view) {
    this.view = view;
    columns = view.columns();
    List<LinearRow> rows = view.program.model.rows();
    objectiveRow = rows.size();
    point = new double[view.cost.length];
    terms = new Terms[objectiveRow + 1];
    activity = new double[terms.length];
    lower = new double[terms.length];
    upper = new double[terms.length];
    weight = new double[terms.length];
    unit = new double[terms.length];
    broken = new IndexSet(terms.length);
    costly = new IndexSet(point.length);
    for (int i = 0; i < terms.length; i++) {
      boolean isRow = i < objectiveRow;
      terms[i] = isRow ? rows.get(i).terms : view.program.model.objective().terms();
      lower[i] = isRow ? rows.get(i).lower : Double.NEGATIVE_INFINITY;
      upper[i] = isRow ? rows.get(i).upper : Double.POSITIVE_INFINITY;
      double sum = 0;
      for (int k = 0; k < terms[i].size(); k++) {
        sum += Math.abs(terms[i].values[k]) * view.program.relaxation.unit[terms[i].columns[k]];
      }
      unit[i] = sum == 0 ? 1 : sum / terms[i].size();
      weight[i] = 1 / unit[i];
    }
  }

  /** Takes the allowed values nearest to a guess, which may be empty. */
  void moveTo(double[] guess) {
    for (int j = 0; j < point.length; j++) {
      point[j] = view.allowed(j, guess.length == 0 ? 0 : guess[j]);
      noteCost(j);
    }
    for (int i = 0; i < terms.length; i++) {
      activity[i] = terms[i].dot(point);
      note(i);
    }
    work += columns.nonzeros() + point.length;
  }

  Terms terms(int row) {
    return terms[row];
  }

  double objective() {
    return activity[objectiveRow];
  }

  void setCutoff(double most) {
    upper[objectiveRow] = most;
    note(objectiveRow);
  }

  /** Counts the broken rows other than the objective. */
  int brokenRows() {
    return broken.size() - (broken.contains(objectiveRow) ? 1 : 0);
  }

  boolean isTooHigh(int row) {
    return activity[row] > upper[row];
  }

  private double violation(int row, double at) {
    return at < lower[row] ? lower[row] - at : at > upper[row] ? at - upper[row] : 0;
  }

  private void note(int row) {
    double allowed =
        terms[row].integral ? 0.5 : TOLERANCE * unit[row] * (row == objectiveRow ? 0 : 1);
    broken.set(row, violation(row, activity[row]) > allowed);
  }

  private void noteCost(int j) {
    double cost = view.cost[j];
    costly.set(
        j,
        cost > 0 ? point[j] > view.domain.lower[j] : cost < 0 && point[j] < view.domain.upper[j]);
  }

  /** Returns how much a step of a column lowers the sum. */
  double gain(int column, double step) {
    double gain = gainIn(objectiveRow, view.cost[column] * step);
    for (int e = columns.start[column], end = columns.start[column + 1]; e < end; e++) {
      gain += gainIn(columns.index[e], columns.value[e] * step);
    }
    work += columns.length(column) + 3;
    return gain;
  }

  private double gainIn(int row, double change) {
    return weight[row] * (violation(row, activity[row]) - violation(row, activity[row] + change));
  }

  /** Returns the step of a column in one direction that lowers the sum most, and is not 0. */
  double jump(int column, int direction) {
    Domain domain = view.domain;
    double room =
        direction > 0 ? domain.upper[column] - point[column] : point[column] - domain.lower[column];
    if (domain.integer[column] && room <= 1) {
      return direction * room;
    }
    int length = columns.length(column);
    if (breakpoints.length < 2 * length + 2) {
      breakpoints = new double[4 * length + 4];
      slopes = new double[breakpoints.length];
    }
    int count = 0;
    double slope = 0;
    double firstMend = room;
    for (int k = 0; k <= length; k++) {
      int i = k < length ? columns.index[columns.start[column] + k] : objectiveRow;
      double a =
          direction * (k < length ? columns.value[columns.start[column] + k] : view.cost[column]);
      if (a == 0) {
        continue;
      }
      double mends = ((a > 0 ? lower : upper)[i] - activity[i]) / a;
      double breaks = ((a > 0 ? upper : lower)[i] - activity[i]) / a;
      double rate = weight[i] * Math.abs(a);
      if (mends > 0 && broken.contains(i)) {
        slope -= rate;
        firstMend = Math.min(firstMend, mends);
        breakpoints[count] = mends;
        slopes[count++] = rate;
      }
      if (breaks <= 0) {
        slope += rate;
      } else if (breaks < room) {
        breakpoints[count] = breaks;
        slopes[count++] = rate;
      }
    }
    work += 4L * length + 10;
    double best = Math.min(room, slope < 0 ? lowestPoint(slope, count) : firstMend);
    if (domain.integer[column] && best != Math.rint(best)) {
      double below = Math.floor(best);
      boolean isBelow =
          below > 0 && gain(column, direction * below) > gain(column, direction * (below + 1));
      best = isBelow ? below : below + 1;
    }
    return best < Restriction.LARGEST_VALUE ? direction * best : 0;
  }

  /** Passes the breakpoints in ascending order, until the sum no longer falls. */
  private double lowestPoint(double firstSlope, int count) {
    double slope = firstSlope;
    double reached = 0;
    for (int left = count; left > 0 && slope < 1e-12 * firstSlope; left--) {
      int least = 0;
      for (int k = 1; k < left; k++) {
        least = breakpoints[k] < breakpoints[least] ? k : least;
      }
      work += left;
      reached = breakpoints[least];
      slope += slopes[least];
      breakpoints[least] = breakpoints[left - 1];
      slopes[least] = slopes[left - 1];
    }
    return reached;
  }

  /** Moves a column, and adds the rows that are broken afterwards to a set. */
  void move(int column, double step, IndexSet hurt) {
    point[column] += step;
    for (int e = columns.start[column], end = columns.start[column + 1]; e < end; e++) {
      shift(columns.index[e], columns.value[e] * step, hurt);
    }
    shift(objectiveRow, view.cost[column] * step, hurt);
    noteCost(column);
    work += 3L * columns.length(column) + 10;
  }

  private void shift(int row, double change, IndexSet hurt) {
    double before = violation(row, activity[row]);
    activity[row] += change;
    note(row);
    hurt.set(
        row,
        broken.contains(row) && (hurt.contains(row) || violation(row, activity[row]) > before));
  }

  /** Makes each broken row count for more, and the objective only if all the others hold. */
  void raiseWeights() {
    for (int k = 0; k < broken.size(); k++) {
      int i = broken.get(k);
      weight[i] += i == objectiveRow && broken.size() > 1 ? 0 : 1 / unit[i];
    }
    work += broken.size();
  }
}
