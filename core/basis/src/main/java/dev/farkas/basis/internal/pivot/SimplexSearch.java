package dev.farkas.basis.internal.pivot;

import dev.farkas.basis.internal.refine.BasisSearch;
import dev.farkas.basis.internal.refine.ScaledProgram;
import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.basis.internal.tableau.IterationBudget;
import dev.farkas.basis.internal.tableau.PivotRow;
import dev.farkas.basis.internal.tableau.SearchStatus;
import dev.farkas.basis.internal.tableau.Tableau;
import java.util.Arrays;

/** The search in doubles: the dual and primal methods in turn, until neither has work left. */
public final class SimplexSearch implements BasisSearch {
  private static final double TOLERANCE = 1e-7;
  private static final double POLISH = 1e-10;
  private static final double PERTURBATION = 5e-7;

  /** A row that misses its bounds by less than this many tolerances is no proof of anything. */
  private static final double DOUBTFUL = 100;

  private static final int MOST_TURNS = 12;
  private static final int MOST_BOUND_SHIFTS = 100;
  private static final double FREE_BOX = 1000;

  private final boolean revised;
  private final Tableau tableau;
  private final IterationBudget budget;
  private final PivotRow row;
  private final DualSimplex dual;
  private final PrimalSimplex primal;

  /** The program being searched, of which the tableau has working copies. */
  private final double[] lower;

  private final double[] upper;
  private final double[] cost;

  /** The tolerance in force, which the methods raise if they cannot meet it. */
  private double tolerance;

  public SimplexSearch(ScaledProgram program) {
    this(
        program.tableau,
        program.budget,
        program.lower,
        program.upper,
        program.cost,
        program.isRevised());
  }

  /**
   * Searches the program of these bounds and costs, which its caller may change between searches.
   *
   * @param revised whether a warm start is likely to be a few pivots from the end
   */
  public SimplexSearch(
      Tableau tableau,
      IterationBudget budget,
      double[] lower,
      double[] upper,
      double[] cost,
      boolean revised) {
    this.tableau = tableau;
    this.budget = budget;
    this.lower = lower;
    this.upper = upper;
    this.cost = cost;
    this.revised = revised;
    row = new PivotRow(tableau);
    dual = new DualSimplex(tableau, row, budget);
    primal = new PrimalSimplex(tableau, row, budget);
  }

  /** Catches up with a change of the tableau's matrix. */
  public void readMatrix() {
    row.readMatrix();
  }

  /** Readies the dual method for {@link #resume}, from the tableau's basis and working costs. */
  public void takeUp() {
    dual.takeUp(TOLERANCE);
  }

  /** Goes back to a copy of an iterate that {@link #resume} had reached. */
  public void restore(Tableau copy) {
    tableau.copy(copy);
    dual.resumeFromCopy();
  }

  /** Carries the new bounds of so many columns into the dual method's iterate. */
  public void moveBounds(int[] changed, int count) {
    dual.moveBounds(changed, count, lower, upper);
  }

  /** Runs the dual method alone, and gives up as stalled once the objective passes a limit. */
  public SearchStatus resume(double limit) {
    return dual.resume(limit);
  }

  /** Returns the working objective that {@link #resume} has reached. */
  public double objective() {
    return dual.objective();
  }

  @Override
  public SearchStatus solve(boolean warm) {
    tableau.refactor();
    tableau.computeValues();
    tableau.computeReducedCosts();
    if (!warm || !tableau.isPrimalFeasible(TOLERANCE)) {
      if (!warm || !tableau.weighed) {
        dual.computeWeights();
        tableau.weighed = true;
      }
      if (warm) {
        prepareDual();
      } else {
        runDualOnImpliedBounds();
      }
      tableau.computeValues();
    }
    SearchStatus status = alternate(TOLERANCE, false);
    if (status.kind() != SearchStatus.Kind.OPTIMAL || tolerance > TOLERANCE) {
      return status;
    }
    budget.limit(100 + tableau.rows);
    return alternate(POLISH, false);
  }

  /**
   * Makes the basis of an unfinished search dual feasible for the true costs, by the primal method
   * on bounds that are widened to hold it. Tells whether that worked.
   *
   * @param margin by which the reduced costs of columns with one bound are to be on its side
   */
  public boolean regainDualFeasibility(double margin) {
    tableau.setCosts(cost);
    for (int j = 0; j < tableau.structurals; j++) {
      int open = (Double.isInfinite(lower[j]) ? 1 : 0) - (Double.isInfinite(upper[j]) ? 1 : 0);
      tableau.cost[j] += open * margin * (1 + Math.abs(cost[j])) * budget.jitter();
    }
    tableau.refactor();
    tableau.computeReducedCosts();
    flipToDualFeasible();
    return tableau.isDualFeasible(POLISH) || primal.run(POLISH).kind() == SearchStatus.Kind.OPTIMAL;
  }

