package dev.farkas.solver.branch;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.IntegerSolver;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Roles;
import dev.farkas.api.SolveContext;
import dev.farkas.api.SparseVector;
import dev.farkas.solver.branch.relax.ExactRelaxation;
import dev.farkas.solver.branch.search.Search;

/**
 * The integer solver {@code branch}: branch and cut. It searches in doubles, and prunes only by
 * steps that the verifier has accepted.
 *
 * @see "Cook, Koch, Steffy and Wolter, Mathematical Programming Computation 5, 2013"
 * @see "Eifler and Gleixner, Mathematical Programming 197, 2023"
 */
public final class BranchSolver implements IntegerSolver {
  /** Makes the solver, which has no state. */
  public BranchSolver() {}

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
  public IntegerOutcome solve(IntegerProgram program, IntegerProof proof, SolveContext context) {
    context.checkpoint();
    try {
      new Search(program, proof.cost(), proof, context).run();
      return outcome(proof);
    } catch (ExactRelaxation.Ray ray) {
      // With rational numbers, a program whose relaxation is unbounded is so too unless it has no
      // point.
      if (outcome(proof).feasiblePoint().isEmpty()) {
        new Search(program, SparseVector.builder().build(), proof, context).run();
      }
      IntegerOutcome found = outcome(proof);
      return found
          .feasiblePoint()
          .<IntegerOutcome>map(
              point -> new IntegerOutcome.Unbounded(program, point, ray.direction()))
          .orElse(found);
    }
  }

  /** A search that returns without an answer has reached the gap. */
  private static IntegerOutcome outcome(IntegerProof proof) {
    return proof.outcome(IntegerOutcome.Reason.GAP, "the best point is within the gap");
  }
}
