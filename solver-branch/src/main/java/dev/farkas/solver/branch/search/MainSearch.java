package dev.farkas.solver.branch.search;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.PrimalHeuristic;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SearchProgress;
import dev.farkas.api.SolveContext;
import dev.farkas.api.SparseVector;
import dev.farkas.api.Statistics;
import dev.farkas.api.StopReason;
import dev.farkas.api.StoppedException;
import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.branching.Pseudocosts;
import dev.farkas.solver.branch.domain.row.Lemma;
import dev.farkas.solver.branch.domain.row.OutwardRounding;
import dev.farkas.solver.branch.heuristics.PluginHeuristic;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.method.Methods;
import dev.farkas.solver.branch.method.SearchEnd;
import dev.farkas.solver.branch.method.SearchPlugins;
import dev.farkas.solver.branch.method.WorkMeter;
import dev.farkas.solver.branch.presolve.model.Model;
import dev.farkas.solver.branch.proof.Incumbent;
import dev.farkas.solver.branch.proof.LazySides;
import dev.farkas.solver.branch.proof.ProgramFacts;
import dev.farkas.solver.branch.relaxation.ExactRelaxation;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The search of the user's own program, unlike a sub-MIP's, reports to the proof and the context.
 */
public final class MainSearch implements SearchCallback {
  /** Ends a search from within, when a point of the heuristic thread has settled it. */
  private static final class Settled extends SearchEnd {
    private static final long serialVersionUID = 1;
  }

  private final Search search;
  private final IntegerProgram program;
  private final LinearProgram linear;
  private final IntegerProof proof;
  private final SolveContext context;

  /** Whether the search minimises the proof's cost, and does not just look for a point. */
  private final boolean minimises;

  private MainSearch(
      IntegerProgram program,
      IntegerProof proof,
      SolveContext context,
      boolean minimises,
      Model model,
      Methods methods) {
    this.program = program;
    linear = program.relaxation();
    this.proof = proof;
    this.context = context;
    this.minimises = minimises;
    Incumbent incumbent = new Incumbent(model.steps(), minimises ? proof : null, this::publish);
    if (program.hasLazyRows()) {
      incumbent.require(new LazySides(program, proof));
    }
    search =
        new Search(incumbent, this, methods, new WorkMeter(context), context, context.nodeLimit());
    for (PrimalHeuristic plugin : methods.plugins.heuristics()) {
      if (SearchPlugins.call(plugin, plugin::runsAtRoot)) {
        search.rootHeuristics.add(new PluginHeuristic(plugin, program));
      }
    }
  }

  /**
   * Searches to the end or to the gap, and concludes in the proof what it has shown, even if it is
   * stopped.
   *
   * @param minimises whether it minimises the proof's cost, or takes any point
   * @param isFirst whether no search has gone before. A later one leaves out the user's start, and
   *     has the lazy rows so far among its own
   * @throws ExactRelaxation.Unbounded if the relaxation is
   */
  public static void search(
      IntegerProgram program,
      IntegerProof proof,
      boolean minimises,
      boolean isFirst,
      Methods methods,
      SolveContext context) {
    SparseVector cost = minimises ? proof.cost() : SparseVector.builder().build();
    Model model = Model.of(program, cost, proof, context::checkpoint);
    if (!isFirst) {
      model = model.with(new LazySides(program, proof).rows());
    }
    new MainSearch(program, proof, context, minimises, model, methods).search(model, isFirst);
  }

