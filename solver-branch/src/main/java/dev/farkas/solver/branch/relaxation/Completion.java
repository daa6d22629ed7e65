package dev.farkas.solver.branch.relaxation;

import dev.farkas.api.Guess;
import dev.farkas.api.SolveContext;
import dev.farkas.basis.internal.pivot.Crossover;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.OutwardRounding;
import dev.farkas.solver.branch.method.WorkMeter;
import dev.farkas.solver.branch.presolve.Presolve;
import dev.farkas.solver.branch.presolve.model.Model;
import dev.farkas.solver.branch.presolve.model.Restriction;
import dev.farkas.solver.branch.proof.Incumbent;
import dev.farkas.solver.branch.proof.LazySides;
import dev.farkas.solver.branch.proof.RootClosedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Turns guesses into exact points, and hands the better ones to the incumbent. */
public final class Completion {
  /** The work of an exact solve, for each entry, row and column. */
  static final long EXACT_WORK = 3500;

  private static final int MOST_LAZY_ROUNDS = 10;

  private final Model model;
  private final Incumbent incumbent;
  private final WorkMeter meter;
  private final SolveContext context;
  private double[] best = {};
  private int improvements;

  public Completion(Model model, Incumbent incumbent, WorkMeter meter, SolveContext context) {
    this.meter = meter;
    this.model = model;
    this.incumbent = incumbent;
    this.context = context;
  }

  /** Returns the best point in the columns that the search began with. */
  public Ratio[] firstBest() {
    return incumbent.point();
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
    double[] lower = new double[guess.length];
    double[] upper = new double[guess.length];
    for (int j = 0; j < guess.length; j++) {
      lower[j] = OutwardRounding.of(model.bounds().end(j, true), true, OutwardRounding.WIDEST);
      upper[j] = OutwardRounding.of(model.bounds().end(j, false), false, OutwardRounding.WIDEST);
      if (model.integer()[j]) {
        lower[j] = Math.max(lower[j], Math.min(upper[j], Math.rint(guess[j])));
        upper[j] = lower[j];
        if (!(Math.abs(lower[j]) < Restriction.LARGEST_VALUE)) {
          return false;
        }
      }
    }
    Model part = Restriction.of(model, lower, upper, meter);
    Model rest;
    try {
      rest = Presolve.simplify(part, meter);
    } catch (RootClosedException infeasible) {
      return false;
    }
    double[] start = rest.postsolve().reduceOnce(part.postsolve().reduceOnce(guess));
    LazySides lazy = incumbent.lazy();
    return (lazy == null || rest.size() == 0) ? complete(rest, start) : complete(rest, start, lazy);
  }

  private boolean complete(Model rest, double[] start) {
    return solve(rest, start).map(point -> offer(rest, point)).orElse(false);
  }

  /** The continuous columns are solved again whenever their values reveal more lazy rows. */
  private boolean complete(Model rest, double[] start, LazySides lazy) {
    List<LinearRow> carried = new ArrayList<>();
    for (int round = 0; round < MOST_LAZY_ROUNDS; round++) {
      List<LinearRow> known = lazy.rows();
      if (round > 0 && known.size() == carried.size()) {
        break;
      }
      while (carried.size() < known.size()) {
        carried.add(rest.postsolve().carry(known.get(carried.size())));
      }
      if (complete(rest.with(carried), start)) {
        return true;
      }
    }
    return false;
  }

  /** Takes a feasible point, and tells whether it is better. */
  boolean offer(Ratio[] point) {
    return offer(model, point);
  }

  private boolean offer(Model part, Ratio[] point) {
    Ratio cost = part.objective().costAt(part.objective().terms().dot(point));
    return incumbent.isBeatenBy(cost) && incumbent.offer(part.postsolve().restore(point), cost);
  }

  private Optional<Ratio[]> solve(Model rest, double[] start) {
    if (rest.size() == 0) {
      return Optional.of(new Ratio[0]);
    }
    meter.checkpoint(EXACT_WORK * (rest.weight() + 100));
    Arrays.setAll(start, j -> Double.isFinite(start[j]) ? start[j] : 0);
    return ExactSimplex.solve(
            new ExactProgram()
                .of(rest.size(), rest.bounds(), rest.rows(), rest.objective().terms()),
            Crossover.from(Guess.none().withPoint(start)),
            context)
        .feasiblePoint()
        .map(ExactProgram::point);
  }
}
