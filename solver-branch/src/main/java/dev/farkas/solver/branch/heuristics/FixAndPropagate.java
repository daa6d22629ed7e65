package dev.farkas.solver.branch.heuristics;

import dev.farkas.solver.branch.domain.Propagator;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.plugins.Locks;

/** Builds a point with no relaxation, by one rule for the order and the values after another. */
public final class FixAndPropagate implements MethodHeuristic {
  private enum Rule {
    /** Switches on the cheapest column that is left, which suits assignments. */
    GREEDY,
    /** Goes through the columns as the model has them, which is often in the order of time. */
    IN_ORDER,
    /** Switches off the dearest column that is left, which suits covers. */
    STINGY,
    RANDOM_LOOSE,
    RANDOM_UP
  }

  private int calls;

  @Override
  public Method method() {
    return Method.FIX_AND_PROPAGATE;
  }

  @Override
  public boolean isReady(SearchView view) {
    // Its rules know nothing of what the continuous columns will cost.
    return !view.hasPoint() || (calls < 3 && !view.isMostlyContinuous());
  }

  @Override
  public boolean search(SearchView view) {
    Rule[] rules = Rule.values();
    Rule rule = rules[calls % rules.length];
    double noise = calls++ < rules.length ? 1e-3 : 0.5;
    int[] order = view.integersBy(j -> key(view, rule, j) * (1 + noise * view.random.nextDouble()));
    new Fixing(view, order, j -> value(view, rule, j)).offerOrRepair();
    return false;
  }

  private static double key(SearchView view, Rule rule, int column) {
    return switch (rule) {
      case GREEDY -> view.cost[column] + 0.5;
      case IN_ORDER -> column;
      case STINGY -> -Math.abs(view.cost[column]) - 1;
      case RANDOM_LOOSE, RANDOM_UP -> view.random.nextDouble();
    };
  }

  private static double value(SearchView view, Rule rule, int column) {
    Propagator rows = view.program.propagator;
    return switch (rule) {
      case GREEDY, RANDOM_UP -> view.end(column, view.domain.isBinary(column));
      case IN_ORDER, STINGY -> view.end(column, view.cost[column] < 0);
      case RANDOM_LOOSE ->
          view.end(
              column,
              Locks.goesUp(rows.locks(column, true), rows.locks(column, false), view.cost[column]));
    };
  }
}
