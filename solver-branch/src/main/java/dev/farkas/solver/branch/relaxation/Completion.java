package dev.farkas.solver.branch.relaxation;

import dev.farkas.api.Guess;
import dev.farkas.api.Interval;
import dev.farkas.api.SolveContext;
import dev.farkas.basis.internal.pivot.Crossover;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.Deduction;
import dev.farkas.solver.branch.domain.End;
import dev.farkas.solver.branch.domain.Ends;
import dev.farkas.solver.branch.domain.Outward;
import dev.farkas.solver.branch.presolve.Model;
import dev.farkas.solver.branch.presolve.Presolve;
import dev.farkas.solver.branch.proof.Closed;
import dev.farkas.solver.branch.proof.Incumbent;
import java.util.Arrays;
import java.util.Optional;

/** Turns guesses into exact points, and hands the better ones to the incumbent. */
public final class Completion {
  private final Model model;
  private final Incumbent incumbent;
  private final SolveContext context;
  private double[] best = {};
  private int improvements;

  public Completion(Model model, Incumbent incumbent, SolveContext context) {
    this.model = model;
    this.incumbent = incumbent;
    this.context = context;
  }

  /** Returns the best point in the columns of the model, which is empty if there is none. */
  public double[] best() {
    if (improvements != incumbent.improvements()) {
      improvements = incumbent.improvements();
      best =
          model
              .postsolve()
              .reduce(Arrays.stream(incumbent.point()).mapToDouble(Ratio::approximate).toArray());
    }
    return best;
  }

  /**
   * Rounds a guess in the integer columns, and gives the others their best values. Tells whether
   * that gave a better point.
   */
  public boolean offer(double[] guess) {
    End[] fixed = new End[guess.length];
    for (int j = 0; j < guess.length; j++) {
      if (model.integer()[j]) {
        if (!Double.isFinite(guess[j])) {
          return false;
        }
        fixed[j] = within(j, new End(Outward.exact(Math.rint(guess[j])), Deduction.UNPROVEN));
      }
    }
    Ends bounds = (j, isLower) -> model.integer()[j] ? fixed[j] : model.bounds().end(j, isLower);
    Model rest;
    try {
      rest = Presolve.simplify(model.unproven(bounds), context::checkpoint);
    } catch (Closed infeasible) {
      return false;
    }
    return solve(rest, guess).map(point -> offer(rest, point)).orElse(false);
  }

  /** Takes a feasible point, and tells whether it is better. */
  boolean offer(Ratio[] point) {
    return offer(model, point);
  }

  private boolean offer(Model part, Ratio[] point) {
    Ratio cost = part.objective().costAt(part.objective().terms().dot(point));
    boolean isBetter = incumbent.isBeatenBy(cost);
    if (isBetter) {
      incumbent.improve(part.postsolve().restore(point), cost);
    }
    return isBetter;
  }

  private End within(int column, End value) {
    for (boolean isLower : new boolean[] {true, false}) {
      End bound = model.bounds().end(column, isLower);
      if (bound != null && bound.isTighter(value, isLower)) {
        return bound;
      }
    }
    return value;
  }

  private Optional<Ratio[]> solve(Model rest, double[] guess) {
    if (rest.size() == 0) {
      return Optional.of(new Ratio[0]);
    }
    Interval[] bounds = new Interval[rest.size()];
    Arrays.setAll(
        bounds, j -> ExactProgram.between(rest.bounds().end(j, true), rest.bounds().end(j, false)));
    double[] start = rest.postsolve().reduceOnce(guess);
    Arrays.setAll(start, j -> Double.isFinite(start[j]) ? start[j] : 0);
    return ExactSimplex.solve(
            new ExactProgram().of(bounds, rest.rows(), rest.objective().terms()),
            Crossover.from(Guess.none().withPoint(start)),
            context)
        .feasiblePoint()
        .map(ExactProgram::point);
  }
}
