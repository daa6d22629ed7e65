package dev.farkas.solver.slidejump.convex;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Start;
import dev.farkas.api.StoppedException;
import dev.farkas.basis.internal.exact.Certificates;
import dev.farkas.basis.internal.refine.AuxiliaryPrograms;
import dev.farkas.solver.slidejump.ConvexObjective;
import dev.farkas.walk.internal.Phases;
import dev.farkas.walk.internal.exact.JumpRule;
import dev.farkas.walk.internal.exact.PhaseOne;
import dev.farkas.walk.internal.exact.Polyhedron;
import dev.farkas.walk.internal.exact.Position;
import java.util.Optional;

/**
 * Takes a convex program of any status through the walk: a feasible point first, then steered if
 * that is allowed, and exactly from wherever steering leaves off.
 */
public final class ConvexPhases {
  private final LinearProgram program;
  private final ConvexObjective objective;
  private final SolveContext context;

  /** Prepares to minimise an objective that is the program's own, or stands in for its lack. */
  public ConvexPhases(LinearProgram program, ConvexObjective objective, SolveContext context) {
    this.program = program;
    this.objective = objective;
    this.context = context;
  }

  /** Returns the outcome. */
  public Outcome solve() {
    try {
      context.checkpoint();
      return Certificates.ofCrossedEnds(program).orElseGet(() -> solve(new Polyhedron(program)));
    } catch (StoppedException stop) {
      return stop.toOutcome(program, Optional.empty());
    }
  }

  private Outcome solve(Polyhedron polyhedron) {
    RationalVector hint = Phases.guess(program, context);
    Position start =
        new Position(polyhedron, PhaseOne.withinBounds(program, hint), context::checkpoint);
    ScaledHalfspaces scaled =
        new ScaledHalfspaces(
            polyhedron, Curvature.of(objective, start, context::checkpoint), context::checkpoint);
    if (!start.isFeasible()) {
      Outcome search =
          Separation.suits(polyhedron)
              ? new Separation(polyhedron, scaled, context).search()
              : solveLinear(program.toBuilder().minimize().build(), start.point());
      if (search instanceof Outcome.Infeasible infeasible) {
        return new Outcome.Infeasible(program, infeasible.farkas());
      }
      start = start.at(((Outcome.Optimal) search).point());
    }
    ConvexSteering steering = new ConvexSteering(polyhedron, objective, scaled, start, context);
    try {
      Optional<Outcome> steered = context.steering() ? steering.run() : Optional.empty();
      if (steered.isEmpty() && steering.sawRay() && program.form() == Form.QUADRATIC) {
        steered = ray(polyhedron, steering.feasible());
      }
      return steered.orElseGet(
          () -> new ExactConvexWalk(polyhedron, objective, steering.feasible(), context).run());
    } catch (StoppedException | OutOfMemoryError e) {
      return StoppedException.of(e).toOutcome(program, Optional.of(steering.feasible().point()));
    }
  }

  /** Looks for a direction that stays feasible, does not bend and lowers the cost. */
  private Optional<Outcome> ray(Polyhedron polyhedron, Position feasible) {
    Outcome best =
        solveLinear(AuxiliaryPrograms.bestRay(program), RationalVector.zeros(polyhedron.columns()));
    return Optional.of(((Outcome.Optimal) best).point())
        .filter(ray -> program.cost().dotNumerator(ray).signum() != 0)
        .map(ray -> polyhedron.unbounded(feasible.point(), ray.numerators()));
  }

  /**
   * Solves a linear program by the dense linear walk. The convex walk is dense too, and takes up to
   * twice the slides from the sparse walk's vertices.
   */
  private Outcome solveLinear(LinearProgram system, RationalVector guess) {
    SolveContext fromGuess = context.withStart(Optional.of(Start.at(system, guess)));
    Outcome outcome = new Phases(JumpRule.ORACLE, fromGuess).solveDensely(system);
    if (outcome instanceof Outcome.Stopped stopped) {
      throw new StoppedException(stopped.reason(), stopped.message());
    }
    return outcome;
  }
}
