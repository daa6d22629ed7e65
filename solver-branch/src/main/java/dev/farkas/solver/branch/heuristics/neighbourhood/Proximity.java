package dev.farkas.solver.branch.heuristics.neighbourhood;

import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.heuristics.MethodHeuristic;
import dev.farkas.solver.branch.heuristics.SearchView;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.presolve.model.Model;
import dev.farkas.solver.branch.presolve.model.Postsolve;
import dev.farkas.solver.branch.proof.Objective;
import dev.farkas.solver.branch.proof.Steps;
import java.util.ArrayList;
import java.util.List;

/**
 * Looks for the point nearest to the centre in the columns that are at a bound there, among those
 * that beat the best one.
 *
 * @see "Fischetti and Monaci, Journal of Heuristics 20(6), 2014"
 */
public final class Proximity implements MethodHeuristic {
  @Override
  public Method method() {
    return Method.PROXIMITY;
  }

  @Override
  public boolean isReady(SearchView view) {
    return view.centre().length > 0;
  }

  @Override
  public boolean search(SearchView view) {
    Model model = view.program.model;
    double[] centre = view.centre();
    double[] away = new double[view.integers.length];
    for (int k = 0; k < away.length; k++) {
      int j = view.integers[k];
      double value = view.allowed(j, centre[j]);
      away[k] = value == view.domain.lower[j] ? 1 : value == view.domain.upper[j] ? -1 : 0;
    }
    List<LinearRow> rows = new ArrayList<>(model.rows());
    LinearRow cutoff = view.program.cutoff.row();
    if (cutoff != null) {
      rows.add(cutoff);
    }
    Terms distance = Terms.nonzero(view.integers, away, away.length, model.integer());
    double[] nearest =
        view.services.minimise(
            new Model(
                model.integer(),
                model.bounds(),
                rows,
                List.of(),
                model.conditionals(),
                Objective.of(distance, Steps.off()),
                Postsolve.NONE));
    if (nearest.length > 0) {
      view.program.completion.offer(nearest);
    }
    return nearest.length == 0 && view.meter.isSpent();
  }
}
