package dev.farkas.solver.simplex;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Start;
import java.util.Arrays;
import java.util.Optional;

/** All that is tried under one scaling: refinement, and then auxiliary programs. */
final class Attempt {
  static final String AUXILIARY_PROGRAMS = "auxiliary_programs";

  private final ExactForm form;
  private final int scalingRank;
  private final SolveContext context;
  private Refinement refinement;

  Attempt(ExactForm form, int scalingRank, SolveContext context) {
    this.form = form;
    this.scalingRank = scalingRank;
    this.context = context;
    refinement = new Refinement(form, scalingRank, context);
  }

  /** Returns a proven outcome, or nothing if doubles cannot find the basis of one. */
  Optional<Outcome> solve(Optional<Start> start) {
    Optional<Outcome> outcome = refinement.solve(start);
    return outcome.isPresent() ? outcome : settleStatus();
  }

  /** Returns the last exact vertex, which need not be feasible. */
  Optional<Start> lastPoint() {
    return refinement.lastPoint();
  }

  /** Decides by auxiliary programs what a failed refinement took for infeasible or unbounded. */
  private Optional<Outcome> settleStatus() {
    boolean seemsUnbounded = refinement.believed(Verdict.Kind.UNBOUNDED);
    if (!seemsUnbounded && !refinement.believed(Verdict.Kind.INFEASIBLE)) {
      return Optional.empty();
    }
    LinearProgram program = form.program;
    Optional<Outcome.Optimal> nearest =
        optimum(Auxiliary.leastViolation(program, refinement::rowExponent));
    if (nearest.isEmpty()) {
      return Optional.empty();
    }
    RationalVector extended = nearest.get().point();
    if (nearest.get().program().cost().dotNumerator(extended).signum() > 0) {
      return Optional.of(new Outcome.Infeasible(program, nearest.get().duals()));
    }
    RationalVector point =
        RationalVector.of(
            Arrays.copyOf(extended.numerators(), form.structurals), extended.denominator());
    if (seemsUnbounded) {
      Optional<RationalVector> ray =
          optimum(Auxiliary.bestRay(program)).map(Outcome.Optimal::point);
      if (ray.isPresent() && program.cost().dotNumerator(ray.get()).signum() != 0) {
        return Optional.of(new Outcome.Unbounded(program, point, ray.get()));
      }
    }
    refinement = new Refinement(form, scalingRank, context);
    return refinement.solve(Optional.of(Start.at(program, point)));
  }

  private Optional<Outcome.Optimal> optimum(LinearProgram auxiliary) {
    context.count(AUXILIARY_PROGRAMS, 1);
    return new Refinement(new ExactForm(auxiliary), scalingRank, context)
        .solve(Optional.empty())
        .map(Outcome.Optimal.class::cast);
  }
}
