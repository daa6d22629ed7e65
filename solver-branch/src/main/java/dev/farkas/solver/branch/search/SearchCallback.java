package dev.farkas.solver.branch.search;

import dev.farkas.solver.branch.domain.row.Lemma;

/** Takes what a search finds out. */
interface SearchCallback {
  /** Takes a contradiction or a lower side of the cost, which rests on none of its branches. */
  void conclude(Lemma lemma);

  /** Tells whether anyone wants a bound before the search has ended. */
  default boolean wantsBounds() {
    return false;
  }

  /** Hears about how the costs stand, and tells whether that seems enough to stop at. */
  default boolean report(long nodes, double best, double bound) {
    return false;
  }

  /** Tells whether what has been concluded is enough to stop at. */
  default boolean isGapReached() {
    return false;
  }
}
