package dev.farkas.walk.internal.dense;

import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.api.StoppedException;
import dev.farkas.basis.internal.refine.IterativeRefinement;
import dev.farkas.walk.internal.exact.JumpRule;
import dev.farkas.walk.internal.exact.Moves;
import dev.farkas.walk.internal.exact.Polyhedron;
import dev.farkas.walk.internal.exact.Position;
import dev.farkas.walk.internal.steer.Walker;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Iterative refinement of the dense walk: each round's last active set is solved exactly. */
public final class DenseSteering implements IterativeRefinement.Rounds<WalkStatus> {
  /** How wrong a vertex is, coarsely. Meeting the same again is no progress. */
  private record Fault(long violation, long multiplier) {}

  private static final double BITS_PER_GRADE = 6;

  private final Polyhedron polyhedron;
  private final SolveContext context;
  private final Walker walker;
  private final Set<Fault> faults = new HashSet<>();
  private @Nullable MagnifiedProgram view;
  private @Nullable ExactVertex last;
  private @Nullable Position bestFeasible;
  private boolean sawRay;

  /** Prepares to steer on one polyhedron. */
  public DenseSteering(Polyhedron polyhedron, JumpRule rule, SolveContext context) {
    this.polyhedron = polyhedron;
    this.context = context;
    this.walker = new Walker(rule, context);
  }

  /** Returns the best feasible point among the starts and the vertices so far. */
  public Optional<Position> bestFeasible() {
    return Optional.ofNullable(bestFeasible);
  }

  /** Tells whether a walk ended on what looked like a ray. */
  public boolean sawRay() {
    return sawRay;
  }

  /**
   * Returns a proven or stopped outcome, or nothing if steering stalls, ends on a ray or is not
   * allowed.
   */
  public Optional<Outcome> from(Position start) {
    remember(start);
    if (!context.steering() || sawRay) {
      return Optional.empty();
    }
    try {
      view = MagnifiedProgram.first(new Coordinates(polyhedron, context::checkpoint), start);
      last = null;
      faults.clear();
      // A round gains some 40 bits, so long numbers can take any number of them.
      return IterativeRefinement.run(this, Integer.MAX_VALUE, context);
    } catch (StoppedException | OutOfMemoryError e) {
      return Optional.of(
          StoppedException.of(e)
              .toOutcome(polyhedron.program(), bestFeasible().map(Position::point)));
    }
  }

  private MagnifiedProgram view() {
    return Objects.requireNonNull(view);
  }

  @Override
  public Optional<WalkStatus> guess() {
    context.count(Moves.STEERING_ROUNDS, 1);
    WalkStatus guess =
        new DenseWalk(polyhedron, view(), context)
            .run(walker, last == null ? new BitSet() : last.held());
    sawRay = guess instanceof WalkStatus.Ray;
    return sawRay || guess instanceof WalkStatus.Lost || walker.oracle().misleads()
        ? Optional.empty()
        : Optional.of(guess);
  }

  @Override
  public Optional<Outcome> check(WalkStatus guess) {
    if (guess instanceof WalkStatus.Conflict conflict) {
      return ExactConflict.proof(polyhedron, conflict, context::checkpoint);
    }
    last =
        new ExactVertex(
            polyhedron, view(), (WalkStatus.Vertex) guess, last == null, context::checkpoint);
    return last.proof();
  }

  @Override
  public IterativeRefinement.Gain magnify(WalkStatus guess) {
    if (guess instanceof WalkStatus.Conflict) {
      return IterativeRefinement.Gain.DEAD_END;
    }
    ExactVertex failed = Objects.requireNonNull(last);
    remember(failed.position());
    if (!failed.spansCost() || walker.oracle().declines()) {
      return IterativeRefinement.Gain.DEAD_END;
    }
    double violation = view().coordinates().rows().logViolation(failed.position());
    view = view().centredOn(failed);
    return faults.add(new Fault(grade(violation), grade(failed.logWrongMultiplier())))
        ? IterativeRefinement.Gain.PROGRESS
        : IterativeRefinement.Gain.NONE;
  }

  private static long grade(double log) {
    return Math.round(log / BITS_PER_GRADE);
  }

  private void remember(Position position) {
    if (position.isFeasible()
        && (bestFeasible == null || position.isBelow(bestFeasible, polyhedron.cost()))) {
      bestFeasible = position;
    }
  }
}
