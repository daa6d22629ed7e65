package dev.farkas.solver.branch.search;

import dev.farkas.api.Fact;
import dev.farkas.basis.internal.tableau.Verdict;
import dev.farkas.solver.branch.deduce.ColumnBound;
import dev.farkas.solver.branch.deduce.Deduction;
import dev.farkas.solver.branch.deduce.Domain;
import dev.farkas.solver.branch.deduce.Propagator;
import dev.farkas.solver.branch.relax.Basis;
import dev.farkas.solver.branch.relax.Relaxation;

/**
 * Reliability branching: it goes by the pseudocosts, but first tries both branches of a column of
 * which too little is known. A branch that fails then is proven away.
 *
 * @see "Achterberg, Koch and Martin, Operations Research Letters 33(1), 2005"
 */
final class Brancher {
  /** Says that a trial tightened a bound, so that the node must be solved again. */
  static final int TIGHTENED = -1;

  private static final int RELIABLE = 4;

  /** The trials end after so many that beat no earlier one. */
  private static final int LOOKAHEAD = 8;

  private static final long FREE_PIVOTS = 20_000;

  private final SearchState state;
  private final Domain domain;
  private final Pseudocosts pseudocosts;
  private final Relaxation relaxation;
  private final Propagator propagator;
  private final Bounder bounder;

  /** The cost of one unit of the formulation's objective, in which pseudocosts outlive it. */
  private final double costUnit;

  Brancher(Stage stage) {
    state = stage.state;
    domain = state.domain;
    pseudocosts = state.pseudocosts;
    relaxation = stage.relaxation;
    propagator = stage.propagator;
    bounder = stage.bounder;
    costUnit = stage.costUnit;
  }

  /**
   * Returns the place of the best among the fractional columns, or {@link #TIGHTENED}.
   *
   * @param values of those columns
   */
  int choose(Bounder.Fractional solution, double[] values, Basis basis, boolean allowsTrials) {
    int[] columns = solution.columns();
    double[] scores = new double[columns.length];
    for (int k = 0; k < scores.length; k++) {
      int j = columns[k];
      scores[k] =
          pseudocosts.score(
              j, pseudocosts.gain(j, values[k], false), pseudocosts.gain(j, values[k], true));
    }
    boolean mayTry =
        allowsTrials
            && columns.length > 1
            && state.branchingPivots
                < (state.isNeighbourhood() ? FREE_PIVOTS / 20 : FREE_PIVOTS)
                    + state.nodePivots() / 2;
    int best = -1;
    int fruitless = 0;
    boolean tried = false;
    boolean[] seen = new boolean[columns.length];
    for (int turn = 0; turn < columns.length && fruitless < LOOKAHEAD; turn++) {
      int k = bestUnseen(scores, seen);
      if (mayTry && pseudocosts.observations(columns[k]) < RELIABLE) {
        double down = trial(columns[k], values[k], false, solution.value(), basis);
        double up = down < 0 ? down : trial(columns[k], values[k], true, solution.value(), basis);
        if (up < 0) {
          return TIGHTENED;
        }
        scores[k] = pseudocosts.score(columns[k], down, up);
        tried = true;
      } else if (!tried) {
        return k;
      }
      fruitless++;
      if (best < 0 || scores[k] > scores[best]) {
        best = k;
        fruitless = 0;
      }
    }
    return best;
  }

  private static int bestUnseen(double[] scores, boolean[] seen) {
    int best = -1;
    for (int k = 0; k < scores.length; k++) {
      if (!seen[k] && (best < 0 || scores[k] > scores[best])) {
        best = k;
      }
    }
    seen[best] = true;
    return best;
  }

  /**
   * Returns what a few pivots gain in one branch; or -1 if it failed, and the other was applied.
   */
  private double trial(int column, double value, boolean up, double objective, Basis basis) {
    long before = state.budget.pivots();
    int start = domain.trailSize();
    ColumnBound branch = domain.branch(column, Math.floor(value), up);
    domain.apply(branch);
    Deduction conflict = propagator.run(start);
    Fact contradiction = conflict == null ? null : conflict.fact();
    double gain = 0;
    if (contradiction == null) {
      long mean = state.nodePivots() / (state.nodes + 10);
      Verdict.Kind kind =
          relaxation.solve(bounder.cutoffValue(), Math.max(20, Math.min(200, 2 * mean)));
      double reached = relaxation.value();
      gain = Math.max(0, reached - objective) * costUnit;
      if (kind == Verdict.Kind.INFEASIBLE || !bounder.isPromising(reached)) {
        contradiction = bounder.refute(kind, false);
      } else if (kind == Verdict.Kind.OPTIMAL && relaxation.fractional().length == 0) {
        state.incumbent.offer(relaxation.point);
      }
      if (kind != Verdict.Kind.INFEASIBLE) {
        pseudocosts.noteGain(column, up, Pseudocosts.distance(value, up), gain);
      }
    }
    pseudocosts.noteBranch(column, up, domain.trailSize() - start, contradiction != null);
    domain.undoTo(start);
    relaxation.load(basis);
    state.branchingPivots += state.budget.pivots() - before;
    if (contradiction != null) {
      domain.exclude(start, contradiction, branch, domain.branch(column, Math.floor(value), !up));
      return -1;
    }
    return gain >= 0 ? gain : 0;
  }
}
