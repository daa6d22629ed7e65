package dev.farkas.solver.branch.search;

import dev.farkas.solver.branch.branching.Brancher;
import dev.farkas.solver.branch.branching.Pseudocosts;
import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.Conflict;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.Multipliers;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.method.Methods;
import dev.farkas.solver.branch.relaxation.Basis;
import dev.farkas.solver.branch.relaxation.DualBounder;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import dev.farkas.solver.branch.relaxation.Relaxation;
import dev.farkas.solver.branch.search.effort.Backoff;
import dev.farkas.solver.branch.search.effort.Effort;
import dev.farkas.solver.branch.search.tree.Node;
import dev.farkas.solver.branch.search.tree.Tree;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Solves one node: it propagates, bounds, looks for points, and then closes it or branches. */
final class NodeSolver {
  /** Dives get about this share of the nodes' pivots. */
  private static final double HEURISTIC_SHARE = 0.04;

  /** After so many nodes that share begins to fall. */
  private static final int PATIENCE = 20_000;

  /** The work of a node beside its relaxation and propagation, and that for each of its rows. */
  private static final long NODE_WORK = 25_000;

  private static final long ROW_WORK = 400;

  /** Trials could tighten an unbounded column for ever. */
  private static final int MOST_TRIED_ROUNDS = 50;

  /** Trials get so many pivots, and a share of those that the nodes have taken. */
  private static final long FREE_PIVOTS = 20_000;

  private static final double TRIAL_SHARE = 0.4;

  /** One trial gets twice the pivots of a node, within these limits. */
  private static final long FEWEST_TRIAL_PIVOTS = 20;

  private static final long MOST_TRIAL_PIVOTS = 60;

  private final SearchRun run;
  private final Effort effort;
  private final Methods methods;
  private final NodeProgram program;
  private final Domain domain;
  private final Relaxation relaxation;
  private final DualBounder bounder;
  private final Tree tree;
  private final Brancher brancher;
  private final NodeCuts cuts;
  private final Backoff backoff = new Backoff();

  /** The basis that the relaxation has, if it is one that a node keeps. */
  private @Nullable Basis loaded;

  /** The pivots that trials get beside their share. */
  private final long freePivots;

  /** Takes the pivots that trials have had already on another thread. */
  NodeSolver(SearchRun run, long trialPivots) {
    this.run = run;
    effort = run.effort;
    methods = run.search.methods;
    program = run.program;
    domain = program.domain;
    relaxation = program.relaxation;
    bounder = program.bounder;
    tree = run.tree;
    cuts = new NodeCuts(run);
    freePivots =
        Math.max(0, (program.prover.steps.isOn() ? FREE_PIVOTS : FREE_PIVOTS / 20) - trialPivots);
    brancher =
        new Brancher(
            program, methods.plugins, run.search.isMain(), run.pseudocosts, run.learner::learn);
  }

  /** Returns its children, the one to take first last; or none if it was closed. */
  List<Node> solve(Node node) {
    if (isCutOff(node)) {
      return List.of();
    }
    effort.nodes++;
    backoff.nextNode(program.propagator.work(), relaxation.work());
    effort.unpropagatedNodes += backoff.isPaused() ? 1 : 0;
    tree.enter(node);
    int seen = domain.trailSize();
    List<Node> children = List.of();
    for (int round = 0; children.isEmpty() && !node.closed; round++) {
      program.meter.checkpoint(NODE_WORK + ROW_WORK * relaxation.ownRows);
      Conflict conflict = propagate();
      DualBounder.Result result = conflict == null ? bound(node) : new DualBounder.Pruned(conflict);
      if (round == 0) {
        noteBranch(node, result, domain.trailSize() - seen, conflict == null);
      }
      if (result instanceof DualBounder.Pruned pruned) {
        close(node, pruned.conflict());
      } else if (result instanceof DualBounder.ExactlyFractional exact) {
        End least = exact.least();
        if (least != null) {
          node.least = least;
          node.value = least.value().approximate();
        }
        tree.branch(node, exact.column(), exact.floor());
        children = List.of(Objects.requireNonNull(node.up), Objects.requireNonNull(node.down));
      } else {
        children = goOn(node, (DualBounder.Fractional) result, round);
      }
    }
    return children;
  }

  /** Closes a node by what it knows already, if the cutoff has fallen that far. */
  private boolean isCutOff(Node node) {
    if (node.value == Double.NEGATIVE_INFINITY || program.cutoff.isPromising(node.value)) {
      return false;
    }
    // One proof serves both children of a node.
    Node parent = node.parent;
    Node owner = parent != null && Objects.equals(parent.duals, node.duals) ? parent : node;
    tree.enter(owner);
    Conflict conflict = domain.crossing();
    if (conflict == null && owner.least != null) {
      conflict = bounder.refute(owner.least);
    }
    if (conflict == null && owner.duals != null) {
      conflict = bounder.refute(owner.duals);
    }
    if (conflict != null) {
      tree.close(owner, conflict, null);
    }
    return conflict != null;
  }

