package dev.farkas.api;

import java.util.List;
import java.util.Optional;

/**
 * A round of cuts. Every cut holds at all nodes, so the bounds that it shows are the global ones.
 */
public interface CutView extends NodeView {
  /**
   * Has the verifier check a cut in the user's columns, and takes it if it cuts off the solution.
   * Tells whether it does. In a search that only {@linkplain CutSeparator#isGeneric() generic}
   * separators serve, it never does.
   *
   * @throws PluginException if the recipe does not give the cut, which ends the solve
   */
  boolean offer(Inequality cut, CutRecipe recipe);

  /** Returns the rows of the relaxation, presolved ones and cuts, that are tight or nearly so. */
  List<TightRow> tightRows();

  /**
   * Returns about the squared length of the weights that make a fractional column's tableau row.
   */
  double edgeWeight(int column);

  /** Begins a sum of the relaxation's rows, in place of the last. */
  RowSum sum();

  /** A row of the relaxation. Its coefficients are whole. */
  interface TightRow {
    /** Returns the number of its terms. */
    int size();

    /** Returns the column of a term. */
    int column(int term);

    /** Returns the coefficient of a term. */
    double coefficient(int term);

    /** Tells whether a term's column is an integer one. */
    boolean isInteger(int term);

    /** Returns a side, which may be infinite. */
    double side(boolean isLower);

    /** Tells whether the solution is at least as near to this side as to the other. */
    boolean faces(boolean isLower);
  }

  /**
   * A weighted sum. The search derives its cut by mixed-integer rounding, so that cannot be wrong.
   */
  interface RowSum {
    /** Adds a row of this round. */
    RowSum plus(double weight, TightRow row);

    /** Adds the rows that make the tableau's row of a fractional column. */
    RowSum plusTableauRow(int column);

    /** Offers the best rounding that Marchand and Wolsey's search finds, and tells if that cuts. */
    boolean round();

    /**
     * Returns it as a knapsack, to choose the rounding yourself; or nothing if no item is
     * fractional.
     *
     * @param isLower whether the sum is taken as at least its side, and so negated
     */
    Optional<Knapsack> knapsack(boolean isLower);
  }

  /**
   * A sum as: the weighted items, and some slack, are at most a capacity. An item is the distance
   * of an integer column from one of its bounds. Continuous columns have been replaced by their
   * variable bounds where they have any.
   */
  interface Knapsack {
    /** Returns the number of items. */
    int size();

    /** Returns the column of an item. */
    int column(int item);

    /** Returns its weight, which may be negative. */
    double weight(int item);

    /** Returns its value in the solution. */
    double value(int item);

    /** Returns its greatest value, which may be infinite. */
    double range(int item);

    /** Returns the capacity. */
    double capacity();

    /** Measures an item of finite range from its other bound, which negates its weight. */
    void complement(int item);

    /** Offers the deepest of its roundings by some positive divisors, and tells if that cuts. */
    boolean round(double... divisors);
  }
}
