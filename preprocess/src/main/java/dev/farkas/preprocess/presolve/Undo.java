package dev.farkas.preprocess.presolve;

/** Carries evidence from the program after one reduction to the program before it. */
interface Undo {
  /** Restores a point or a ray. */
  default void restoreColumns(Values x) {}

  /** Restores duals, as when minimising, or Farkas multipliers. */
  default void restoreRows(Values y) {}
}
