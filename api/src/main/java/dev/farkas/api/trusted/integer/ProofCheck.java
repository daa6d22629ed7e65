package dev.farkas.api.trusted.integer;

import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.api.StopReason;
import dev.farkas.api.internal.logic.Logic;
import dev.farkas.api.trusted.arithmetic.Quotient;
import dev.farkas.api.trusted.arithmetic.Vectors;
import dev.farkas.api.trusted.linear.OutcomeCheck;
import dev.farkas.api.trusted.logic.LogicCheck;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What one integer proof has shown: its best point, and its strongest conclusion. Sequents hold at
 * every point that beats the best one, so no point is below both its cost and the conclusion. The
 * cost is always minimised. Not thread-safe.
 */
public final class ProofCheck {
  private record Best(RationalVector point, Quotient cost) {}

  private final IntegerProgram program;
  private final LinearProgram linear;
  private final SparseVector cost;
  private final StepCheck steps;
  private final Logic logic;
  private final @Nullable Predicate<RationalVector> meetsLazyRows;
  private @Nullable Best best;
  private @Nullable Inequality conclusion;

  /** Takes a program, its logical constraints, and if it has lazy rows the test of those. */
  public ProofCheck(
      IntegerProgram program, Logic logic, @Nullable Predicate<RationalVector> meetsLazyRows) {
    this.program = program;
    this.logic = logic;
    this.meetsLazyRows = meetsLazyRows;
    linear = program.relaxation();
    steps = new StepCheck(program);
    SparseVector given = linear.cost();
    SparseVector.Builder minimised = SparseVector.builder();
    BigInteger sign = BigInteger.valueOf(linear.sense().sign());
    for (int k = 0; k < given.nonzeros(); k++) {
      minimised.add(given.index(k), given.numerator(k).multiply(sign), given.denominator());
    }
    cost = minimised.build();
  }

  public StepCheck steps() {
    return steps;
  }

  /** Returns the program's cost, negated if that is to be maximised. */
  public SparseVector cost() {
    return cost;
  }

  /** Takes a feasible point, and tells whether it is the best so far. */
  public boolean solution(RationalVector point) {
    Optional<String> fault = pointObjection(point);
    StepCheck.require(fault.isEmpty(), fault.orElse(""));
    Quotient its = Vectors.dot(cost, point);
    if (best != null && its.compare(best.cost) >= 0) {
      return false;
    }
    best = new Best(point, its);
    return true;
  }

  /** A point that beats the best one costs at most as much; or 1 less, if the cost is whole. */
  public Sequent cutoff() {
    if (best == null) {
      throw new IllegalArgumentException("a cutoff needs a solution");
    }
    Quotient side = steps.isWhole(cost) ? best.cost.minus(Quotient.ONE) : best.cost;
    return new Sequent(steps, Inequality.atMost(cost, side.toFraction()), Sequent.NONE);
  }

  /**
   * Takes a contradiction or a lower side of the cost that rests on no assumption, and tells
   * whether it is the strongest so far.
   */
  public boolean conclude(Sequent sequent) {
    Inequality claim = unconditional(sequent);
    StepCheck.require(
        Inequalities.isContradiction(claim)
            || (claim.isLower() && Vectors.same(claim.terms(), cost)),
        "the conclusion is neither a contradiction nor a bound on the objective");
    if (conclusion != null && Inequalities.implies(conclusion, claim)) {
      return false;
    }
    conclusion = claim;
    return true;
  }

  /** Returns the claim of a sequent of this proof that rests on no assumption. */
  public Inequality unconditional(Sequent sequent) {
    steps.requireOwn(sequent);
    StepCheck.require(sequent.assumptions.length == 0, "the conclusion rests on an assumption");
    return sequent.claim;
  }

  public Optional<RationalVector> best() {
    return Optional.ofNullable(best).map(Best::point);
  }

  public boolean isInfeasible() {
    return best == null && conclusion != null && Inequalities.isContradiction(conclusion);
  }

  /** Tells whether no point beats the best one. */
  public boolean isOptimal() {
    return best != null && conclusion != null && reaches(conclusion, best.cost);
  }

