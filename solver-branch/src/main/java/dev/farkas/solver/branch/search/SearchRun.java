package dev.farkas.solver.branch.search;

import dev.farkas.api.StoppedException;
import dev.farkas.solver.branch.branching.Pseudocosts;
import dev.farkas.solver.branch.conflict.Learner;
import dev.farkas.solver.branch.cuts.CutPool;
import dev.farkas.solver.branch.cuts.Separators;
import dev.farkas.solver.branch.domain.Conflict;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.Multipliers;
import dev.farkas.solver.branch.domain.row.Conditional;
import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.heuristics.Diver;
import dev.farkas.solver.branch.heuristics.SimpleRounding;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.presolve.Components;
import dev.farkas.solver.branch.presolve.model.Model;
import dev.farkas.solver.branch.proof.Objective;
import dev.farkas.solver.branch.proof.ProgramFacts;
import dev.farkas.solver.branch.proof.RootClosedException;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import dev.farkas.solver.branch.relaxation.RelaxedPoint;
import dev.farkas.solver.branch.search.effort.Effort;
import dev.farkas.solver.branch.search.tree.OpenNodes;
import dev.farkas.solver.branch.search.tree.Tree;
import dev.farkas.solver.branch.search.tree.TreeBound;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The search between two restarts: the root and the tree of one presolved program. */
final class SearchRun {
  /** The share of the integer columns whose fixing at the root is worth a restart. */
  private static final double SHRUNK = 0.1;

  private static final int MANY_BOUNDS = 5000;

  /** About what an open node keeps for each row, in duals. */
  private static final int BYTES_PER_ROW = 10;

  /**
   * The heuristic thread hears of a node's relaxation after so much work, and more for each column.
   */
  private static final long WORK_PER_NEWS = 30_000_000;

  private static final long WORK_PER_COLUMN = 5000;

  final Search search;
  final Effort effort;
  final NodeProgram program;
  final Pseudocosts pseudocosts;
  final Learner learner;
  final CutPool pool;
  private @Nullable Separators separators;
  final Tree tree;
  final HeuristicRunner heuristics;
  private final Diver diver = new Diver();
  private final Domain domain;
  private final Objective objective;

  /** The duals of the root, which tighten more bounds whenever the cutoff falls. */
  private @Nullable Multipliers rootDuals;

  /** The root's solution, for heuristics that take turns with the tree. */
  @Nullable RelaxedPoint atRoot;

  private @Nullable LinearRow cutoffRow;
  private int tightenedFor;
  private long nextNews;

  /** Whether many bounds are being made global, so that a stop cannot use the tree. */
  private boolean isHalfway;

  SearchRun(Search search, Model model, Pseudocosts pseudocosts) {
    this.search = search;
    this.pseudocosts = pseudocosts;
    effort = search.effort;
    heuristics = new HeuristicRunner(search, model, pseudocosts);
    program = heuristics.program;
    domain = program.domain;
    objective = model.objective();
    learner = heuristics.learner;
    pool = new CutPool(program, search.methods);
    tree = new Tree(program.prover);
  }

  Separators separators() {
    if (separators == null) {
      ProgramFacts users = search.callback instanceof MainSearch main ? main.facts() : null;
      separators = new Separators(program, search.methods, pool, users);
    }
    return separators;
  }

  /** Returns the program to start again with, or null if the search is over. */
  @Nullable Model solve(boolean first) {
    try {
      if (program.model.fitsDoubles()) {
        new Root(this).run(first);
      }
      boolean splits =
          first
              && search.methods.has(Method.COMPONENTS)
              && Components.areIn(program.model, search.meter);
      if (!splits && !hasShrunk(SHRUNK) && new TreeSearch(this).run()) {
        return null;
      }
      return program.model.tightened(domain, program.relaxation.cuts());
    } catch (RootClosedException closed) {
      search.conclude(objective.toCost(closed.refutation()));
      return null;
    } catch (StoppedException stop) {
      search.haltHeuristics();
      if (search.callback.wantsBounds() && !isHalfway) {
        new TreeBound(tree, program)
            .concludeQuickly(System.nanoTime() - search.began, this::conclude);
      }
      throw stop;
    } finally {
      domain.release();
    }
  }

  OpenNodes newOpenNodes() {
    return new OpenNodes(
        program.relaxation.integers.length,
        domain.size() + BYTES_PER_ROW * program.relaxation.ownRows);
  }

