package dev.farkas.api;

import dev.farkas.api.internal.logic.LazyRowsFailure;
import dev.farkas.api.internal.logic.RevealedRows;
import dev.farkas.api.trusted.arithmetic.Quotient;
import dev.farkas.api.trusted.integer.Derivation;
import dev.farkas.api.trusted.integer.ProofCheck;
import dev.farkas.api.trusted.integer.Sequent;
import dev.farkas.api.trusted.integer.StepCheck;
import dev.farkas.api.trusted.linear.RowsAndColumns;
import dev.farkas.api.trusted.logic.LogicCheck;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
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

  private final Candidate.@Nullable Source lazy;
  private final RevealedRows revealed;
  private final List<Fact> lazySides = new ArrayList<>();

  /** The last point that the callback has seen, which it need not see again. */
  private @Nullable RationalVector shown;

  /** What went wrong with the lazy rows. It is kept, since a solver may swallow it. */
  private @Nullable LazyRowsFailure failure;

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
    lazy = program.lazy == null ? null : new Candidate.Source(program.lazy);
    revealed = new RevealedRows(linear);
    check =
        new ProofCheck(
            program, program.logic, lazy == null ? null : point -> brokenAt(point).isEmpty());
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

  /**
   * Returns a side of the indicator of this index as a fact, unless it is infinite.
   *
   * @param value that its binary is at least 1, or at most 0, as the indicator asks. The side rests
   *     on the same assumptions
   */
  public Optional<Fact> indicator(int index, boolean isLower, Fact value) {
    return steps
        .indicator(index, isLower, value.sequent)
        .map(side -> accept(ProofStep.Rule.ASSUMPTION, side, List.of(value), NO_WEIGHTS));
  }

  /**
   * Returns the sides of lazy rows that a point breaks, as facts. If it meets all that are known,
   * the user's callback is asked for more. With none, {@link #solution} takes the point.
   *
   * @throws IllegalArgumentException if the point breaks anything else
   */
  public List<Fact> brokenLazySides(RationalVector point) {
    Optional<String> fault = check.statedObjection(point);
    if (fault.isPresent()) {
      throw new IllegalArgumentException(fault.get());
    }
    return brokenAt(point);
  }

  /** Lets that callback see a solution of a relaxation, by column, and reveal what it likes. */
  public void separateLazyRows(double[] relaxed) {
    if (lazy != null) {
      ask(() -> lazy.separate(relaxed));
    }
  }

  /** Returns the sides of all lazy rows so far, as facts. The list grows as more are revealed. */
  public List<Fact> lazySides() {
    return Collections.unmodifiableList(lazySides);
  }

  /** Returns those rows. */
  public List<Row> lazyRows() {
    return revealed.all();
  }

  private List<Fact> brokenAt(RationalVector point) {
    List<Fact> broken = brokenFrom(0, point);
    if (lazy == null || !broken.isEmpty() || point.equals(shown)) {
      return broken;
    }
    int known = lazySides.size();
    ask(() -> lazy.check(point));
    shown = point;
    return brokenFrom(known, point);
  }

  private List<Fact> brokenFrom(int first, RationalVector point) {
    return lazySides.subList(first, lazySides.size()).stream()
        .filter(side -> !LogicCheck.meets(point, side.claim()))
        .toList();
  }

  private void ask(Supplier<List<Row>> callback) {
    rethrowFailure();
    try {
      reveal(callback.get());
    } catch (LazyRowsFailure thrown) {
      failure = thrown;
      throw thrown;
    }
  }

  private void rethrowFailure() {
    if (failure != null) {
      throw failure;
    }
  }

  /** A row that the best point breaks would leave every cutoff without the point that backs it. */
  private void reveal(List<Row> rows) {
    for (Row given : rows) {
      Row row = revealed.add(given).orElse(null);
      int known = lazySides.size();
      for (int end = 0; row != null && end < 2; end++) {
        long index = -1 - (2L * (row.index() - linear.rows().size()) + end);
        steps
            .given(row.coefficients(), row.sides(), end == 0)
            .ifPresent(side -> lazySides.add(new Fact(side, index)));
      }
      if (check.best().filter(best -> !brokenFrom(known, best).isEmpty()).isPresent()) {
        throw new LazyRowsFailure(
            new IllegalStateException(
                "the lazy row '" + given.name() + "' cuts off a point that has passed the check"));
      }
    }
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

  /** Returns what a fact says, if it rests on no assumption. */
  Inequality unconditional(Fact fact) {
    return check.unconditional(fact.sequent);
  }

  /** Returns what is proven so far: an optimum, infeasibility, or else a stop for this reason. */
  public IntegerOutcome outcome(IntegerOutcome.Reason reason, String message) {
    rethrowFailure();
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
    rethrowFailure();
    return check.objection(outcome);
  }
}
