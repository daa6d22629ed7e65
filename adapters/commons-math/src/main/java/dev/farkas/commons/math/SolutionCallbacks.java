package dev.farkas.commons.math;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.linear.SolutionCallback;
import org.apache.commons.math3.optim.linear.UnboundedSolutionException;

/**
 * Fills a {@link SolutionCallback}, which has no public setter and reads only a tableau of the
 * library's own solver. So that solver is run on a program without rows, whose objective puts the
 * wanted point in the place of the tableau's.
 */
final class SolutionCallbacks {
  private static final class Substitute extends LinearObjectiveFunction {
    private static final long serialVersionUID = 1;
    private final PointValuePair solution;

    Substitute(double[] costs, PointValuePair solution) {
      super(costs, 0);
      this.solution = solution;
    }

    @Override
    public double value(double[] point) {
      System.arraycopy(solution.getPointRef(), 0, point, 0, point.length);
      return solution.getValue();
    }
  }

  private SolutionCallbacks() {}

  static void tell(SolutionCallback callback, Optional<PointValuePair> solution, boolean optimal) {
    if (solution.isEmpty()) {
      // The solver empties the callback first, and then finds this row impossible.
      run(
          callback,
          new LinearObjectiveFunction(new double[1], 0),
          new LinearConstraint(new double[1], Relationship.EQ, 1));
      return;
    }
    double[] costs = new double[solution.get().getPointRef().length];
    Arrays.fill(costs, optimal ? 0 : -1);
    run(callback, new Substitute(costs, solution.get()));
  }

  private static void run(
      SolutionCallback callback, LinearObjectiveFunction objective, LinearConstraint... rows) {
    try {
      new SimplexSolver()
          .optimize(
              objective, new LinearConstraintSet(rows), new NonNegativeConstraint(true), callback);
    } catch (NoFeasibleSolutionException | UnboundedSolutionException intended) {
      // These leave the callback without a solution, or with one that is not optimal.
    }
  }
}