  /** Lets the row of the cutoff propagate, and returns it. */
  @Nullable LinearRow followCutoff() {
    LinearRow cutoff = program.cutoff.row();
    LinearRow old = cutoffRow;
    if (cutoff != null && !cutoff.equals(old)) {
      program.propagator.drop(row -> row.equals(old));
      program.propagator.add(cutoff);
      cutoffRow = cutoff;
    }
    return cutoff;
  }

  void conclude(Deduction least) {
    search.conclude(objective.toCost(least));
  }

  /** Reports the progress, and tells whether the gap seems as small as the user asks. */
  boolean report(double least) {
    return search.report(costAt(least));
  }

  double costAt(double value) {
    return value * program.costUnit + objective.offset().approximate();
  }

  /** Takes multipliers that hold at every node, and tells whether they bound the objective. */
  boolean noteRootBound(Multipliers duals) {
    double side = program.prover.globalSide(objective.terms(), duals);
    if (Double.isFinite(side)) {
      noteRootBound(program.prover.global(objective.terms(), side, duals));
    }
    return Double.isFinite(side);
  }

  void noteRootBound(End least) {
    search.noteRootBound(objective, least);
  }

  void setRootDuals(Multipliers duals) {
    rootDuals = duals;
    tightenedFor = 0;
  }

  /** Tells whether the cutoff or the root's duals are newer than the global bounds. */
  boolean canTighten() {
    return tightenedFor != search.incumbent.improvements();
  }

  /**
   * Propagates at the root, also by the cutoff and the root's reduced costs, and makes all global.
   *
   * @throws RootClosedException if no better point is left
   */
  void tightenGlobally() {
    LinearRow reduced = null;
    if (followCutoff() != null && canTighten()) {
      if (rootDuals != null && search.methods.has(Method.REDUCED_COST_FIXING)) {
        reduced = program.bounder.reducedCostRow(rootDuals);
        search.methods.count(Method.REDUCED_COST_FIXING, reduced == null ? 0 : 1);
      }
    }
    tightenedFor = search.incumbent.improvements();
    Conflict conflict = reduced == null ? null : program.propagator.scan(reduced);
    conflict = conflict == null ? program.propagate() : conflict;
    isHalfway = domain.trailSize() >= MANY_BOUNDS;
    program.prover.makeGlobal(
        conflict, domain.changesSince(0), isHalfway ? search.meter::checkpoint : work -> {});
    isHalfway = false;
    program.relaxation.perturb();
  }

  /**
   * Tells whether so many integers are fixed, or indicators have a big M, that presolve would pay.
   */
  boolean hasShrunk(double share) {
    int[] integers = program.relaxation.integers;
    long fixed =
        Arrays.stream(integers).filter(j -> domain.globalLower[j] == domain.globalUpper[j]).count();
    List<Conditional> open = program.propagator.indicators.all;
    long bounded =
        open.stream()
            .filter(
                each -> each.reach(domain.globalLower, domain.globalUpper) < Conditional.LARGEST_M)
            .count();
    return search.methods.has(Method.RESTARTS)
        && (fixed > share * integers.length || bounded > share * open.size());
  }

  /** Dives from a solved relaxation, for about so many pivots. */
  void dive(long pivots) {
    long before = effort.budget.pivots();
    int points = search.incumbent.improvements();
    diver.dive(heuristics.view, pivots);
    search.methods.count(Method.DIVING.pointCounter(), search.incumbent.improvements() - points);
    effort.divingPivots += effort.budget.pivots() - before;
    search.methods.count(Method.DIVING, 1);
  }

  boolean takesTurns() {
    return search.isMain() && search.incumbent.lazy() != null && program.model.fitsDoubles();
  }

  /** Rounds a solved relaxation, if that is easy. */
  void round() {
    if (search.methods.has(Method.ROUNDING)) {
      SimpleRounding.offer(program);
    }
  }

  /**
   * Tells the heuristic thread of a solved relaxation: the root's always, and a node's now and
   * then.
   */
  void share(boolean isRoot) {
    if (isRoot && takesTurns()) {
      atRoot = RelaxedPoint.of(program.relaxation, true);
    }
    if (search.heuristicThread != null && (isRoot || search.meter.now() >= nextNews)) {
      nextNews = search.meter.now() + WORK_PER_NEWS + WORK_PER_COLUMN * domain.size();
      share(RelaxedPoint.of(program.relaxation, isRoot));
    }
  }

  void share(RelaxedPoint solution) {
    HeuristicThread heuristicThread = search.heuristicThread;
    if (heuristicThread != null) {
      Pseudocosts known = pseudocosts.copy();
      heuristicThread.tell(worker -> worker.takeRelaxation(solution, known));
    }
  }
}
