package dev.farkas.solver.branch.presolve;

import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.method.Methods;
import dev.farkas.solver.branch.method.WorkMeter;
import dev.farkas.solver.branch.presolve.columns.Divisibility;
import dev.farkas.solver.branch.presolve.columns.DominatedColumns;
import dev.farkas.solver.branch.presolve.columns.DualFixing;
import dev.farkas.solver.branch.presolve.columns.FixedColumns;
import dev.farkas.solver.branch.presolve.columns.ImpliedIntegers;
import dev.farkas.solver.branch.presolve.columns.Lattice;
import dev.farkas.solver.branch.presolve.columns.ParallelColumns;
import dev.farkas.solver.branch.presolve.columns.Substitution;
import dev.farkas.solver.branch.presolve.model.Model;
import dev.farkas.solver.branch.presolve.model.Workspace;
import dev.farkas.solver.branch.presolve.rows.CliqueMerging;
import dev.farkas.solver.branch.presolve.rows.CoefficientTightening;
import dev.farkas.solver.branch.presolve.rows.DominatedRows;
import dev.farkas.solver.branch.presolve.rows.ParallelRows;
import dev.farkas.solver.branch.presolve.rows.Probing;
import dev.farkas.solver.branch.presolve.rows.Propagation;
import dev.farkas.solver.branch.presolve.rows.RedundantSides;
import dev.farkas.solver.branch.proof.RootClosedException;
import org.jspecify.annotations.Nullable;

/**
 * Makes a program smaller and tighter, in exact arithmetic. It proves only that what is left
 * follows from what was given. That no optimum is lost needs no proof, since postsolve completes
 * each point and the verifier checks it.
 */
public final class Presolve {
  private static final int MOST_ROUNDS = 30;
  private static final int MOST_PASSES = 4;

  /** A round or a pass that changes a smaller share of the rows and columns is the last. */
  private static final double LEAST_IN_ROUND = 0.001;

  private static final double LEAST_IN_PASS = 0.05;

  private static final long WORK_PER_ENTRY = 60;

  private final Workspace work;
  private final Methods methods;
  private final boolean mayChooseValues;
  private boolean narrowsContinuous;

  /** The changes of the workspace when the quick reductions were last through. */
  private long settled = -1;

  private Presolve(Workspace work, Methods methods, boolean mayChooseValues) {
    this.mayChooseValues = mayChooseValues;
    this.work = work;
    this.methods = methods;
  }

  /**
   * Returns the reduced program.
   *
   * @param solver for its independent parts, or null to leave those in
   * @param isBounded whether the cost is known to be. Else a program with indicators may need a
   *     ray, which choosing the value of a binary could lose
   * @throws RootClosedException if there is no point
   */
  public static Model run(
      Model model,
      Methods methods,
      Components.@Nullable Solver solver,
      boolean isBounded,
      WorkMeter meter) {
    boolean mayChooseValues = isBounded || !model.conditionals().existed();
    Presolve presolve = new Presolve(new Workspace(model, meter), methods, mayChooseValues);
    presolve.reduce();
    if (solver != null) {
      presolve.apply(Method.COMPONENTS, work -> Components.apply(work, solver));
    }
    presolve.work.cost.normalise();
    return presolve.work.finish();
  }

  /**
   * Only takes out fixed columns and redundant rows.
   *
   * @throws RootClosedException if a row fails
   */
  public static Model simplify(Model model, WorkMeter meter) {
    Workspace work = new Workspace(model, meter);
    for (int round = 0; round < MOST_ROUNDS && FixedColumns.apply(work) > 0; round++) {
      RedundantSides.apply(work);
    }
    return work.finish();
  }

  private void reduce() {
    settle();
    apply(Method.DIVISIBILITY, Divisibility::apply);
    settle();
    for (int pass = 0; pass < MOST_PASSES && apply(Method.LATTICE, Lattice::apply); pass++) {
      settle();
    }
    reduceColumns();
    narrowsContinuous = true;
    settled = -1;
    settle();
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      long before = live();
      apply(Method.PARALLEL_ROWS, ParallelRows::apply);
      probe();
      settle();
      apply(Method.DOMINATED_ROWS, DominatedRows::apply);
      reduceColumns();
      if (before - live() <= LEAST_IN_PASS * before) {
        break;
      }
    }
  }

  private long live() {
    return (long) work.liveRows().size() + work.columns() - work.removed.cardinality();
  }

  private void reduceColumns() {
    boolean goesOn = true;
    for (int round = 0; round < MOST_ROUNDS && goesOn; round++) {
      long before = live();
      apply(Method.PARALLEL_COLUMNS, ParallelColumns::apply);
      settle();
      apply(Method.DOMINATED_COLUMNS, DominatedColumns::apply);
      settle();
      goesOn = before - live() > LEAST_IN_PASS * before;
    }
  }

  private void probe() {
    CliqueMerging cliques = methods.has(Method.CLIQUE_MERGING) ? new CliqueMerging(work) : null;
    CliqueMerging wanted = cliques != null && cliques.hasRows() ? cliques : null;
    apply(Method.PROBING, same -> Probing.apply(same, wanted == null ? null : wanted.cliques));
    if (wanted != null) {
      apply(Method.CLIQUE_MERGING, same -> wanted.merge());
    }
  }

  /** Runs the quick reductions while they find enough. */
  private void settle() {
    for (int round = 0; round < MOST_ROUNDS && work.changes != settled; round++) {
      long before = work.changes;
      work.countPass(3 * WORK_PER_ENTRY);
      FixedColumns.apply(work);
      RedundantSides.apply(work);
      apply(Method.COEFFICIENT_TIGHTENING, CoefficientTightening::apply);
      new Propagation(work, narrowsContinuous).finish();
      FixedColumns.apply(work);
      RedundantSides.apply(work);
      apply(Method.DUAL_FIXING, DualFixing::apply);
      apply(Method.IMPLIED_INTEGERS, ImpliedIntegers::apply);
      apply(Method.SUBSTITUTION, Substitution::apply);
      if (work.changes - before <= LEAST_IN_ROUND * live()) {
        settled = work.changes;
      }
    }
  }

  private boolean apply(Method method, Reduction reduction) {
    work.countPass(WORK_PER_ENTRY);
    boolean isSafe =
        (mayChooseValues && work.conditionals.isEmpty()) || !Method.NEED_ALL_ROWS.contains(method);
    int count = (isSafe && methods.has(method)) ? reduction.apply(work) : 0;
    methods.count(method, count);
    return count > 0;
  }
}
