package dev.farkas.solver.branch.search;

import dev.farkas.api.SolveContext;
import dev.farkas.api.StoppedException;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.branching.Pseudocosts;
import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.Lemma;
import dev.farkas.solver.branch.heuristics.Heuristic;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.method.Methods;
import dev.farkas.solver.branch.method.WorkMeter;
import dev.farkas.solver.branch.presolve.Components;
import dev.farkas.solver.branch.presolve.Presolve;
import dev.farkas.solver.branch.presolve.model.Model;
import dev.farkas.solver.branch.proof.ExactSum;
import dev.farkas.solver.branch.proof.Incumbent;
import dev.farkas.solver.branch.proof.Objective;
import dev.farkas.solver.branch.proof.RootClosedException;
import dev.farkas.solver.branch.search.effort.Effort;
import dev.farkas.solver.branch.search.effort.RootCutGain;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Branch and cut on one cost: presolve, the root and the tree, again whenever enough is fixed. */
final class Search {
  private static final int COMPONENT_NODES = 2000;

  final Incumbent incumbent;
  final SearchCallback callback;
  final Methods methods;
  final WorkMeter meter;
  final SolveContext context;
  final Effort effort;
  final long began = System.nanoTime();

  /** The plug-in heuristics that run at each root of the user's own search. */
  final List<Heuristic> rootHeuristics = new ArrayList<>();

  /** The strongest side of the cost that a root has given, which is proven only if it is wanted. */
  private @Nullable End rootBound;

  /** Runs heuristics beside the user's own search. */
  @Nullable HeuristicThread heuristicThread;

  /** Whether the cost is known to have a lower side. */
  private boolean isBounded;

  /** About the least cost that is left, as it was last reported. */
  double least = Double.NEGATIVE_INFINITY;

  Search(
      Incumbent incumbent,
      SearchCallback callback,
      Methods methods,
      WorkMeter meter,
      SolveContext context,
      long mostNodes) {
    this.meter = meter;
    this.incumbent = incumbent;
    this.callback = callback;
    this.methods = methods;
    this.context = context;
    effort = new Effort(context, mostNodes);
  }

  /** Searches to the end, to its limit of nodes, or until the gap is reached. */
  void run(Model given, Pseudocosts known) {
    Model model = given;
    Pseudocosts pseudocosts = known;
    if (callback.wantsBounds()) {
      noteBoundOfBox(given);
    }
    try {
      for (boolean first = true; model != null; first = false) {
        // One root often ends all parts at once, and otherwise gives the user a point.
        Components.Solver parts = first ? null : this::solveComponent;
        Model presolved = Presolve.run(model, methods, parts, isBounded || !isMain(), meter);
        if (first && callback.wantsBounds()) {
          context.count("presolved_rows", model.rows().size() - presolved.rows().size());
          context.count("presolved_columns", model.size() - presolved.size());
        }
        pseudocosts = pseudocosts.renumbered(presolved);
        if (heuristicThread != null) {
          heuristicThread.tell(worker -> worker.takeProgram(presolved));
        }
        model = new SearchRun(this, presolved, pseudocosts).solve(first);
        methods.count(Method.RESTARTS, model == null ? 0 : 1);
      }
    } catch (RootClosedException closed) {
      // With proofs off, a contradiction in presolve may be that of a row which had a proof.
      conclude(given.steps().isOn() ? closed.refutation() : Deduction.UNPROVEN);
    } catch (StoppedException | OutOfMemoryError stop) {
      haltHeuristics();
      concludeRoot();
      throw stop;
    } finally {
      effort.budget.flush();
    }
  }

  /** Tells whether it searches the user's whole program, on the solving thread. */
  boolean isMain() {
    return callback instanceof MainSearch;
  }

  void haltHeuristics() {
    if (heuristicThread != null) {
      heuristicThread.halt();
    }
  }

  /** Tells whether it has had all its nodes, or as a heuristic all its work. */
  boolean isSpent() {
    return effort.nodes >= effort.mostNodes || meter.isSpent();
  }

  /** Reports about the least cost that is left, and tells whether the gap seems small enough. */
  boolean report(double bound) {
    least = bound;
    Ratio best = incumbent.value();
    return callback.report(effort.nodes, best == null ? Double.NaN : best.approximate(), bound);
  }

  /** Tells whether the best point ends the search by what a root has shown already. */
  boolean isSettled() {
    Ratio best = incumbent.value();
    End bound = rootBound;
    boolean isNear = report(bound == null ? least : Math.max(least, bound.value().approximate()));
    if (best == null || !(isNear || (bound != null && !bound.value().isLess(best)))) {
      return false;
    }
    concludeRoot();
    return callback.isGapReached();
  }

  /** Takes a contradiction or a lower side of the cost, which rests on no node. */
  void conclude(Deduction deduction) {
    if (!deduction.equals(Deduction.UNPROVEN)) {
      callback.conclude(incumbent.discharge(deduction.lemma()));
    }
  }

  /** Takes what the columns' bounds alone say, before presolve moves costs onto other columns. */
  private void noteBoundOfBox(Model model) {
    End least =
        new ExactSum(model.steps(), model.bounds(), model.integer())
            .side(model.objective().terms(), true, BigInteger.ONE);
    if (least != null) {
      noteRootBound(model.objective(), least);
    }
  }

  /** Takes a lower side of an objective that rests on no node. */
  void noteRootBound(Objective objective, End least) {
    End cost = new End(objective.costAt(least.value()), objective.toCost(least.proof()));
    isBounded = true;
    rootBound = cost.isTighter(rootBound, true) ? cost : rootBound;
  }

  void concludeRoot() {
    End bound = rootBound;
    rootBound = null;
    if (bound != null && callback.wantsBounds()) {
      conclude(bound.proof());
    }
  }

  private Components.@Nullable Optimum solveComponent(Model part) {
    List<Lemma> found = new ArrayList<>();
    Incumbent best = new Incumbent(part.steps(), null, (point, cost) -> {});
    Methods fewer = methods.without(Method.COMPONENTS, Method.RENS, Method.RINS);
    Search inner = new Search(best, found::add, fewer, meter, context, COMPONENT_NODES);
    try {
      inner.run(part, new Pseudocosts(part.size()));
    } finally {
      context.count("component_nodes", inner.effort.nodes);
    }
    Ratio value = best.value();
    if (found.isEmpty()) {
      return null;
    }
    Deduction proof = new Deduction(found.get(0));
    if (value == null || found.get(0).claim().isContradiction()) {
      throw new RootClosedException(proof);
    }
    return new Components.Optimum(best.point(), new End(value, proof));
  }

  /** Searches a part of the program for a while, with proofs off. Tells whether it got through. */
  boolean searchSubMip(Model part, Pseudocosts known, Incumbent best) {
    Methods fewer =
        methods.without(
            Method.RENS,
            Method.RINS,
            Method.COMPONENTS,
            Method.DIVISIBILITY,
            Method.DOMINATED_ROWS,
            Method.PROBING,
            Method.CLIQUE_MERGING,
            Method.RESTARTS);
    Search inner = new Search(best, fact -> {}, fewer, meter, context, Long.MAX_VALUE);
    inner.effort.cuts = effort.cuts.pays(incumbent) ? RootCutGain.KEPT : RootCutGain.DROPPED;
    try {
      inner.run(part, known);
    } finally {
      context.count("neighbourhood_nodes", inner.effort.nodes);
    }
    return !meter.isSpent();
  }
}
