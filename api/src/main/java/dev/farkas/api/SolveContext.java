package dev.farkas.api;

import dev.farkas.api.internal.number.NumbersVersion;
import dev.farkas.api.internal.solve.OracleChain;
import dev.farkas.api.internal.solve.SolveCounters;
import dev.farkas.api.internal.threads.Cores;
import java.time.Duration;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a solver may use during one solve: the oracles, limits, a seed, a start, listeners and the
 * statistics. A pipeline makes one for each solve; a test makes its own. Thread-safe.
 */
public final class SolveContext implements OracleContext {
  private final Builder settings;
  private final long startedAt;
  private final SolveCounters counters;

  /** By program, the tightest that was reported. */
  private final IdentityHashMap<LinearProgram, Bound> bounds;

  private SolveContext(
      Builder settings,
      long startedAt,
      SolveCounters counters,
      IdentityHashMap<LinearProgram, Bound> bounds) {
    this.settings = settings;
    this.startedAt = startedAt;
    this.counters = counters;
    this.bounds = bounds;
  }

  /**
   * Returns a builder: no oracle, no limit, seed 0, steering on.
   *
   * @throws IllegalStateException if Commons Numbers is older than 1.3, on which no solve is safe
   */
  public static Builder builder() {
    NumbersVersion.require();
    return new Builder();
  }

  /**
   * Asks the oracles in turn, and returns the first direction or multipliers, checked exactly.
   *
   * @throws StoppedException if all of them are undecided
   * @throws PluginException if one throws, returns null or is wrong
   */
  public OracleAnswer decide(IntegerMatrix matrix) {
    return OracleChain.decide(settings.oracles, matrix, this, counters);
  }

  /** Asks the oracles in turn for a suggestion, which may be wrong or undecided. */
  public Suggestion suggest(DoubleMatrix matrix) {
    return OracleChain.suggest(settings.oracles, matrix, this, counters);
  }

  @Override
  public long seed() {
    return settings.seed;
  }

  /** Tells whether a walk may be steered in floating point; if not, its every move is exact. */
  public boolean steering() {
    return settings.steering;
  }

  /** Returns the {@linkplain SearchProgress#gap() gap} at which a search may stop; 0 for none. */
  public double gap() {
    return settings.gap;
  }

  /** Returns the distance from the best objective to the bound at which a search may stop. */
  public double absoluteGap() {
    return settings.absoluteGap;
  }

  /** Returns the nodes that a search may solve; {@link Long#MAX_VALUE} for no limit. */
  public long nodeLimit() {
    return settings.nodeLimit;
  }

  /** Returns how many threads may work at a time; {@link Integer#MAX_VALUE} for no limit. */
  public int threads() {
    return settings.threads;
  }

  /** Returns a plan for an integer search to begin from, which need not be whole or feasible. */
  public Optional<IntegerStart> integerStart() {
    return Optional.ofNullable(settings.integerStart);
  }

  /** Returns the separators that an integer search is to run, unless it is to run its own. */
  public Optional<List<CutSeparator>> separators() {
    return Optional.ofNullable(settings.separators);
  }

  /** Returns its heuristics likewise. */
  public Optional<List<PrimalHeuristic>> heuristics() {
    return Optional.ofNullable(settings.heuristics);
  }

  /** Returns its branching rule likewise. */
  public Optional<BranchingRule> branchingRule() {
    return Optional.ofNullable(settings.branchingRule);
  }

  /** Tells the user of an integer search what could not be done as it was asked. */
  public void warn(String message) {
    settings.warnings.accept(message);
  }

  /** Returns a hint of where to begin, which need not be feasible. */
  public Optional<Start> start() {
    return Optional.ofNullable(settings.start);
  }

  /** Returns a context with another start that shares this one's limits and statistics. */
  public SolveContext withStart(Optional<Start> start) {
    Builder changed = settings.copy();
    changed.start = start.orElse(null);
    return new SolveContext(changed, startedAt, counters, bounds);
  }

  @Override
  public void checkpoint() {
    Cores.takeTurns();
    if (Thread.currentThread().isInterrupted() || settings.cancelled.getAsBoolean()) {
      throw new StoppedException(StopReason.CANCELLED, "cancelled");
    }
    if (System.nanoTime() - startedAt >= settings.limitNanos) {
      throw new StoppedException(StopReason.TIME_LIMIT, "the time limit passed");
    }
  }

