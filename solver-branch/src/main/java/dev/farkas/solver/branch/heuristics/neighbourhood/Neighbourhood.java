package dev.farkas.solver.branch.heuristics.neighbourhood;

import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.heuristics.MethodHeuristic;
import dev.farkas.solver.branch.heuristics.SearchView;
import dev.farkas.solver.branch.presolve.model.Restriction;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import java.util.Arrays;

/**
 * Large neighbourhood search: fixes most integer columns, and searches the rest with proofs off.
 * The share that stays free grows while such parts are searched to their end, and else shrinks.
 *
 * @see "Hendel, Mathematical Programming Computation 14, 2022"
 */
abstract class Neighbourhood implements MethodHeuristic {
  private static final double FIRST_SHARE = 0.1;
  private static final double LEAST_STEP = 0.15;
  private static final double MOST_SHARE = 0.95;
  private static final int LEAST_FREE = 4;

  /** A search that ends within this share of its allowance was far too small. */
  private static final double QUICK = 0.25;

  private static final double QUICK_STEP = 1.5;

  /** After so many searches in a row that ran out or found nothing, each may take longer. */
  private static final int PATIENCE = 4;

  /**
   * Which columns to fix, and where.
   *
   * @param order those to leave free first
   * @param natural how many of them to leave free at first, or 0 for a share
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Plan(int[] order, double[] values, int natural) {}

  private double share = Double.NaN;
  private int calls;
  private int fruitless;

  /** Returns what to fix. It may put other bounds on the trail. */
  abstract Plan plan(SearchView view);

  @Override
  public final boolean search(SearchView view) {
    long allowance = view.meter.left();
    Plan plan = plan(view);
    int size = Math.max(1, plan.order.length);
    if (Double.isNaN(share)) {
      share = plan.natural > 0 ? Math.min(0.6, (double) plan.natural / size) : FIRST_SHARE;
    }
    share = Math.max(share, Math.min(0.5, Math.max(LEAST_FREE, Math.sqrt(size)) / size));
    fix(view, plan, (int) Math.ceil(share * size), plan.order.length);
    double before = view.program.cutoff.value();
    boolean wasExhausted = explore(view);
    boolean improved = view.program.cutoff.value() < before;
    double step = 1 + Math.max(LEAST_STEP, 1 / Math.sqrt(++calls));
    double used = 1 - (double) view.meter.left() / allowance;
    double growth = !wasExhausted ? 1 / step : used < QUICK ? Math.max(QUICK_STEP, step) : step;
    double odds = share / (1 - share) * (improved && used >= QUICK ? Math.sqrt(growth) : growth);
    share = Math.min(MOST_SHARE, odds / (1 + odds));
    fruitless = improved ? 0 : fruitless + (wasExhausted ? 0 : 1);
    return !wasExhausted && !improved && fruitless % PATIENCE == 0;
  }

  /** Searches within the bounds on the trail, and tells whether it got to the end. */
  private static boolean explore(SearchView view) {
    NodeProgram program = view.program;
    LinearRow cutoff = program.cutoff.row();
    if (cutoff != null
        && cutoff.fitsDoubles()
        && (program.propagator.scan(cutoff) != null || program.propagate() != null)) {
      return true;
    }
    return view.services.searchSubMip(
        Restriction.of(program.model, view.domain.lower, view.domain.upper, view.meter));
  }

  /** Fixes a stretch of the order, from its end, but for the columns that propagation refuses. */
  private static void fix(SearchView view, Plan plan, int from, int to) {
    int start = view.domain.trailSize();
    for (int k = from; k < to; k++) {
      int j = plan.order[k];
      view.fix(j, view.allowed(j, plan.values[j]));
    }
    view.meter.checkpoint(500L * Math.max(0, to - from));
    if (view.program.propagate() != null) {
      view.domain.undoTo(start);
      if (to - from > 1 && !view.meter.isSpent()) {
        fix(view, plan, (from + to) / 2, to);
        fix(view, plan, from, (from + to) / 2);
      }
    }
  }

  /** Returns those of some columns that are above their lower bounds at the centre. */
  static int[] support(SearchView view, int[] columns) {
    double[] centre = view.centre();
    return Arrays.stream(columns).filter(j -> centre[j] > view.domain.lower[j] + 0.5).toArray();
  }

  /** Returns a key that is low for a column that the relaxation would move at little cost. */
  static double reluctance(SearchView view, int column) {
    return (Math.abs(view.reducedCost[column]) + 1e-3) * (1 + view.random.nextDouble());
  }
}
