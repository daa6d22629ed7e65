package dev.farkas.solver.branch.search;

import dev.farkas.api.Fact;
import dev.farkas.solver.branch.deduce.ColumnBound;
import dev.farkas.solver.branch.deduce.Deduction;
import dev.farkas.solver.branch.deduce.Domain;
import dev.farkas.solver.branch.deduce.LinearRow;
import dev.farkas.solver.branch.relax.Basis;
import dev.farkas.solver.branch.relax.Relaxation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Solves one node: it propagates, bounds, looks for points, and then prunes the node or branches.
 */
final class NodeSolver {
  /** Dives and neighbourhoods each get about this share of the nodes' pivots. */
  private static final double HEURISTIC_SHARE = 0.04;

  /** Trials could tighten an unbounded column for ever. */
  private static final int MOST_TRIED_ROUNDS = 50;

  private final Stage stage;
  private final SearchState state;
  private final Domain domain;
  private final Relaxation relaxation;
  private final Bounder bounder;
  private final Tree tree;
  private final Diver diver;
  private final Brancher brancher;

  /** The node whose basis the relaxation has. */
  private @Nullable Node solved;

  NodeSolver(Stage stage, Tree tree, Diver diver) {
    this.stage = stage;
    this.tree = tree;
    this.diver = diver;
    state = stage.state;
    domain = state.domain;
    relaxation = stage.relaxation;
    bounder = stage.bounder;
    brancher = new Brancher(stage);
  }

  /** Returns the child to take first, or null if the node was pruned. */
  @Nullable Node solve(Node node) {
    Fact pruning =
        node.fact == null || node.bound < bounder.cutoffValue() ? null : bounder.prune(node.fact);
    if (pruning != null) {
      tree.prune(node, pruning);
      return null;
    }
    state.nodes++;
    int seen = tree.enter(node);
    if (node.basis != null && !Objects.equals(node.parent, solved)) {
      relaxation.load(node.basis);
    }
    node.basis = null;
    solved = node;
    Node next = null;
    for (int round = 0; next == null && node.pruning == null; round++) {
      state.context.checkpoint();
      Deduction conflict = stage.propagator.run(seen);
      Bounder.Result result =
          conflict == null ? bounder.solve() : new Bounder.Pruned(conflict.fact());
      if (round == 0) {
        learn(node, result, domain.trailSize() - seen, conflict == null);
      }
      seen = domain.trailSize();
      if (result instanceof Bounder.Pruned pruned) {
        tree.prune(node, pruned.fact());
      } else if (result instanceof Bounder.ExactlyFractional exact) {
        node.learn(exact.fact());
        node.value = node.bound;
        tree.branch(node, exact.column(), exact.floor());
        next = node.down;
      } else {
        next = goOn(node, (Bounder.Fractional) result, round);
      }
    }
    return next;
  }

  private void learn(Node node, Bounder.Result result, int bounds, boolean wasSolved) {
    ColumnBound branch = node.branch;
    if (branch == null || node.distance == 0) {
      return;
    }
    state.pseudocosts.noteBranch(
        branch.column, branch.isLower, bounds, result instanceof Bounder.Pruned);
    if (wasSolved && !relaxation.isInfeasible()) {
      double gain = (relaxation.value() - node.value) * stage.costUnit;
      state.pseudocosts.noteGain(branch.column, branch.isLower, node.distance, gain);
    }
  }

  /** Branches, or returns null if the node has changed and must be solved again. */
  private @Nullable Node goOn(Node node, Bounder.Fractional solution, int round) {
    int improvements = state.incumbent.improvements();
    node.value = Math.max(node.value, solution.value());
    diver.round(solution.columns());
    if ((round == 0 && lookAround(node)) || improvements != state.incumbent.improvements()) {
      return null;
    }
    int[] columns = solution.columns();
    double[] values = new double[columns.length];
    Arrays.setAll(values, k -> relaxation.point[columns[k]]);
    LinearRow reduced =
        ReducedCostFixing.row(
            state, relaxation.integers, solution.duals(), solution.bound(), bounder.cutoff());
    Basis basis = relaxation.basis();
    int chosen = brancher.choose(solution, values, basis, round < MOST_TRIED_ROUNDS);
    if (chosen == Brancher.TIGHTENED) {
      return null;
    }
    node.learn(bounder.prove(solution.duals(), solution.bound()));
    int seen = domain.trailSize();

    Deduction conflict = reduced == null ? null : stage.propagator.propagate(reduced, true);
    conflict = conflict == null ? stage.propagator.run(seen) : conflict;
    if (conflict != null) {
      tree.prune(node, conflict.fact());
      return null;
    }
    int column = columns[chosen];
    double value = values[chosen];
    if (value < domain.lower[column] || value > domain.upper[column]) {
      return null;
    }
    tree.branch(node, column, BigInteger.valueOf((long) Math.floor(value)));
    Node down = Objects.requireNonNull(node.down);
    Node up = Objects.requireNonNull(node.up);
    down.distance = Pseudocosts.distance(value, false);
    up.distance = Pseudocosts.distance(value, true);
    down.basis = basis;
    up.basis = basis;
    return down.distance > 0.3 ? up : down;
  }

  /** Runs a heuristic if its share of the work allows. Tells whether the relaxation has changed. */
  private boolean lookAround(Node node) {
    if (node.depth == 0 || state.nodes % 10 != 0) {
      return false;
    }
    double allowed = HEURISTIC_SHARE * (state.nodePivots() + state.branchingPivots);
    if (!state.isNeighbourhood() && state.neighbourhoodPivots < allowed + 1000) {
      Neighbourhood.search(stage, true);
    }
    if (state.divingPivots < allowed * (state.incumbent.cutoff() == null ? 5 : 1)) {
      diver.dive(1000);
      return true;
    }
    return false;
  }
}
