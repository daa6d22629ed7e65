package dev.farkas.solver.simplex.internal;

import dev.farkas.api.Bound;
import dev.farkas.api.Guess;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.StoppedException;
import dev.farkas.api.internal.threads.SideTask;
import dev.farkas.basis.internal.exact.Certificates;
import dev.farkas.basis.internal.exact.ExactBasis;
import dev.farkas.basis.internal.exact.ExactForm;
import dev.farkas.basis.internal.pivot.SimplexSearch;
import dev.farkas.basis.internal.refine.BasisMemory;
import dev.farkas.basis.internal.refine.BasisSolver;
import dev.farkas.basis.internal.refine.ScaledProgram;
import dev.farkas.linalg.internal.number.Doubles;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What a stopped solve yields in a little extra time: a dual bound on this thread, and a feasible
 * point on another.
 */
public final class PrimalDualBounds {
  /** Leaves time to verify both within a second of the stop. */
  private static final Duration EXTRA_TIME = Duration.ofMillis(400);

  private static final double MARGIN = 1e-8;
  private static final double FEASIBLE = 1e-7;
  private static final double FEW_VIOLATIONS = 0.05;

  private final LinearProgram program;
  private final BasisMemory memory;
  private final SolveContext context;
  private final SolveContext extra;

  public PrimalDualBounds(LinearProgram program, BasisMemory memory, SolveContext context) {
    this.program = program;
    this.memory = memory;
    this.context = context;
    extra = SolveContext.builder().seed(context.seed()).timeLimit(EXTRA_TIME).build();
  }

  public Outcome after(StoppedException stop) {
    return after(stop, Guess.none());
  }

  /** An interrupt asks for the thread back, and so gets no extra time. */
  Outcome after(StoppedException stop, Guess guess) {
    if (Thread.currentThread().isInterrupted()) {
      throw stop;
    }
    try (SideTask<Optional<RationalVector>> point =
        SideTask.start(() -> inTime(this::feasiblePoint))) {
      inTime(() -> guess.duals().flatMap(duals -> report(Doubles.exact(duals))));
      inTime(
          () ->
              memory
                  .lastSearched()
                  .filter(last -> last.form.program.equals(program))
                  .flatMap(this::bound));
      return stop.toOutcome(program, point.result());
    }
  }

  private static <T> Optional<T> inTime(Supplier<Optional<T>> work) {
    try {
      return work.get();
    } catch (StoppedException late) {
      return Optional.empty();
    }
  }

  /**
   * Duals with a margin can be rounded. Where a free column allows none, only exact ones will do.
   */
  private Optional<Bound> bound(ScaledProgram stopped) {
    ScaledProgram scaled = stopped.freshCopy(extra);
    scaled.beginFirstSearch();
    memory.recall(scaled.form, false).orElseThrow().install(scaled);
    SimplexSearch search = new SimplexSearch(scaled);
    Optional<Bound> rounded =
        search.regainDualFeasibility(MARGIN) ? report(scaled.roundedDuals()) : Optional.empty();
    if (rounded.isPresent()) {
      return rounded;
    }
    return search.regainDualFeasibility(0)
        ? report(new ExactBasis(scaled.form, scaled.tableau.status, extra::checkpoint).duals())
        : Optional.empty();
  }

  private Optional<Bound> report(RationalVector duals) {
    Optional<Bound> bound = Bound.provenBy(program, duals, extra::checkpoint);
    bound.ifPresent(context::report);
    return bound;
  }

  /** From a basis that the dual method left far from feasible, a new start is the quicker way. */
  private boolean isNearlyFeasible() {
    return memory
        .lastSearched()
        .filter(last -> last.tableau.violations(FEASIBLE) <= FEW_VIOLATIONS * last.form.rows)
        .isPresent();
  }

  private Optional<RationalVector> feasiblePoint() {
    ExactForm form = ExactForm.withoutCost(program);
    BasisMemory own = memory.fork();
    if (Certificates.ofCrossedEnds(program).isPresent()) {
      return Optional.empty();
    }
    return new BasisSolver(form, SimplexSearch::new, own, extra)
        .solve(isNearlyFeasible() ? own.recall(form, false) : Optional.empty(), Integer.MAX_VALUE)
        .filter(Outcome.Optimal.class::isInstance)
        .map(outcome -> ((Outcome.Optimal) outcome).point());
  }
}