  /**
   * Lets the pipeline's {@linkplain Roles#asFallback fallback} finish a program that this solver
   * cannot, and credits it in the statistics. With no such solver the outcome is stopped as {@link
   * StopReason#STALLED}.
   */
  public Outcome handOver(LinearProgram program, Optional<Start> start) {
    Solver successor = settings.successor;
    if (successor == null) {
      return stalled(program, "the solver stalled and no exact solver is installed to take over");
    }
    credit(successor.id());
    SolveContext last = withStart(start);
    last.settings.successor = null;
    return successor.solve(program, last);
  }

  /**
   * Lets the pipeline's {@linkplain Roles#asFinisher finisher} turn a guess into a proven outcome
   * of any status, and credits it in the statistics. A wrong guess costs time, never the answer.
   * With no such solver the outcome is stopped as {@link StopReason#STALLED}. A solver that has
   * been stopped may still call this, for whatever point and bound its guess yields in a moment.
   *
   * @throws IllegalArgumentException if the guess does not have the size of the program
   */
  public Outcome finish(LinearProgram program, Guess guess) {
    guess.requireSizeOf(program);
    Solver finisher = settings.finisher == null ? settings.successor : settings.finisher;
    if (finisher == null || !finisher.finishes().includes(program.form())) {
      return stalled(program, "no exact solver is installed to finish the solver's guess");
    }
    credit(finisher.id());
    SolveContext last = withStart(Optional.empty());
    last.settings.finisher = null;
    if (settings.successor != null && settings.successor.id().equals(finisher.id())) {
      last.settings.successor = null;
    }
    return finisher.finish(program, guess, last);
  }

  private static Outcome stalled(LinearProgram program, String why) {
    return new Outcome.Stopped(program, StopReason.STALLED, why, Optional.empty());
  }

  @Override
  public void count(String counter, long amount) {
    counters.count(counter, amount);
  }

  /** Records a bound, which the user gets if the solve stops and it is the tightest. */
  public void report(Bound bound) {
    synchronized (bounds) {
      bounds.merge(bound.program(), bound, Bound::orTighter);
    }
  }

  /** Returns the tightest bound reported for this very program. A preprocessor maps it back. */
  public Optional<Bound> bound(LinearProgram program) {
    synchronized (bounds) {
      return Optional.ofNullable(bounds.get(program));
    }
  }

  /** Records that the algorithm of this id helped or took over. */
  public void credit(String id) {
    counters.credit(id);
  }

  /** Runs a piece of work and adds its time to a stage, such as {@link Statistics#EXACT}. */
  public <T> T timed(String stage, Supplier<T> work) {
    long before = System.nanoTime();
    try {
      return work.get();
    } finally {
      counters.time(stage, System.nanoTime() - before);
    }
  }

  /** Returns what has been recorded so far. */
  public Statistics statistics() {
    return new Statistics(counters.copy());
  }

  /**
   * Reports where the solve stands, with an approximate cost or NaN. Cheap enough for each move.
   */
  public void progress(String phase, double cost) {
    Consumer<Progress> listener = settings.progress;
    if (listener != null) {
      listener.accept(
          new Progress(
              phase, counters.moves(), cost, Duration.ofNanos(System.nanoTime() - startedAt)));
    }
  }

  /** Reports where the search of an integer program stands. Cheap enough for each node. */
  public void progress(SearchProgress search) {
    Consumer<SearchProgress> listener = settings.search;
    if (listener != null) {
      listener.accept(search);
    }
  }

  /** Reports a move of a walk. The move is only made up if somebody listens. */
  public void trace(Supplier<Move> move) {
    Consumer<Move> listener = settings.moves;
    if (listener != null) {
      listener.accept(move.get());
    }
  }

  /** Collects the settings of a context. */
  public static final class Builder {
    private List<FeasibilityOracle> oracles = List.of();
    private long seed;
    private boolean steering = true;
    private long limitNanos = Long.MAX_VALUE;
    private BooleanSupplier cancelled = () -> false;
    private @Nullable Start start;
    private @Nullable Solver successor;
    private @Nullable Solver finisher;
    private @Nullable Consumer<Progress> progress;
    private @Nullable Consumer<Move> moves;
    private @Nullable Consumer<SearchProgress> search;
    private double gap;
    private double absoluteGap;
    private long nodeLimit = Long.MAX_VALUE;
    private int threads = Integer.MAX_VALUE;
    private @Nullable IntegerStart integerStart;
    private @Nullable List<CutSeparator> separators;
    private @Nullable List<PrimalHeuristic> heuristics;
    private @Nullable BranchingRule branchingRule;
    private Consumer<String> warnings = message -> {};

    private Builder() {}

    /** Sets the chain of oracles. */
    public Builder oracles(List<? extends FeasibilityOracle> chain) {
      oracles = List.copyOf(chain);
      return this;
    }

