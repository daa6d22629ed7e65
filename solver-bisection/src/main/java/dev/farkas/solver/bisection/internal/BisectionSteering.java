package dev.farkas.solver.bisection.internal;

import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.StoppedException;
import dev.farkas.basis.internal.refine.IterativeRefinement;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.walk.internal.exact.ActiveSystem;
import dev.farkas.walk.internal.exact.JumpRule;
import dev.farkas.walk.internal.exact.Moves;
import dev.farkas.walk.internal.exact.Polyhedron;
import dev.farkas.walk.internal.exact.Position;
import dev.farkas.walk.internal.steer.Walker;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Bisects in doubles, solves the last closest rows exactly and checks their vertex. While the check
 * fails it magnifies the program around the point reached and bisects again, for as long as that
 * keeps halving t. Smaller gains can go on for ever, toward a minimum that only doubles see.
 */
final class BisectionSteering implements IterativeRefinement.Rounds<BisectionSteering.Guess> {
  /** The rows that meet where a walk ended, and the point at which it stood. */
  record Guess(BitSet rows, Supplier<RationalVector> corner) {}

  private static final int MOST_ROUNDS = 40;

  private final WorkingForm form;
  private final Polyhedron polyhedron;
  private final boolean ranked;
  private final SolveContext context;
  private final Walker walker;
  private Position best;
  private Position centre;

  BisectionSteering(WorkingForm form, Position start, boolean ranked, SolveContext context) {
    this.form = form;
    this.polyhedron = form.polyhedron();
    this.ranked = ranked;
    this.context = context;
    this.walker = new Walker(JumpRule.ORACLE, context);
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
      return IterativeRefinement.run(this, MOST_ROUNDS, context);
    } catch (StoppedException | OutOfMemoryError e) {
      return Optional.of(
          StoppedException.of(e).toOutcome(polyhedron.program(), Optional.of(best.point())));
    }
  }

  @Override
  public Optional<Guess> guess() {
    context.count(Moves.STEERING_ROUNDS, 1);
    MagnifiedForm view = new MagnifiedForm(form, centre, context::checkpoint);
    SteeredBisection walk = new SteeredBisection(view, ranked, walker);
    Guess guess = new Guess(walk.run(), () -> view.exact(walk.corner()));
    return walker.oracle().misleads() ? Optional.empty() : Optional.of(guess);
  }

  /** Moves the centre to where the rows meet, and returns the outcome if that is optimal. */
  @Override
  public Optional<Outcome> check(Guess guess) {
    ActiveSystem system = new ActiveSystem(polyhedron, guess.rows, context::checkpoint);
    centre = centre.at(system.point());
    if (!centre.isFeasible()) {
      return Optional.empty();
    }
    if (form.isOnFloor(centre)) {
      return Optional.of(form.optimalOnFloor(centre));
    }
    return system
        .multipliers(IntegerRows.dense(polyhedron.cost(), polyhedron.columns()))
        .filter(weights -> guess.rows.stream().allMatch(i -> weights.signum(i) >= 0))
        .map(weights -> polyhedron.optimal(centre.point(), weights));
  }

  @Override
  public IterativeRefinement.Gain magnify(Guess guess) {
    Position corner = form.cornerAt(centre.point());
    // Where nearly parallel rows meet can be far from where the loosened ones did.
    RationalVector reached = guess.corner.get();
    Position nearer = form.cornerAt(reached);
    if (nearer.isBelow(corner, polyhedron.cost())) {
      centre = centre.at(reached);
      corner = nearer;
    }
    boolean halved = form.logHeight(corner) < form.logHeight(best) - 1;
    if (corner.isBelow(best, polyhedron.cost())) {
      best = corner;
    }
    if (walker.oracle().declines()) {
      return IterativeRefinement.Gain.DEAD_END;
    }
    return halved ? IterativeRefinement.Gain.PROGRESS : IterativeRefinement.Gain.NONE;
  }
}
