package dev.farkas.basis.internal.refine;

import dev.farkas.basis.internal.tableau.SearchStatus;

/** A method that looks for an optimal basis in doubles, and leaves it in the tableau. */
public interface BasisSearch {
  /**
   * Searches from a basis that may be far from optimal.
   *
   * @param warm whether it comes from a start, and not from a crash
   */
  SearchStatus solve(boolean warm);

  /** Searches from a basis whose faults the program now magnifies. */
  SearchStatus refine();
}