  private @Nullable Conflict propagate() {
    Conflict conflict = backoff.isPaused() ? domain.crossing() : program.propagate();
    if (conflict != null) {
      backoff.notePruned();
    }
    return conflict;
  }

  private DualBounder.Result bound(Node node) {
    Basis basis = node.basis;
    if (basis != null && !basis.equals(loaded)) {
      relaxation.load(basis);
    }
    node.basis = null;
    loaded = null;
    return bounder.solve();
  }

  private void close(Node node, Conflict conflict) {
    tree.close(node, conflict, backoff.isPaused() ? null : run.learner.learn(conflict));
  }

  private void noteBranch(Node node, DualBounder.Result result, int bounds, boolean wasSolved) {
    Bound branch = node.branch;
    if (branch == null || node.distance == 0) {
      return;
    }
    Pseudocosts pseudocosts = run.pseudocosts;
    pseudocosts.noteBranch(
        branch.column, branch.isLower, bounds, result instanceof DualBounder.Pruned);
    if (wasSolved && !relaxation.isInfeasible()) {
      double gain = (relaxation.value() - node.value) * program.costUnit;
      pseudocosts.noteGain(branch.column, branch.isLower, node.distance, gain);
    }
  }

  /** Branches, or returns no children if the node has changed and must be solved again. */
  private List<Node> goOn(Node node, DualBounder.Fractional solution, int round) {
    int improvements = run.search.incumbent.improvements();
    node.value = Math.max(node.value, solution.value());
    Multipliers duals = bounder.duals();
    node.duals = duals;
    run.round();
    run.share(false);
    if ((round == 0 && node.depth > 0 && (cuts.visit(node) || lookAround()))
        || improvements != run.search.incumbent.improvements()) {
      return List.of();
    }
    int[] columns = solution.columns();
    double[] values = new double[columns.length];
    Arrays.setAll(values, k -> relaxation.branchValue(columns[k]));
    Conflict conflict = fixByReducedCosts(solution.value(), duals);
    if (conflict != null) {
      close(node, conflict);
    }
    for (int k = 0; k < columns.length; k++) {
      if (node.closed
          || values[k] < domain.lower[columns[k]]
          || values[k] > domain.upper[columns[k]]) {
        return List.of();
      }
    }
    long before = effort.budget.pivots();
    long pivots = round < MOST_TRIED_ROUNDS ? trialPivots() : 0;
    int chosen = brancher.choose(solution, values, pivots, effort.nodes);
    effort.branchingPivots += effort.budget.pivots() - before;
    if (chosen == Brancher.TIGHTENED) {
      return List.of();
    }
    List<Node> children = branch(node, columns[chosen], values[chosen]);
    Pseudocosts known = run.pseudocosts;
    double down = known.gain(columns[chosen], values[chosen], false);
    double up = known.gain(columns[chosen], values[chosen], true);
    double others = known.leastGain(columns, values) - Math.min(down, up);
    for (Node child : children) {
      child.estimate =
          node.value + (others + (child.equals(node.up) ? up : down)) / program.costUnit;
    }
    return children;
  }

  private @Nullable Conflict fixByReducedCosts(double value, Multipliers duals) {
    if (!methods.has(Method.REDUCED_COST_FIXING) || !bounder.mayFixByReducedCost(value)) {
      return null;
    }
    LinearRow row = bounder.reducedCostRow(duals);
    methods.count(Method.REDUCED_COST_FIXING, row == null ? 0 : 1);
    Conflict conflict = row == null ? null : program.propagator.scan(row);
    return conflict == null ? propagate() : conflict;
  }

  private long trialPivots() {
    long mean = effort.nodePivots() / (effort.ownNodes() + 10);
    return effort.branchingPivots < freePivots + TRIAL_SHARE * effort.nodePivots()
        ? Math.max(FEWEST_TRIAL_PIVOTS, Math.min(MOST_TRIAL_PIVOTS, 2 * mean))
        : 0;
  }

  private List<Node> branch(Node node, int column, double value) {
    tree.branch(node, column, BigInteger.valueOf((long) Math.floor(value)));
    Node down = Objects.requireNonNull(node.down);
    Node up = Objects.requireNonNull(node.up);
    down.distance = Relaxation.distance(value, false);
    up.distance = Relaxation.distance(value, true);
    loaded = relaxation.basis();
    down.basis = loaded;
    up.basis = loaded;
    return down.distance > 0.3 ? List.of(down, up) : List.of(up, down);
  }

  /** Dives if its share of the work allows. Tells whether the relaxation has changed. */
  private boolean lookAround() {
    if (effort.nodes % 10 != 0) {
      return false;
    }
    double allowed = HEURISTIC_SHARE * (effort.nodePivots() + effort.branchingPivots);
    if (program.cutoff.best() != null) {
      allowed /= Math.sqrt(1 + (double) effort.nodes / PATIENCE);
    }
    if (methods.has(Method.DIVING)
        && effort.divingPivots < allowed * (program.cutoff.best() == null ? 5 : 1)) {
      run.dive(1000);
      return true;
    }
    return false;
  }
}