  private static boolean reaches(Inequality conclusion, Quotient value) {
    return Inequalities.isContradiction(conclusion)
        || Inequalities.side(conclusion).compare(value) >= 0;
  }

  /** Returns a value of the objective that no point beats, unless the program is infeasible. */
  public Optional<Quotient> bound() {
    if (conclusion == null || isInfeasible()) {
      return Optional.empty();
    }
    return Optional.of(
        objective(best != null && isOptimal() ? best.cost : Inequalities.side(conclusion)));
  }

  private Quotient objective(Quotient ofCost) {
    return ofCost.signed(linear.sense().sign()).plus(Quotient.of(linear.constant()));
  }

  /** Returns the first thing in an outcome that is wrong, or that this proof does not back. */
  public Optional<String> objection(IntegerOutcome outcome) {
    if (!program.equals(outcome.program())) {
      return Optional.of("the outcome answers another program");
    }
    return pointAndRayObjection(outcome).or(() -> conclusionObjection(outcome));
  }

  /** Returns the first thing wrong with what an outcome shows without any step. */
  public Optional<String> pointAndRayObjection(IntegerOutcome outcome) {
    if (outcome instanceof IntegerOutcome.Optimal optimal) {
      return pointObjection(optimal.point());
    }
    if (outcome instanceof IntegerOutcome.Unbounded unbounded) {
      return relaxed(new Outcome.Unbounded(linear, unbounded.point(), unbounded.ray()))
          .or(() -> pointObjection(unbounded.point()))
          .or(() -> fractionIn(unbounded.ray(), "ray"))
          .or(() -> logicObjection(unbounded.point(), unbounded.ray(), "ray"))
          .or(() -> Optional.of("a lazy row may end the ray").filter(why -> meetsLazyRows != null));
    }
    return outcome instanceof IntegerOutcome.Stopped stopped
        ? stopped.point().flatMap(this::pointObjection)
        : Optional.empty();
  }

  private Optional<String> conclusionObjection(IntegerOutcome outcome) {
    if (outcome instanceof IntegerOutcome.Optimal optimal) {
      return boundObjection(objective(Vectors.dot(cost, optimal.point())));
    }
    if (outcome instanceof IntegerOutcome.Stopped stopped) {
      return stopped.bound().map(Quotient::of).flatMap(this::boundObjection);
    }
    return outcome instanceof IntegerOutcome.Unbounded || isInfeasible()
        ? Optional.empty()
        : Optional.of("the proof does not show that there is no point");
  }

  private Optional<String> boundObjection(Quotient claimed) {
    boolean holds =
        isInfeasible()
            || bound().filter(shown -> claimed.compare(shown) != linear.sense().sign()).isPresent();
    return holds
        ? Optional.empty()
        : Optional.of("the proof does not show that no point beats " + claimed);
  }

  private Optional<String> pointObjection(RationalVector point) {
    Optional<String> fault = statedObjection(point);
    return fault.isPresent() || meetsLazyRows == null || meetsLazyRows.test(point)
        ? fault
        : Optional.of("the point breaks a lazy row");
  }

  /** Returns the first thing that a point breaks, leaving out the lazy rows. */
  public Optional<String> statedObjection(RationalVector point) {
    return relaxed(new Outcome.Stopped(linear, StopReason.STALLED, "", Optional.of(point)))
        .or(() -> fractionIn(point, "point"))
        .or(() -> logicObjection(point, RationalVector.zeros(point.size()), "point"));
  }

  private Optional<String> logicObjection(RationalVector point, RationalVector ray, String noun) {
    return LogicCheck.broken(logic, linear.columns(), point, ray)
        .map(what -> "the " + noun + " breaks " + what);
  }

  private Optional<String> relaxed(Outcome outcome) {
    return OutcomeCheck.single().objection(linear, outcome, () -> {});
  }

  private Optional<String> fractionIn(RationalVector vector, String noun) {
    for (int j = 0; j < vector.size(); j++) {
      if (program.isInteger(j) && !Vectors.entry(vector, j).isInteger()) {
        String name = linear.columns().get(j).name();
        return Optional.of("the " + noun + " is not whole in the integer column '" + name + "'");
      }
    }
    return Optional.empty();
  }
}
