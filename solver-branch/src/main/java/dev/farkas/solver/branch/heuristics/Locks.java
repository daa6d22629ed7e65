package dev.farkas.solver.branch.heuristics;

import dev.farkas.solver.branch.domain.Propagator;
import dev.farkas.solver.branch.method.Method;

/** Fixes each column the way that fewer rows resist, those with the most such rows first. */
public final class Locks extends OneShotHeuristic {

  @Override
  public Method method() {
    return Method.LOCKS;
  }

  @Override
  void attempt(SearchView view) {
    Propagator rows = view.program.propagator;
    int[] order = view.integersBy(j -> -Math.max(rows.locks(j, true), rows.locks(j, false)));
    new Fixing(view, order, j -> looseValue(view, j)).offerOrRepair();
  }

  /** Returns the bound that fewer rows resist, or if they tie the cheaper one. */
  static double looseValue(SearchView view, int column) {
    Propagator rows = view.program.propagator;
    int moreUpLocks = rows.locks(column, true) - rows.locks(column, false);
    return view.end(column, moreUpLocks == 0 ? view.cost[column] < 0 : moreUpLocks < 0);
  }
}
