package dev.farkas.solver.branch.search;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.SearchProgress;
import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.solver.branch.deduce.Domain;
import dev.farkas.solver.branch.deduce.LinearRow;
import dev.farkas.solver.branch.deduce.Multipliers;
import dev.farkas.solver.branch.deduce.Propagator;
import dev.farkas.solver.branch.relax.Closed;
import dev.farkas.solver.branch.relax.Formulation;
import dev.farkas.solver.branch.relax.Relaxation;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One formulation, with the parts that work on it. Each presolve begins a new stage. */
final class Stage {
  final SearchState state;
  final Formulation formulation;
  final Relaxation relaxation;
  final Propagator propagator;
  final Bounder bounder;

  /** The cost of one unit of the formulation's objective. */
  final double costUnit;

  private final double costOffset;

  /** The duals of the root, which tighten more bounds whenever the cutoff falls. */
  private @Nullable Multipliers rootDuals;

  private int tightenedFor;

  Stage(SearchState state, Formulation formulation) {
    this.state = state;
    this.formulation = formulation;
    relaxation = new Relaxation(formulation, state.domain, state.budget);
    propagator =
        new Propagator(
            state.domain, state.safe, formulation.fitsDoubles() ? formulation.rows() : List.of());
    bounder = new Bounder(state, formulation, relaxation);
    costUnit = 1 / Doubles.of(formulation.objective().scale());
    costOffset = Doubles.of(formulation.objective().offset());
  }

  /** Returns the cost, approximately, at a value of the formulation's objective. */
  private double costAt(double value) {
    return value * costUnit + costOffset;
  }

  /**
   * Returns where the search stands, given about the least value of the objective that is still
   * open.
   */
  private SearchProgress progress(double least) {
    LinearProgram linear = state.program.relaxation();
    double best = state.incumbent.approximateValue();
    double bound = best < costAt(least) ? best : costAt(least);
    double constant = Doubles.of(linear.constant());
    int sign = linear.sense().sign();
    boolean isOwnCost = state.cost.nonzeros() == linear.cost().nonzeros();
    return new SearchProgress(
        state.nodes,
        constant + sign * best,
        isOwnCost && Double.isFinite(bound) ? constant + sign * bound : Double.NaN);
  }

  /** Reports the progress, and tells whether the gap seems as small as the user asks. */
  boolean report(double least) {
    if (state.isNeighbourhood()) {
      return false;
    }
    SearchProgress progress = progress(least);
    state.context.progress(progress);
    return state.context.gap() > 0 && progress.gap() <= state.context.gap();
  }

  void setRootDuals(Multipliers duals) {
    rootDuals = duals;
    tightenedFor = 0;
  }

  /** Tells whether the cutoff or the root's duals are newer than the global bounds. */
  boolean canTighten() {
    return formulation.fitsDoubles() && tightenedFor != state.incumbent.improvements();
  }

  /**
   * Tightens the global bounds by the cutoff and the root's reduced costs. The trail must be empty.
   *
   * @throws Closed if no better point is left
   */
  void tightenGlobally() {
    LinearRow cutoff = bounder.cutoff();
    if (cutoff == null || !canTighten()) {
      return;
    }
    tightenedFor = state.incumbent.improvements();
    LinearRow reduced =
        rootDuals == null
            ? null
            : ReducedCostFixing.row(
                state,
                relaxation.integers,
                rootDuals,
                state.safe.of(cutoff.terms, rootDuals),
                cutoff);
    Closed.orMakeGlobal(
        propagator.runGlobally(reduced == null ? List.of(cutoff) : List.of(reduced, cutoff)),
        state.domain);
  }

  /** Tells whether so many integer columns are fixed that presolving again would pay. */
  boolean hasShrunk(double share) {
    Domain domain = state.domain;
    long fixed =
        Arrays.stream(relaxation.integers).filter(j -> domain.lower[j] == domain.upper[j]).count();
    return fixed > share * relaxation.integers.length;
  }
}
