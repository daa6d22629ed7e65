package dev.farkas.solver.simplex;

/** Where a variable stands in a basis. An array of these, structurals then logicals, is a basis. */
enum Standing {
  BASIC,
  AT_LOWER,
  AT_UPPER,
  /** Nonbasic with no bound. */
  AT_ZERO
}
