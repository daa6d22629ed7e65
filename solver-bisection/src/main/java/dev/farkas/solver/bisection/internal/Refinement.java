package dev.farkas.solver.bisection.internal;

import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import dev.farkas.api.StoppedException;
import dev.farkas.linalg.internal.ExactSystem;
import dev.farkas.linalg.internal.IntegerRow;
import dev.farkas.linalg.internal.cone.IntegerRows;
import dev.farkas.solver.slidejump.internal.Polyhedron;
import dev.farkas.solver.slidejump.internal.Position;
import dev.farkas.solver.slidejump.steer.Adviser;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Bisects in doubles, solves the last closest rows exactly and checks their vertex. While the check
 * fails it magnifies the program around the point reached and bisects again, for as long as that
 * keeps halving t. Smaller gains can go on for ever, toward a minimum that only doubles see.
 */
final class Refinement {
  private static final int PATIENCE = 5;
  private static final int MOST_ROUNDS = 40;

  private final WorkingForm form;
  private final Polyhedron polyhedron;
  private final boolean ranked;
  private final SolveContext context;
  private Position best;
  private Position centre;

  Refinement(WorkingForm form, Position start, boolean ranked, SolveContext context) {
    this.form = form;
    this.polyhedron = form.polyhedron();
    this.ranked = ranked;
    this.context = context;
    this.best = start;
    this.centre = start;
  }

  /** Returns the lowest boundary point so far. */
  Position best() {
    return best;
  }

  /** Returns a proven or stopped outcome, or nothing if steering stalls. */
  Optional<Outcome> run() {
    try {
      SplittableRandom random = new SplittableRandom(context.seed());
      Adviser adviser = new Adviser(context);
      int stalls = 0;
      for (int round = 0;
          round < MOST_ROUNDS && stalls < PATIENCE && !adviser.declines();
          round++) {
        context.count("steering_rounds", 1);
        Magnified view = new Magnified(form, centre, context::checkpoint);
        SteeredBisection walk = new SteeredBisection(view, ranked, random, adviser, context);
        int[] rows = walk.run();
        context.progress("solving exactly", Double.NaN);
        Optional<Outcome> proof = context.timed(Statistics.EXACT, () -> centreOn(rows));
        if (proof.isPresent()) {
          return proof;
        }
        Position corner = form.cornerAt(centre.point());
        // Where nearly parallel rows meet can be far from where the loosened ones did.
        RationalVector reached = view.exact(walk.corner());
        Position nearer = form.cornerAt(reached);
        if (nearer.isBelow(corner, polyhedron.cost())) {
          centre = centre.at(reached);
          corner = nearer;
        }
        stalls = form.logHeight(corner) < form.logHeight(best) - 1 ? 0 : stalls + 1;
        if (corner.isBelow(best, polyhedron.cost())) {
          best = corner;
        }
      }
      return Optional.empty();
    } catch (StoppedException stop) {
      return Optional.of(stop.toOutcome(polyhedron.program(), Optional.of(best.point())));
    }
  }

  /** Moves the centre to where some rows meet, and returns the outcome if that is optimal. */
  private Optional<Outcome> centreOn(int[] rows) {
    List<IntegerRow> normals = polyhedron.normals(IntStream.of(rows));
    ExactSystem system = ExactSystem.factor(normals, polyhedron.columns(), context::checkpoint);
    BigInteger[] sides = new BigInteger[rows.length];
    Arrays.setAll(sides, k -> polyhedron.get(rows[k]).side());
    centre = centre.at(system.solve(sides));
    if (!centre.isFeasible()) {
      return Optional.empty();
    }
    if (form.isOnFloor(centre)) {
      return Optional.of(form.optimalOnFloor(centre));
    }
    BigInteger[] cost = IntegerRows.dense(polyhedron.cost(), polyhedron.columns());
    RationalVector weights = system.solveTransposed(cost);
    BigInteger[] multipliers = IntegerRows.zeros(polyhedron.size());
    for (int k = 0; k < rows.length; k++) {
      multipliers[rows[k]] = weights.numerator(k);
    }
    BigInteger[] pull =
        IntegerRows.combine(normals, weights.numerators(), cost.length, context::checkpoint);
    boolean proven =
        Arrays.equals(pull, IntegerRows.times(cost, weights.denominator()))
            && Arrays.stream(multipliers).allMatch(weight -> weight.signum() >= 0);
    return proven
        ? Optional.of(
            polyhedron.optimal(
                centre.point(), RationalVector.of(multipliers, weights.denominator())))
        : Optional.empty();
  }
}
