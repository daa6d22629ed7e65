package dev.farkas.basis.internal.pivot;

import dev.farkas.basis.internal.tableau.IterationBudget;
import dev.farkas.basis.internal.tableau.Tableau;
import dev.farkas.linalg.internal.sparse.WorkVector;

/**
 * Finds the basic variable that stops an entering one: of those that nearly come first, the one
 * with the largest pivot.
 *
 * @see "Harris, Mathematical Programming 5, 1973"
 */
public final class PrimalRatioTest {
  /** A variable that is not to be preferred. */
  public static final int NO_FAVOURITE = -1;

  private static final double LEAST_PIVOT = 1e-9;
  static final double LEAST_PUSH_PIVOT = 1e-6;
  private static final double FAVOUR = 1e3;

  private final Tableau tableau;
  private final WorkVector column;
  private double leastPivot = LEAST_PIVOT;

  /** Prepares for a vector that will hold each solved entering column. */
  public PrimalRatioTest(Tableau tableau, WorkVector column) {
    this.tableau = tableau;
    this.column = column;
  }

  /**
   * A push passes over small pivots: what it violates then is cheaper to mend than a poor basis.
   */
  public void setPushing(boolean pushing) {
    leastPivot = pushing ? LEAST_PUSH_PIVOT : LEAST_PIVOT;
  }

  /** Returns the room of a basic variable that falls at a positive rate or rises at a negative. */
  public double room(int position, double fall) {
    return fall > 0
        ? tableau.basicValue[position] - tableau.basicLower[position]
        : tableau.basicUpper[position] - tableau.basicValue[position];
  }

  /** Returns the longest step by a sign that leaves no bound by more than the tolerance. */
  public double reach(int sign, double tolerance) {
    double reach = Double.POSITIVE_INFINITY;
    for (int k = 0; k < column.count; k++) {
      int i = column.index[k];
      double fall = sign * column.value[i];
      if (Math.abs(fall) > leastPivot) {
        reach = Math.min(reach, Math.max(0, room(i, fall) + tolerance) / Math.abs(fall));
      }
    }
    return reach;
  }

  /** Returns the leaving position, or -1. A favourite variable wins with a smaller pivot too. */
  public int choose(int sign, double reach, int favourite) {
    int best = -1;
    double largest = 0;
    for (int k = 0; k < column.count; k++) {
      int i = column.index[k];
      double fall = sign * column.value[i];
      double size = Math.abs(fall);
      double merit = tableau.basic[i] == favourite ? FAVOUR * size : size;
      if (size > leastPivot && merit > largest && room(i, fall) / size <= reach) {
        largest = merit;
        best = i;
      }
    }
    return best;
  }

  /** Widens the bounds of the basic variables at random, which breaks ties. */
  public void perturb(double tolerance, IterationBudget budget) {
    for (int i = 0; i < tableau.rows; i++) {
      if (tableau.basicLower[i] < tableau.basicUpper[i]) {
        tableau.widen(i, 5 * tolerance * budget.jitter());
        tableau.widen(i, -5 * tolerance * budget.jitter());
      }
    }
  }
}
