package dev.farkas.solver.slidejump.steer;

import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import dev.farkas.api.StoppedException;
import dev.farkas.solver.slidejump.internal.JumpRule;
import dev.farkas.solver.slidejump.internal.Polyhedron;
import dev.farkas.solver.slidejump.internal.Position;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Walks in doubles, solves the final active set exactly and checks it. While the check fails it
 * re-centres on the exact point, magnifies what is wrong and walks again, until that stalls.
 */
public final class Steering {
  /** How wrong a corner is, coarsely. Meeting the same again and again is a stall. */
  private record Fault(long violation, long multiplier) {}

  private static final int PATIENCE = 5;
  private static final double BITS_PER_GRADE = 6;

  private final Polyhedron polyhedron;
  private final JumpRule rule;
  private final SolveContext context;
  private final SplittableRandom random;
  private @Nullable Position bestFeasible;
  private boolean sawRay;

  /** Prepares to steer on one polyhedron. */
  public Steering(Polyhedron polyhedron, JumpRule rule, SolveContext context) {
    this.polyhedron = polyhedron;
    this.rule = rule;
    this.context = context;
    this.random = new SplittableRandom(context.seed());
  }

  /** Returns the best feasible point among the starts and the corners so far. */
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
      return refine(View.first(new Frame(polyhedron, context::checkpoint), start));
    } catch (StoppedException stop) {
      return Optional.of(stop.toOutcome(polyhedron.program(), bestFeasible().map(Position::point)));
    }
  }

  private Optional<Outcome> refine(View first) {
    Set<Fault> faults = new HashSet<>();
    Adviser adviser = new Adviser(context);
    View view = first;
    for (int round = 0; round - faults.size() < PATIENCE && !adviser.declines(); round++) {
      context.count("steering_rounds", 1);
      Guess guess = new SteeredWalk(polyhedron, view, context).run(rule, random, adviser);
      if (guess instanceof Guess.Conflict conflict) {
        return context.timed(
            Statistics.EXACT, () -> Contradiction.proof(polyhedron, conflict, context::checkpoint));
      }
      if (!(guess instanceof Guess.Vertex vertex)) {
        sawRay = guess instanceof Guess.Ray;
        break;
      }
      Corner corner = solve(view, vertex, round == 0);
      Optional<Outcome> proof = corner.proof();
      if (proof.isPresent()) {
        return proof;
      }
      remember(corner.position());
      if (!corner.spansCost()) {
        break;
      }
      faults.add(
          new Fault(
              grade(View.logViolation(view.frame(), corner.position())),
              grade(corner.logWrongMultiplier())));
      view = view.zoomedOn(corner);
    }
    return Optional.empty();
  }

  private Corner solve(View view, Guess.Vertex vertex, boolean isFirst) {
    context.progress("solving exactly", Double.NaN);
    return context.timed(
        Statistics.EXACT, () -> new Corner(polyhedron, view, vertex, isFirst, context::checkpoint));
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