    /** Sets the seed. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Sets whether walks may be steered in floating point. */
    public Builder steering(boolean allowed) {
      steering = allowed;
      return this;
    }

    /** Sets the time allowed, counted from {@link #build()}. */
    public Builder timeLimit(Duration limit) {
      if (limit.isNegative()) {
        throw new IllegalArgumentException("the time limit " + limit + " is negative");
      }
      boolean fits = limit.compareTo(Duration.ofNanos(Long.MAX_VALUE)) < 0;
      limitNanos = fits ? limit.toNanos() : Long.MAX_VALUE;
      return this;
    }

    /** Sets a cheap, thread-safe condition under which the solve stops. */
    public Builder cancelWhen(BooleanSupplier condition) {
      cancelled = condition;
      return this;
    }

    /** Sets where to begin. */
    public Builder start(Start hint) {
      start = hint;
      return this;
    }

    /** Sets the solver that takes over on {@link SolveContext#handOver}. */
    public Builder successor(Solver solver) {
      successor = solver;
      return this;
    }

    /** Sets the solver behind {@link SolveContext#finish}; without one, the successor serves. */
    public Builder finisher(Solver solver) {
      finisher = solver;
      return this;
    }

    /** Sets who hears of progress, on the solving thread and possibly very often. */
    public Builder onProgress(Consumer<Progress> listener) {
      progress = listener;
      return this;
    }

    /** Sets who hears of each move, on the solving thread. */
    public Builder onMove(Consumer<Move> listener) {
      moves = listener;
      return this;
    }

    /** Sets who hears of an integer search, on the solving thread and possibly very often. */
    public Builder onSearch(Consumer<SearchProgress> listener) {
      search = listener;
      return this;
    }

    /** Sets the gap at which a search may stop. */
    public Builder gap(double relative) {
      gap = checkedGap(relative);
      return this;
    }

    /** Sets the distance from the best objective to the bound at which a search may stop. */
    public Builder absoluteGap(double distance) {
      absoluteGap = checkedGap(distance);
      return this;
    }

    private static double checkedGap(double gap) {
      if (!(gap >= 0)) {
        throw new IllegalArgumentException("the gap " + gap + " is not 0 or more");
      }
      return gap;
    }

    /** Sets the nodes that a search may solve. */
    public Builder nodeLimit(long nodes) {
      if (nodes < 0) {
        throw new IllegalArgumentException("the node limit " + nodes + " is negative");
      }
      nodeLimit = nodes;
      return this;
    }

    /** Sets what {@link SolveContext#threads()} tells. A pipeline also holds solvers to it. */
    public Builder threads(int most) {
      if (most < 1) {
        throw new IllegalArgumentException("the number of threads " + most + " is not 1 or more");
      }
      threads = most;
      return this;
    }

    /** Sets a plan for an integer search to begin from. */
    public Builder integerStart(IntegerStart plan) {
      integerStart = plan;
      return this;
    }

    /** Sets the separators of an integer search. */
    public Builder separators(List<? extends CutSeparator> all) {
      separators = List.copyOf(all);
      return this;
    }

    /** Sets its heuristics. */
    public Builder heuristics(List<? extends PrimalHeuristic> all) {
      heuristics = List.copyOf(all);
      return this;
    }

    /** Sets its branching rule. */
    public Builder branchingRule(BranchingRule rule) {
      branchingRule = rule;
      return this;
    }

    /** Sets who hears of warnings, on the solving thread. */
    public Builder onWarning(Consumer<String> listener) {
      warnings = listener;
      return this;
    }

    /** Returns a context with empty statistics, and starts its clock. */
    public SolveContext build() {
      return new SolveContext(
          copy(), System.nanoTime(), new SolveCounters(), new IdentityHashMap<>(1));
    }

    private Builder copy() {
      Builder copy = new Builder();
      copy.oracles = oracles;
      copy.seed = seed;
      copy.steering = steering;
      copy.limitNanos = limitNanos;
      copy.cancelled = cancelled;
      copy.start = start;
      copy.successor = successor;
      copy.finisher = finisher;
      copy.progress = progress;
      copy.moves = moves;
      copy.search = search;
      copy.gap = gap;
      copy.absoluteGap = absoluteGap;
      copy.nodeLimit = nodeLimit;
      copy.threads = threads;
      copy.integerStart = integerStart;
      copy.separators = separators;
      copy.heuristics = heuristics;
      copy.branchingRule = branchingRule;
      copy.warnings = warnings;
      return copy;
    }
  }
}
