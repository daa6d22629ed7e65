package dev.farkas.solver.branch;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.IntegerSolver;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Roles;
import dev.farkas.api.SolveContext;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.method.Methods;
import dev.farkas.solver.branch.relaxation.ExactRelaxation;
import dev.farkas.solver.branch.relaxation.ExactSimplex;
import dev.farkas.solver.branch.search.MainSearch;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * The integer solver {@code branch}: branch and cut. It searches in doubles, and prunes only by
 * steps that the verifier has accepted.
 *
 * @see "Cook, Koch, Steffy and Wolter, Mathematical Programming Computation 5, 2013"
 * @see "Eifler and Gleixner, Mathematical Programming 197, 2023"
 */
public final class BranchSolver implements IntegerSolver {
  private final Set<Method> enabled;

  /** Makes the solver, which has no state. */
  public BranchSolver() {
    this(EnumSet.allOf(Method.class));
  }

  /** Makes one with just some methods, to see what the others gain. */
  BranchSolver(Set<Method> enabled) {
    this.enabled = enabled;
  }

  @Override
  public String id() {
    return "branch";
  }

  @Override
  public String description() {
    return "Branch and cut in floating point, with every deduction proven";
  }

  @Override
  public Roles roles(LinearProgram program) {
    return Roles.none().asDefault(500);
  }

  @Override
  public boolean repairsStarts() {
    return true;
  }

  @Override
  public IntegerOutcome solve(IntegerProgram program, IntegerProof proof, SolveContext context) {
    context.checkpoint();
    Methods methods = new Methods(enabled);
    try {
      MainSearch.search(program, proof, true, methods, context);
      return outcome(proof);
    } catch (ExactRelaxation.Unbounded unbounded) {
      if (outcome(proof).feasiblePoint().isEmpty()) {
        MainSearch.search(program, proof, false, methods, context);
      }
      IntegerOutcome found = outcome(proof);
      return found
          .feasiblePoint()
          .<IntegerOutcome>map(
              point -> new IntegerOutcome.Unbounded(program, point, wholeRay(program, context)))
          .orElse(found);
    }
  }

  /** With rational numbers, a multiple of a ray of the relaxation is one of the program. */
  private static RationalVector wholeRay(IntegerProgram program, SolveContext context) {
    Outcome relaxed = ExactSimplex.solve(program.relaxation(), Optional.empty(), context);
    RationalVector ray = ((Outcome.Unbounded) relaxed).ray();
    return RationalVector.of(Gcd.primitive(ray.numerators()), BigInteger.ONE);
  }

  /** A search that returns without an answer has reached the gap. */
  private static IntegerOutcome outcome(IntegerProof proof) {
    return proof.outcome(IntegerOutcome.Reason.GAP, "the best point is within the gap");
  }
}
