package dev.farkas.walk.internal;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.StoppedException;
import dev.farkas.basis.internal.exact.Certificates;
import dev.farkas.basis.internal.refine.AuxiliaryPrograms;
import dev.farkas.walk.internal.dense.DenseSteering;
import dev.farkas.walk.internal.exact.ExactWalk;
import dev.farkas.walk.internal.exact.JumpRule;
import dev.farkas.walk.internal.exact.PhaseOne;
import dev.farkas.walk.internal.exact.Polyhedron;
import dev.farkas.walk.internal.exact.Position;
import dev.farkas.walk.internal.sparse.SparseSteering;
import java.util.Optional;

/**
 * Takes a linear program of any status through the walk: steered first if that is allowed, and
 * exactly from wherever steering leaves off.
 */
public final class Phases {

  private static final String SEARCHING = "finding a feasible point";
  private static final String IMPROVING = "walking exactly";

  private final JumpRule rule;
  private final SolveContext context;

  /** Makes the phases of one solve. */
  public Phases(JumpRule rule, SolveContext context) {
    this.rule = rule;
    this.context = context;
  }

  /** Answers a program by its linear terms. */
  public Outcome solve(LinearProgram program) {
    return solve(program, context.steering() && SparseSteering.suits(program));
  }

  /** Answers it by the papers' full jumps, whatever its size. */
  public Outcome solveDensely(LinearProgram program) {
    return solve(program, false);
  }

  private Outcome solve(LinearProgram program, boolean sparsely) {
    try {
      context.checkpoint();
      Optional<Outcome> crossed = Certificates.ofCrossedEnds(program);
      if (crossed.isPresent()) {
        return crossed.get();
      }
      RationalVector guess = guess(program, context);
      Optional<Outcome> sparse =
          sparsely ? SparseSteering.solve(program, guess, rule, context) : Optional.empty();
      return sparse.orElseGet(
          () -> solveFrom(new Polyhedron(program), PhaseOne.withinBounds(program, guess)));
    } catch (StoppedException stop) {
      return stop.toOutcome(program, Optional.empty());
    }
  }

  /** Returns the point of the solve's start, or the origin if it has none. */
  public static RationalVector guess(LinearProgram program, SolveContext context) {
    return context
        .start()
        .map(start -> start.pointFor(program))
        .orElseGet(() -> RationalVector.zeros(program.columns().size()));
  }

  private Outcome solveFrom(Polyhedron polyhedron, RationalVector guess) {
    Position start = new Position(polyhedron, guess, context::checkpoint);
    DenseSteering steering = new DenseSteering(polyhedron, rule, context);
    Optional<Outcome> steered = steering.from(start);
    if (steered.isPresent()) {
      return steered.get();
    }
    if (steering.bestFeasible().isEmpty()) {
      PhaseOne phaseOne = new PhaseOne(polyhedron.program(), guess, context::checkpoint);
      Outcome search = solveBounded(phaseOne.program(), phaseOne.start(), SEARCHING);
      Optional<RationalVector> feasible = phaseOne.feasiblePoint(search);
      if (feasible.isEmpty()) {
        return phaseOne.failure(search);
      }
      steered = steering.from(start.at(feasible.get()));
      if (steered.isPresent()) {
        return steered.get();
      }
    }
    Position feasible = steering.bestFeasible().orElseThrow();
    Optional<Outcome> unbounded = steering.sawRay() ? ray(polyhedron, feasible) : Optional.empty();
    return unbounded.orElseGet(
        () -> new ExactWalk(polyhedron, feasible, rule, IMPROVING, context).run());
  }

  private Optional<Outcome> ray(Polyhedron polyhedron, Position feasible) {
    LinearProgram program = polyhedron.program();
    Outcome search =
        solveBounded(
            AuxiliaryPrograms.bestRay(program),
            RationalVector.zeros(polyhedron.columns()),
            "finding a ray");
    if (search instanceof Outcome.Stopped stopped) {
      return Optional.of(
          new Outcome.Stopped(
              program, stopped.reason(), stopped.message(), Optional.of(feasible.point())));
    }
    RationalVector ray = ((Outcome.Optimal) search).point();
    return program.cost().dotNumerator(ray).signum() == 0
        ? Optional.empty()
        : Optional.of(polyhedron.unbounded(feasible.point(), ray.numerators()));
  }

  /** Solves a program that has an optimum, from a feasible point. */
  private Outcome solveBounded(LinearProgram program, RationalVector start, String phase) {
    Polyhedron polyhedron = new Polyhedron(program);
    DenseSteering steering = new DenseSteering(polyhedron, rule, context);
    return steering
        .from(new Position(polyhedron, start, context::checkpoint))
        .orElseGet(
            () ->
                new ExactWalk(
                        polyhedron, steering.bestFeasible().orElseThrow(), rule, phase, context)
                    .run());
  }
}
