package dev.farkas.solver.branch.heuristics;

/** Tries for a first point just once, since a second try would go the same way. */
abstract class OneShotHeuristic implements Heuristic {
  private boolean hasRun;

  abstract void attempt(SearchView view);

  @Override
  public final boolean isReady(SearchView view) {
    return !hasRun && !view.hasPoint();
  }

  @Override
  public final boolean search(SearchView view) {
    hasRun = true;
    attempt(view);
    return false;
  }
}
