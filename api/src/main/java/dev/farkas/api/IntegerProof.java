package dev.farkas.api;

import dev.farkas.api.trusted.arithmetic.Quotient;
import dev.farkas.api.trusted.integer.Derivation;
import dev.farkas.api.trusted.integer.ProofCheck;
import dev.farkas.api.trusted.integer.Sequent;
import dev.farkas.api.trusted.integer.StepCheck;
import dev.farkas.api.trusted.linear.RowsAndColumns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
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
  private final ProofCheck check;
  private final StepCheck steps;
  private final @Nullable Consumer<ProofStep> listener;
  private final List<Runnable> watchers = new ArrayList<>();
  private long nextIndex;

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
    check = new ProofCheck(program);
    steps = check.steps();
    nextIndex = 2L * RowsAndColumns.count(linear);
  }

  /** Adds what runs whenever the best point or the strongest conclusion has improved. */
  public void onImprovement(Runnable watcher) {
    watchers.add(Objects.requireNonNull(watcher, "watcher"));
  }

  /** Returns the terms to minimise: the program's cost, negated if that is to be maximised. */
  public SparseVector cost() {
    return check.cost();
  }

  /** Returns a side of the row of this index as a fact, unless it is infinite. */
  public Optional<Fact> side(int row, boolean isLower) {
    return stated(Objects.checkIndex(row, linear.rows().size()), isLower);
  }

  /** Returns a bound of the column of this index as a fact, unless it is infinite. */
  public Optional<Fact> bound(int column, boolean isLower) {
    Objects.checkIndex(column, linear.columns().size());
    return stated(linear.rows().size() + column, isLower);
  }

  private Optional<Fact> stated(int place, boolean isLower) {
    return steps.end(place, isLower).map(end -> new Fact(end, 2L * place + (isLower ? 0 : 1)));
  }

  /** Assumes a claim, as a branch does. Only a {@link #join} frees later facts of it. */
  public Fact assume(Inequality claim) {
    return accept(ProofStep.Rule.ASSUMPTION, steps.assume(claim), List.of(), NO_WEIGHTS);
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
    List<Fact> premises = listener == null ? List.of() : new ArrayList<>(reason.facts);
    Combination.Box box = reason.box;
    Derivation sum =
        steps.sum(
            claim,
            reason.premises,
            box == null ? null : (column, isLower) -> noted(box.bound(column, isLower), premises),
            rule == ProofStep.Rule.ROUNDING);
    return accept(rule, sum.sequent(), premises, listener == null ? NO_WEIGHTS : sum.weights());
  }

  private @Nullable Sequent noted(@Nullable Fact bound, List<Fact> premises) {
    if (bound != null && listener != null) {
      premises.add(bound);
    }
    return bound == null ? null : bound.sequent;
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
        steps.join(claim, one.sequent, oneBranch.sequent, other.sequent, otherBranch.sequent),
        List.of(one, oneBranch, other, otherBranch),
        NO_WEIGHTS);
  }

  /** Takes a feasible point, and keeps it if it is the best so far. */
  public void solution(RationalVector point) {
    if (check.solution(point)) {
      watchers.forEach(Runnable::run);
    }
  }

  /**
   * Returns the fact that the cost is at most that of the best point so far; or 1 less, if all its
   * terms are whole and in integer columns.
   */
  public Fact cutoff() {
    return accept(ProofStep.Rule.CUTOFF, check.cutoff(), List.of(), NO_WEIGHTS);
  }

  private Fact accept(
      ProofStep.Rule rule, Sequent sequent, List<Fact> premises, RationalVector weights) {
    Fact fact = new Fact(sequent, nextIndex++);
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
    if (check.conclude(fact.sequent)) {
      if (listener != null) {
        listener.accept(new ProofStep(ProofStep.Rule.CONCLUSION, fact, List.of(), NO_WEIGHTS));
      }
      watchers.forEach(Runnable::run);
    }
  }

  /** Returns what is proven so far: an optimum, infeasibility, or else a stop for this reason. */
  public IntegerOutcome outcome(IntegerOutcome.Reason reason, String message) {
    if (check.isInfeasible()) {
      return new IntegerOutcome.Infeasible(program);
    }
    if (check.isOptimal()) {
      return new IntegerOutcome.Optimal(program, check.best().orElseThrow());
    }
    return new IntegerOutcome.Stopped(
        program, reason, message, check.best(), check.bound().map(Quotient::toFraction));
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
    return check.objection(outcome);
  }
}
