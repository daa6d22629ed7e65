package dev.farkas.solver.branch.search;

import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import dev.farkas.api.StoppedException;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.branching.Pseudocosts;
import dev.farkas.solver.branch.method.Methods;
import dev.farkas.solver.branch.method.WorkMeter;
import dev.farkas.solver.branch.presolve.model.Model;
import dev.farkas.solver.branch.proof.Incumbent;
import dev.farkas.solver.branch.proof.Objective;
import dev.farkas.solver.branch.proof.Steps;
import dev.farkas.solver.branch.relaxation.RelaxedPoint;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The work of the {@link HeuristicThread}: heuristics, on a copy of the program with proofs off.
 */
final class HeuristicWorker {

  /** After so much work in vain it rests for as long as it works, and then for ever longer. */
  private static final double PATIENCE = 1e9;

  /** On a large program, that is not before so many calls. */
  private static final double PATIENT_CALLS = 5;

  private static final double MOST_REST = 7;
  private static final double MOST_REST_IF_WIDE = 3;

  /** Below this gap to the root's relaxation there is less to find, and so it is less patient. */
  private static final double WIDE_GAP = 0.1;

  /** It rests so much at first, and ever less until the compiler can spare the second core. */
  private static final double FIRST_REST = 4;

  private static final double WARM_UP = 2e9;

  private final Mailbox<Consumer<HeuristicWorker>> news;
  private final Mailbox<HeuristicThread.Report> reports;
  private final SolveContext context;
  private final WorkMeter meter;
  private final Incumbent incumbent;
  private final Search search;
  private final HeuristicScheduler scheduler;
  private final StatisticsDelta counts;
  private Model model;
  private @Nullable HeuristicRunner heuristics;
  private @Nullable RelaxedPoint atRoot;
  private @Nullable RelaxedPoint latest;
  private @Nullable Pseudocosts pseudocosts;
  private boolean isListening;
  private long vainWork;
  private volatile boolean isHalted;

  HeuristicWorker(
      Model given,
      Methods methods,
      long seed,
      Mailbox<Consumer<HeuristicWorker>> news,
      Mailbox<HeuristicThread.Report> reports) {
    this.news = news;
    this.reports = reports;
    model = given;
    context = SolveContext.builder().seed(seed + 1).cancelWhen(() -> isHalted).build();
    meter = new WorkMeter(context);
    meter.onProgress(() -> reports.advance(meter.now()));
    incumbent = new Incumbent(Steps.off(), null, this::report);
    search = new Search(incumbent, fact -> {}, methods, meter, context, 0);
    scheduler = new HeuristicScheduler(methods);
    counts = new StatisticsDelta(search);
  }

  void takePoint(Ratio[] point, Ratio cost) {
    incumbent.offer(point, cost);
  }

  /** Moves on to a presolved program. */
  void takeProgram(Model presolved) {
    model = presolved;
    heuristics = null;
    atRoot = null;
    latest = null;
    pseudocosts = null;
  }

  void takeRelaxation(RelaxedPoint solution, Pseudocosts known) {
    atRoot = solution.basis() == null ? atRoot : solution;
    latest = solution;
    pseudocosts = known;
  }

  private void report(Ratio[] point, Ratio cost) {
    if (!isListening) {
      reports.post(meter.now(), new HeuristicThread.Report(point, cost, Map.of(), 0));
    }
  }

  /** Has it end soon. Any thread may call this. */
  void halt() {
    isHalted = true;
  }

  /** Works until it is halted, or has nothing to work with. */
  boolean run() {
    try {
      while (model.fitsDoubles()) {
        listen();
        step();
      }
    } catch (StoppedException | OutOfMemoryError end) {
      // The search goes on without it, in the memory that is free again.
      heuristics = null;
    } finally {
      reports.advance(Long.MAX_VALUE);
    }
    return true;
  }

  private void listen() {
    reports.advance(meter.now());
    isListening = true;
    for (Consumer<HeuristicWorker> message :
        news.takeBefore(HeuristicThread.horizon(meter.now()), context::checkpoint)) {
      message.accept(this);
    }
    isListening = false;
  }

  private void step() {
    long before = meter.now();
    int improvements = incumbent.improvements();
    if (heuristics == null) {
      heuristics =
          model.forHeuristics().map(copy -> new HeuristicRunner(search, copy)).orElse(null);
    }
    if (heuristics != null) {
      heuristics.follow(atRoot, latest, pseudocosts);
      scheduler.runNext(heuristics, HeuristicScheduler.allowance(model));
    }
    long work = Math.max(HeuristicScheduler.LEAST_ALLOWANCE / 100, meter.now() - before);
    vainWork = incumbent.improvements() > improvements ? vainWork / 4 : vainWork + work;
    long rest = rest(work);
    reportCounts((double) rest / work);
    meter.checkpoint(before + work - meter.now() + rest);
  }

  /** Returns its rest after some work. A thread at work slows the proof, and the compiler. */
  private long rest(long work) {
    Ratio best = incumbent.value();
    if (best == null) {
      return 0;
    }
    double gap = 1;
    if (atRoot != null) {
      Objective objective = model.objective();
      double least =
          objective.terms().dot(atRoot.point()) / objective.scale().approximate()
              + objective.offset().approximate();
      double cost = best.approximate();
      gap = Math.abs(cost - least) / Math.max(Math.abs(cost), Math.abs(least));
    }
    double patience =
        Math.max(PATIENCE, PATIENT_CALLS * HeuristicScheduler.allowance(model))
            * (gap > WIDE_GAP ? 1 : Math.sqrt(Math.max(0.02, gap / WIDE_GAP)));
    double cold = Math.max(0, WARM_UP - meter.now());
    double warming = Math.min(cold / 4, FIRST_REST * work * cold / WARM_UP);
    return (long)
        (warming
            + work
                * Math.min(
                    gap > WIDE_GAP ? MOST_REST_IF_WIDE : MOST_REST,
                    Math.pow(vainWork / patience, 2)));
  }

  /** Its nodes, pivots and exact solves are counted apart from those of the proof. */
  private void reportCounts(double rest) {
    Map<String, Long> added = counts.take();
    Long pivots = added.get(Statistics.PIVOTS);
    added.keySet().removeIf(name -> !HeuristicScheduler.isCounter(name));
    if (pivots != null) {
      added.put("side_pivots", pivots);
    }
    reports.post(meter.now(), new HeuristicThread.Report(new Ratio[0], null, added, rest));
  }
}
