package dev.farkas.solver.branch.presolve.model;

import dev.farkas.linalg.internal.number.Ratio;

/** Gives the columns that a reduction removed their values, once all later ones have. */
@FunctionalInterface
public interface Undo {
  void restore(Ratio[] point);

  /** The same for a point of the relaxation, where an integer column need not be whole. */
  default void restoreRelaxed(Ratio[] point) {
    restore(point);
  }

  static Undo fixing(int column, Ratio value) {
    return point -> point[column] = value;
  }
}