  private void search(Model model, boolean isFirst) {
    try {
      proof
          .outcome(IntegerOutcome.Reason.GAP, "")
          .feasiblePoint()
          .ifPresent(point -> takeKnown(model, point));
      context
          .integerStart()
          .filter(start -> isFirst)
          .ifPresent(start -> new UserStart(start, linear, model, search).run());
      if (search.methods.has(Method.HEURISTIC_THREAD)) {
        searchBesideHeuristics(model);
      } else {
        search.run(model, new Pseudocosts(model.size()));
      }
      reportEnd();
    } finally {
      context.count(Statistics.NODES, search.effort.nodes);
      context.count("unpropagated_nodes", search.effort.unpropagatedNodes);
      search.methods.flush(context);
    }
    if (search.isSpent() && !isGapReached()) {
      throw new StoppedException(StopReason.STALLED, "the node limit was reached");
    }
  }

  ProgramFacts facts() {
    return new ProgramFacts(program, proof);
  }

  private void reportEnd() {
    Ratio best = search.incumbent.value();
    boolean isOptimal =
        proof.outcome(IntegerOutcome.Reason.GAP, "") instanceof IntegerOutcome.Optimal;
    search.report(isOptimal && best != null ? best.approximate() : search.least);
  }

  private void takeKnown(Model model, RationalVector known) {
    Ratio[] point = Gcd.lowestTerms(known).toArray(new Ratio[0]);
    search.incumbent.offer(point, model.objective().costAt(model.objective().terms().dot(point)));
  }

  private void searchBesideHeuristics(Model model) {
    try (HeuristicThread heuristicThread = new HeuristicThread(search, model)) {
      search.heuristicThread = heuristicThread;
      Ratio known = search.incumbent.value();
      if (known != null) {
        share(search.incumbent.point(), known);
      }
      search.meter.onProgress(
          () -> {
            if (heuristicThread.trade() && search.isSettled()) {
              throw new Settled();
            }
          });
      try {
        search.run(model, new Pseudocosts(model.size()));
        if (search.isSpent() && !isGapReached()) {
          heuristicThread.catchUp();
        }
      } catch (Settled settled) {
        // The proof has all that the user asked for.
      } catch (StoppedException | OutOfMemoryError stop) {
        heuristicThread.drain();
        throw stop;
      }
    }
  }

  private void publish(Ratio[] point, Ratio cost) {
    proof.solution(ProgramFacts.vector(point));
    share(point, cost);
    report(search.effort.nodes, cost.approximate(), search.least);
  }

  private void share(Ratio[] point, Ratio cost) {
    if (search.heuristicThread != null) {
      search.heuristicThread.tell(worker -> worker.takePoint(point, cost));
    }
  }

  @Override
  public void conclude(Lemma lemma) {
    if (minimises || lemma.claim().isContradiction()) {
      proof.conclude(lemma.fact());
    }
  }

  @Override
  public boolean wantsBounds() {
    return minimises;
  }

  @Override
  public boolean report(long nodes, double best, double bound) {
    double constant = Doubles.of(linear.constant());
    int sign = linear.sense().sign();
    double least = best < bound ? best : bound;
    SearchProgress progress =
        new SearchProgress(
            nodes,
            constant + sign * best,
            minimises && Double.isFinite(least) ? constant + sign * least : Double.NaN);
    context.progress(progress);
    return (context.gap() > 0 && progress.gap() <= context.gap())
        || (context.absoluteGap() > 0 && best - least <= context.absoluteGap());
  }

  /** Tells whether what is proven is within the gap, exactly. */
  @Override
  public boolean isGapReached() {
    if (!(proof.outcome(IntegerOutcome.Reason.GAP, "") instanceof IntegerOutcome.Stopped stopped)) {
      return true;
    }
    BigFraction best = stopped.objective().orElse(null);
    BigFraction bound = stopped.bound().orElse(null);
    if (best == null || bound == null) {
      return false;
    }
    BigFraction distance = bound.subtract(best).abs();
    return distance.compareTo(best.abs().multiply(exact(context.gap()))) <= 0
        || distance.compareTo(exact(context.absoluteGap())) <= 0;
  }

  private static BigFraction exact(double gap) {
    return OutwardRounding.exact(Math.min(gap, Double.MAX_VALUE)).toFraction();
  }
}
