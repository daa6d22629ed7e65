package dev.farkas.solver.slidejump.convex;

import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.basis.internal.refine.IterativeRefinement;
import dev.farkas.solver.slidejump.ConvexObjective;
import dev.farkas.walk.internal.exact.JumpRule;
import dev.farkas.walk.internal.exact.Moves;
import dev.farkas.walk.internal.exact.Polyhedron;
import dev.farkas.walk.internal.exact.Position;
import dev.farkas.walk.internal.steer.Walker;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Walks in doubles on the objective's quadratic model, finds the exact minimum on the final face
 * and checks it. While the check fails it magnifies the model around that point and walks again,
 * until that stalls.
 */
final class ConvexSteering implements IterativeRefinement.Rounds<BitSet> {
  private static final int MOST_ROUNDS = 24;
  private static final int MOST_VISITS = 3;

  private final Polyhedron polyhedron;
  private final ConvexObjective objective;
  private final ScaledHalfspaces scaled;
  private final SolveContext context;
  private final Walker walker;
  private final ConvexMagnification magnification;
  private final Map<BitSet, Integer> visits = new HashMap<>();
  private Optional<FaceMinimum> last = Optional.empty();
  private Position feasible;
  private boolean sawRay;

  ConvexSteering(
      Polyhedron polyhedron,
      ConvexObjective objective,
      ScaledHalfspaces scaled,
      Position feasible,
      SolveContext context) {
    this.polyhedron = polyhedron;
    this.objective = objective;
    this.scaled = scaled;
    this.feasible = feasible;
    this.context = context;
    walker = new Walker(JumpRule.ORACLE, context);
    magnification = new ConvexMagnification(polyhedron, scaled);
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
    return IterativeRefinement.run(this, MOST_ROUNDS, context);
  }

  @Override
  public Optional<BitSet> guess() {
    context.count(Moves.STEERING_ROUNDS, 1);
    Position centre = last.map(FaceMinimum::position).orElse(feasible);
    QuadraticModel model =
        last.isPresent()
            ? magnification.on(last.get(), curvatureAt(centre))
            : magnification.from(centre, objective.gradient(centre.point()), curvatureAt(centre));
    BitSet tight =
        new SteeredConvexWalk(polyhedron, scaled, centre, magnification.unit(), walker).walk(model);
    return walker.oracle().misleads() || visits.merge(tight, 1, Integer::sum) > MOST_VISITS
        ? Optional.empty()
        : Optional.of(tight);
  }

  @Override
  public Optional<Outcome> check(BitSet tight) {
    last = FaceMinimum.on(tight, polyhedron, objective, context::checkpoint);
    sawRay = last.isEmpty();
    return last.flatMap(minimum -> minimum.proof(polyhedron));
  }

  @Override
  public IterativeRefinement.Gain magnify(BitSet tight) {
    if (last.isEmpty()
        || polyhedron.equalities().stream().anyMatch(last.get().position()::violates)) {
      return IterativeRefinement.Gain.DEAD_END;
    }
    remember(last.get().position());
    return walker.oracle().declines()
        ? IterativeRefinement.Gain.DEAD_END
        : IterativeRefinement.Gain.PROGRESS;
  }

  private Curvature curvatureAt(Position position) {
    return Curvature.of(objective, position, context::checkpoint);
  }

  /** Takes a feasible point unless the way to it leads uphill from the last one. */
  private void remember(Position next) {
    if (next.isFeasible()) {
      RationalVector way = ExactVectors.minus(next.point(), feasible.point(), context::checkpoint);
      if (ExactVectors.dotSign(objective.gradient(feasible.point()), way) < 0) {
        feasible = next;
      }
    }
  }
}
