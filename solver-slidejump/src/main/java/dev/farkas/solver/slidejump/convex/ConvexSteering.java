package dev.farkas.solver.slidejump.convex;

import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import dev.farkas.solver.slidejump.ConvexObjective;
import dev.farkas.solver.slidejump.internal.Polyhedron;
import dev.farkas.solver.slidejump.internal.Position;
import dev.farkas.solver.slidejump.steer.Adviser;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Walks in doubles on the objective's quadratic model, finds the exact minimum on the final face
 * and checks it. While the check fails it zooms in on that point and walks again, until that
 * stalls.
 */
final class ConvexSteering {
  private static final int MOST_ROUNDS = 24;
  private static final int MOST_VISITS = 3;

  private final Polyhedron polyhedron;
  private final ConvexObjective objective;
  private final Fences fences;
  private final SolveContext context;
  private Position feasible;
  private boolean sawRay;

  ConvexSteering(
      Polyhedron polyhedron,
      ConvexObjective objective,
      Fences fences,
      Position feasible,
      SolveContext context) {
    this.polyhedron = polyhedron;
    this.objective = objective;
    this.fences = fences;
    this.feasible = feasible;
    this.context = context;
  }

  /** Returns the most promising feasible point so far. */
  Position feasible() {
    return feasible;
  }

  /** Tells whether the last walk ended on a face that has no minimum. */
  boolean sawRay() {
    return sawRay;
  }

  /** Returns the optimal outcome, or nothing if steering stalls or ends on a ray. */
  Optional<Outcome> run() {
    SplittableRandom random = new SplittableRandom(context.seed());
    Map<BitSet, Integer> visits = new HashMap<>();
    Zoom zoom = new Zoom(polyhedron, fences);
    Adviser adviser = new Adviser(context);
    Position centre = feasible;
    Bowl bowl = zoom.from(centre, objective.gradient(centre.point()), curvatureAt(centre));
    for (int round = 0; round < MOST_ROUNDS && !adviser.declines(); round++) {
      context.count("steering_rounds", 1);
      BitSet tight =
          new Round(polyhedron, fences, centre, zoom.unit(), random, adviser, context).walk(bowl);
      if (visits.merge(tight, 1, Integer::sum) > MOST_VISITS) {
        break;
      }
      context.progress("solving exactly", Double.NaN);
      Optional<Candidate> candidate =
          context.timed(
              Statistics.EXACT,
              () -> Candidate.on(tight, polyhedron, objective, context::checkpoint));
      if (candidate.isEmpty()) {
        sawRay = true;
        break;
      }
      Optional<Outcome> proof = candidate.get().proof(polyhedron);
      if (proof.isPresent()) {
        return proof;
      }
      centre = candidate.get().position();
      if (polyhedron.equalities().stream().anyMatch(centre::violates)) {
        break;
      }
      remember(centre);
      bowl = zoom.on(candidate.get(), curvatureAt(centre));
    }
    return Optional.empty();
  }

  private Curvature curvatureAt(Position position) {
    return Curvature.of(objective, position, context::checkpoint);
  }

  /** Takes a feasible point unless the way to it leads uphill from the last one. */
  private void remember(Position next) {
    if (next.isFeasible()) {
      RationalVector way = Vectors.minus(next.point(), feasible.point(), context::checkpoint);
      if (Vectors.dotSign(objective.gradient(feasible.point()), way) < 0) {
        feasible = next;
      }
    }
  }
}