  /** Runs the dual method on bounds that suit it better: implied ones added, huge ones left out. */
  private void runDualOnImpliedBounds() {
    double[] trueLower = lower.clone();
    double[] trueUpper = upper.clone();
    ScaledProgram.dropHugeBounds(lower, upper);

    ImpliedBounds.close(tableau.columns, lower, upper);
    tableau.setBounds(lower, upper);
    prepareDual();
    dual.run(TOLERANCE, false);
    System.arraycopy(trueLower, 0, lower, 0, lower.length);
    System.arraycopy(trueUpper, 0, upper, 0, upper.length);
    tableau.setBounds(lower, upper);
  }

  private void prepareDual() {
    boolean needsPhaseOne = flipToDualFeasible();
    // A few pivots seldom stall, and perturbed costs would leave the primal method as many again.
    if (!revised || needsPhaseOne) {
      dual.perturb(PERTURBATION);
    }
    if (needsPhaseOne) {
      phaseOne();
    }
  }

  @Override
  public SearchStatus refine() {
    tableau.refactor();
    tableau.computeValues();
    return alternate(1e-9, true);
  }

  private boolean isBoxed(int j) {
    return upper[j] - lower[j] < DualSimplex.WIDEST_FLIP;
  }

  /** Puts boxed variables on the side that their costs want, and tells if any other has a gain. */
  private boolean flipToDualFeasible() {
    boolean gains = false;
    for (int j = 0; j < tableau.variables; j++) {
      if (tableau.gain(j) > TOLERANCE) {
        if (isBoxed(j)) {
          tableau.flip(j);
        } else {
          gains = true;
        }
      }
    }
    return gains;
  }

  /**
   * Minimises the dual infeasibilities, by the dual method on a program in which every variable is
   * boxed. Any that remain are shifted away afterwards, and left to the primal method.
   */
  private void phaseOne() {
    double[] least = new double[lower.length];
    double[] most = new double[lower.length];
    for (int j = 0; j < least.length; j++) {
      if (Double.isInfinite(lower[j]) && Double.isInfinite(upper[j])) {
        least[j] = -FREE_BOX;
        most[j] = FREE_BOX;
      } else if (!isBoxed(j)) {
        least[j] = upper[j] < -lower[j] ? -1 : 0;
        most[j] = least[j] + 1;
      }
    }
    tableau.setBounds(least, most);
    dual.run(TOLERANCE, true);
    tableau.setBounds(lower, upper);
    for (int j = 0; j < least.length; j++) {
      if (tableau.status[j] != BasisStatus.BASIC) {
        tableau.setStatus(j, BasisStatus.AT_ZERO);
      }
    }
    tableau.refactor();
    tableau.computeReducedCosts();
    flipToDualFeasible();
  }

  /**
   * Alternates the methods, each of which clears up the shifts of the other.
   *
   * @param recentre whether to move the origin to the current solution between them, so that a long
   *     step of one does not leave the other to chase its rounding errors
   */
  private SearchStatus alternate(double wanted, boolean recentre) {
    tolerance = wanted;
    for (int turn = 0; turn < MOST_TURNS; turn++) {
      if (!tableau.isPrimalFeasible(tolerance)) {
        SearchStatus status = runDual();
        tolerance = dual.tolerance;
        if (status.kind() != SearchStatus.Kind.OPTIMAL) {
          return status;
        }
      }
      tableau.setCosts(cost);
      tableau.computeReducedCosts();
      if (tableau.isDualFeasible(tolerance)) {
        return SearchStatus.OPTIMAL;
      }
      if (recentre) {
        System.arraycopy(tableau.reducedCost, 0, cost, 0, cost.length);
        tableau.setCosts(cost);
      }
      SearchStatus status = primal.run(tolerance);
      tolerance = primal.tolerance;
      tableau.setBounds(lower, upper);
      tableau.computeValues();
      if (status.kind() != SearchStatus.Kind.OPTIMAL || tableau.isPrimalFeasible(tolerance)) {
        return status;
      }
      if (recentre) {
        centreBounds();
      }
    }
    return SearchStatus.STALLED;
  }

  private void centreBounds() {
    double[] values = tableau.values();
    Arrays.setAll(lower, j -> lower[j] - values[j]);
    Arrays.setAll(upper, j -> upper[j] - values[j]);
    tableau.setBounds(lower, upper);
    tableau.computeValues();
  }

  /**
   * Runs the dual method, shifting bounds that are missed by so little that only exact values can
   * tell.
   */
  private SearchStatus runDual() {
    SearchStatus status = dual.run(tolerance, false);
    for (int k = 0; k < MOST_BOUND_SHIFTS && status.kind() == SearchStatus.Kind.INFEASIBLE; k++) {
      int j = status.variable();
      double value = tableau.values()[j];
      if (Math.max(lower[j] - value, value - upper[j]) > DOUBTFUL * tolerance) {
        break;
      }
      lower[j] = Math.min(lower[j], value);
      upper[j] = Math.max(upper[j], value);
      tableau.setBounds(lower, upper);
      status = dual.run(tolerance, false);
    }
    return status;
  }
}
