package dev.farkas.solver.walkvertices.internal;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.StoppedException;
import dev.farkas.walk.internal.reformulate.PrimalDualSystem;
import java.util.Optional;

/**
 * Puts a program and its dual to the oracle as one strict homogeneous system, and rounds the answer
 * to an exact optimum. Only a program whose dual is infeasible can take a second question, about
 * its constraints alone, which tells unbounded from infeasible.
 *
 * <p>Cost: the cone is as thin as the inverse of the system's largest minor.
 *
 * @see "Chan-Hon-Tong, hal-00722920v23, section 2.1"
 */
public final class OneQuerySolver implements Solver {
  @Override
  public String id() {
    return "one-query";
  }

  @Override
  public String description() {
    return "The whole program as one question to the oracle; for small programs";
  }

  @Override
  public Outcome solve(LinearProgram program, SolveContext context) {
    try {
      context.checkpoint();
      return PrimalDualSystem.solve(program, OneQuerySolver::solveSystem, context);
    } catch (StoppedException stop) {
      return stop.toOutcome(program, Optional.empty());
    }
  }

  private static Outcome solveSystem(LinearProgram system, SolveContext context) {
    StrictSystem strict = new StrictSystem(system, context::checkpoint);
    context.count("epsilon_bits", strict.epsilonBits());
    context.progress("asking the oracle", Double.NaN);
    OracleAnswer answer = context.decide(strict.question());
    if (answer instanceof OracleAnswer.Multipliers multipliers) {
      return strict.infeasible(multipliers.y());
    }
    RationalVector near = strict.liftedPoint(((OracleAnswer.Direction) answer).x());
    return strict.solved(new Purification(strict.lifted(), context).vertexBelow(near));
  }
}
