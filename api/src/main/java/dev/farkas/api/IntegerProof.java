package dev.farkas.api;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The verifier of one integer program. A solver makes its proof here step by step, and each step is
 * checked at once, in integer arithmetic that no solver shares. One that does not hold throws
 * {@link IllegalArgumentException}, and proves nothing. Not thread-safe.
 *
 * <p>It keeps no step, only the best point and the strongest conclusion. Facts are about the points
 * that could improve on the best one, and the objective is always {@linkplain #cost() minimised}.
 *
 * @see "Cheung, Gleixner and Steffy, Verifying Integer Programming Results, IPCO 2017"
 */
public final class IntegerProof {
  private static final RationalVector NO_WEIGHTS = RationalVector.zeros(0);

  private final IntegerProgram program;
  private final LinearProgram linear;
  private final SparseVector cost;
  private final StepCheck check;
  private final @Nullable Consumer<ProofStep> listener;
  private long nextIndex;
  private @Nullable RationalVector best;
  private @Nullable Inequality conclusion;

  /** Begins a proof about a program. */
  public IntegerProof(IntegerProgram program) {
    this(program, Optional.empty());
  }

  /** Begins a proof whose listener hears of each step that has been accepted. */
  public IntegerProof(IntegerProgram program, Consumer<ProofStep> listener) {
    this(program, Optional.of(listener));
  }

  private IntegerProof(IntegerProgram program, Optional<Consumer<ProofStep>> listener) {
    this.program = program;
    this.listener = listener.orElse(null);
    linear = program.relaxation();
    check = new StepCheck(program, this);
    nextIndex = 2L * linear.places();
    SparseVector given = linear.cost();
    SparseVector.Builder minimised = SparseVector.builder();
    BigInteger sign = BigInteger.valueOf(linear.sense().sign());
    for (int k = 0; k < given.nonzeros(); k++) {
      minimised.add(given.index(k), given.numerator(k).multiply(sign), given.denominator());
    }
    cost = minimised.build();
  }

  /** Returns the terms to minimise: the program's cost, negated if that is to be maximised. */
  public SparseVector cost() {
    return cost;
  }

  /** Returns a side of the row of this index as a fact, unless it is infinite. */
  public Optional<Fact> side(int row, boolean isLower) {
    return stated(row, linear.rows().get(row).coefficients(), isLower);
  }

  /** Returns a bound of the column of this index as a fact, unless it is infinite. */
  public Optional<Fact> bound(int column, boolean isLower) {
    Objects.checkIndex(column, linear.columns().size());
    SparseVector unit = SparseVector.builder().add(column, BigFraction.ONE).build();
    return stated(linear.rows().size() + column, unit, isLower);
  }

  private Optional<Fact> stated(int place, SparseVector terms, boolean isLower) {
    return linear
        .ends(place)
        .end(isLower)
        .map(end -> isLower ? Inequality.atLeast(terms, end) : Inequality.atMost(terms, end))
        .map(claim -> new Fact(this, 2L * place + (isLower ? 0 : 1), claim, Fact.NONE));
  }

  /** Assumes a claim, as a branch does. Only a {@link #join} frees later facts of it. */
  public Fact assume(Inequality claim) {
    check.requireColumns(claim);
    return accept(ProofStep.Rule.ASSUMPTION, claim, null, List.of(), NO_WEIGHTS);
  }

  /**
   * Proves a claim from a sum that has its terms and at least as tight a side, or is a
   * contradiction.
   */
  public Fact combine(Inequality claim, Combination reason) {
    return derive(ProofStep.Rule.COMBINATION, claim, reason);
  }

  /** The same for whole terms in integer columns, so that the side of the sum is rounded first. */
  public Fact round(Inequality claim, Combination reason) {
    return derive(ProofStep.Rule.ROUNDING, claim, reason);
  }

  private Fact derive(ProofStep.Rule rule, Inequality claim, Combination reason) {
    List<Fact> premises = new ArrayList<>();
    PremiseSum sum = check.requireSum(claim, reason, rule == ProofStep.Rule.ROUNDING, premises);
    RationalVector weights = listener == null ? NO_WEIGHTS : sum.weights(reason.size);
    return accept(rule, claim, check.assumptionsOf(premises), premises, weights);
  }

  /**
   * Proves a claim that holds in both of two branches, which it then no longer rests on. Each of
   * the two facts must be a contradiction, or the claim with at least as tight a side.
   *
   * @param oneBranch that some whole terms in integer columns are at most an integer
   * @param otherBranch that they are at least the next integer; or the two the other way round
   */
  public Fact join(Inequality claim, Fact one, Fact oneBranch, Fact other, Fact otherBranch) {
    return accept(
        ProofStep.Rule.JOIN,
        claim,
        check.requireJoin(claim, one, oneBranch, other, otherBranch),
        List.of(one, oneBranch, other, otherBranch),
        NO_WEIGHTS);
  }

  /** Takes a feasible point, and keeps it if it is the best so far. */
  public void solution(RationalVector point) {
    Optional<String> fault = pointObjection(point);
    StepCheck.require(fault.isEmpty(), fault.orElse(""));
    if (best == null || cost.dot(point).compareTo(cost.dot(best)) < 0) {
      best = point;
    }
  }

  /**
   * Returns the fact that the cost is at most that of the best point so far; or 1 less, if all its
   * terms are whole and in integer columns.
   */
  public Fact cutoff() {
    if (best == null) {
      throw new IllegalArgumentException("a cutoff needs a solution");
    }
    Inequality claim =
        Inequality.atMost(cost, cost.dot(best).subtract(check.isWhole(cost) ? 1 : 0));
    return accept(ProofStep.Rule.CUTOFF, claim, Fact.NONE, List.of(), NO_WEIGHTS);
  }

  private Fact accept(
      ProofStep.Rule rule,
      Inequality claim,
      Fact @Nullable [] assumptions,
      List<Fact> premises,
      RationalVector weights) {
    Fact fact = new Fact(this, nextIndex++, claim, assumptions);
    if (listener != null) {
      listener.accept(new ProofStep(rule, fact, Collections.unmodifiableList(premises), weights));
    }
    return fact;
  }

  /**
   * Takes a fact that rests on no assumption, and is a contradiction or a lower side of the cost.
   * The strongest of these counts.
   */
  public void conclude(Fact fact) {
    check.requireOwn(fact);
    Inequality claim = fact.claim();
    StepCheck.require(fact.assumptions.length == 0, "the conclusion rests on an assumption");
    StepCheck.require(
        claim.isContradiction() || (claim.isLower() && claim.terms().equals(cost)),
        "the conclusion is neither a contradiction nor a bound on the objective");
    if (conclusion == null || !conclusion.dominates(claim)) {
      conclusion = claim;
      if (listener != null) {
        listener.accept(new ProofStep(ProofStep.Rule.CONCLUSION, fact, List.of(), NO_WEIGHTS));
      }
    }
  }

  /** Returns what is proven so far: an optimum, infeasibility, or else a stop for this reason. */
  public IntegerOutcome outcome(IntegerOutcome.Reason reason, String message) {
    if (best == null && conclusion != null && conclusion.isContradiction()) {
      return new IntegerOutcome.Infeasible(program);
    }
    if (best != null
        && conclusion != null
        && conclusion.dominates(Inequality.atLeast(cost, cost.dot(best)))) {
      return new IntegerOutcome.Optimal(program, best);
    }
    Optional<BigFraction> bound =
        Optional.ofNullable(conclusion)
            .map(least -> least.side().multiply(linear.sense().sign()).add(linear.constant()));
    return new IntegerOutcome.Stopped(program, reason, message, Optional.ofNullable(best), bound);
  }

  /** Returns what is proven so far, once a solve has been stopped. */
  public IntegerOutcome outcome(StoppedException stop) {
    return outcome(IntegerOutcome.Reason.of(stop.reason()), String.valueOf(stop.getMessage()));
  }

  /**
   * Returns the first thing in an outcome that is wrong, or that this proof does not back. An
   * unbounded outcome, and a stopped one with no bound, need no steps.
   */
  public Optional<String> objection(IntegerOutcome outcome) {
    if (!program.equals(outcome.program())) {
      return Optional.of("the outcome answers another program");
    }
    if (outcome instanceof IntegerOutcome.Unbounded unbounded) {
      return Verifier.objection(
              linear, new Outcome.Unbounded(linear, unbounded.point(), unbounded.ray()))
          .or(() -> fractionIn(unbounded.point(), "point"))
          .or(() -> fractionIn(unbounded.ray(), "ray"));
    }
    return outcome.feasiblePoint().flatMap(this::pointObjection).or(() -> boundObjection(outcome));
  }

  private Optional<String> boundObjection(IntegerOutcome outcome) {
    IntegerOutcome proven = outcome(IntegerOutcome.Reason.STALLED, "");
    if (proven instanceof IntegerOutcome.Infeasible) {
      return Optional.empty();
    }
    if (outcome instanceof IntegerOutcome.Infeasible) {
      return Optional.of("the proof does not show that there is no point");
    }
    Optional<BigFraction> shown = boundOf(proven);
    return boundOf(outcome)
        .filter(
            claimed ->
                shown.isEmpty() || claimed.compareTo(shown.get()) * linear.sense().sign() > 0)
        .map(claimed -> "the proof does not show that no point beats " + Fractions.text(claimed));
  }

  private static Optional<BigFraction> boundOf(IntegerOutcome outcome) {
    return outcome instanceof IntegerOutcome.Optimal optimal
        ? Optional.of(optimal.objective())
        : ((IntegerOutcome.Stopped) outcome).bound();
  }

  private Optional<String> pointObjection(RationalVector point) {
    return Verifier.objection(
            linear, new Outcome.Stopped(linear, StopReason.STALLED, "", Optional.of(point)))
        .or(() -> fractionIn(point, "point"));
  }

  private Optional<String> fractionIn(RationalVector vector, String noun) {
    for (Column column : linear.columns()) {
      int j = column.index();
      if (program.isInteger(j) && vector.numerator(j).mod(vector.denominator()).signum() != 0) {
        return Optional.of(
            "the " + noun + " is not whole in the integer column '" + column.name() + "'");
      }
    }
    return Optional.empty();
  }
}
