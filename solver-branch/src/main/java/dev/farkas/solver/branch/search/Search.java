package dev.farkas.solver.branch.search;

import dev.farkas.api.Fact;
import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.SolveContext;
import dev.farkas.api.SparseVector;
import dev.farkas.api.Statistics;
import dev.farkas.solver.branch.deduce.Domain;
import dev.farkas.solver.branch.deduce.LinearRow;
import dev.farkas.solver.branch.deduce.Multipliers;
import dev.farkas.solver.branch.deduce.Outward;
import dev.farkas.solver.branch.relax.Closed;
import dev.farkas.solver.branch.relax.Formulation;
import dev.farkas.solver.branch.relax.Presolve;
import java.util.List;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;

/** Branch and cut on one cost: presolve, the root and the tree, again whenever enough is fixed. */
public final class Search {
  /**
   * The share of the integer columns whose fixing is worth a new start: at the root, and below it.
   */
  private static final double SHRUNK_AT_ROOT = 0.1;

  private static final double SHRUNK_IN_TREE = 0.3;

  /** Each node that would be lost asks for this much more. */
  private static final double SHARE_PER_NODE = 5e-5;

  private static final int REPORT_EVERY = 32;

  private final SearchState state;
  private final Domain domain;

  /** Prepares to minimise the proof's cost; or, for no terms, to find any point. */
  public Search(
      IntegerProgram program, SparseVector cost, IntegerProof proof, SolveContext context) {
    this(new SearchState(program, cost, proof, context, Long.MAX_VALUE));
  }

  Search(SearchState state) {
    this.state = state;
    domain = state.domain;
  }

  /**
   * Searches to the end or to the gap, and concludes in the proof what it has shown, even if it is
   * stopped.
   *
   * @throws dev.farkas.solver.branch.relax.ExactRelaxation.Ray if the relaxation is unbounded
   */
  public void run() {
    try {
      Presolve presolve = new Presolve(domain, state.safe, state.context::checkpoint);
      Formulation formulation =
          presolve.run(presolve.rowsOf(state.program.relaxation()), List.of(), state.cost);
      for (boolean first = true; ; first = false) {
        Stage stage = new Stage(state, formulation);
        if (search(stage, first)) {
          return;
        }
        List<LinearRow> rows = stage.relaxation.rows();
        formulation =
            new Presolve(domain, state.safe, state.context::checkpoint)
                .run(
                    formulation.rows(),
                    rows.subList(formulation.rows().size(), rows.size()),
                    state.cost);
      }
    } catch (Closed closed) {
      conclude(closed.fact());
    } finally {
      state.budget.flush();
      state.context.count(
          state.isNeighbourhood() ? "neighbourhood_nodes" : Statistics.NODES, state.nodes);
    }
  }

  /** Tells whether the search is over, and not to start again. */
  private boolean search(Stage stage, boolean first) {
    Tree tree = new Tree(domain);
    try {
      Diver diver = new Diver(stage);
      if (stage.formulation.fitsDoubles()) {
        Multipliers none = new Multipliers(0);
        tree.root.learn(
            stage.bounder.prove(none, state.safe.of(stage.formulation.objective().terms(), none)));
        new Root(stage, diver, tree.root).run(first);
      }
      if (stage.hasShrunk(SHRUNK_AT_ROOT)) {
        return false;
      }
      // However the tree ends, the user then has a bound.
      conclude(stage, tree, 0);
      return branch(stage, tree, new NodeSolver(stage, tree, diver));
    } catch (OutOfMemoryError e) {
      // The nodes may be half changed, and their memory is needed. The root's bound stands.
      tree.root.down = null;
      tree.root.up = null;
      throw e;
    } catch (Closed closed) {
      tree.root.pruning = closed.fact();
      tree.root.down = null;
      return true;
    } finally {
      conclude(stage, tree, Tree.MOST_JOINS);
    }
  }

  private boolean branch(Stage stage, Tree tree, NodeSolver solver) {
    OpenNodes open =
        new OpenNodes(stage.relaxation.integers.length, stage.relaxation.columns.length);
    long begun = state.nodes;
    long nextGapCheck = 0;
    long taken = 0;
    for (Node node = tree.root;
        node != null && state.nodes < state.mostNodes;
        node = open.next(stage.bounder.cutoffValue())) {
      state.context.checkpoint();
      if (stage.canTighten()) {
        tree.leave();
        stage.tightenGlobally();
        if (stage.hasShrunk(SHRUNK_IN_TREE + (state.nodes - begun) * SHARE_PER_NODE)) {
          return false;
        }
      }
      if (taken++ % REPORT_EVERY == 0) {
        if (stage.report(Math.min(open.least(), node.value)) && taken > nextGapCheck) {
          tree.leave();
          conclude(stage, tree, Long.MAX_VALUE);
          if (isWithinGap()) {
            return true;
          }
          nextGapCheck = taken + taken / 8;
        }
      }
      Node first = solver.solve(node);
      if (first != null) {
        open.add(Objects.requireNonNull(first.equals(node.up) ? node.down : node.up));
        open.add(first);
      }
    }
    return true;
  }

  /** Tells whether what is proven is within the gap, exactly. */
  private boolean isWithinGap() {
    if (!(domain.proof.outcome(IntegerOutcome.Reason.GAP, "")
        instanceof IntegerOutcome.Stopped stopped)) {
      return true;
    }
    BigFraction best = stopped.objective().orElseThrow();
    BigFraction allowed =
        best.abs().multiply(Outward.exact(Math.min(state.context.gap(), Double.MAX_VALUE)));
    return stopped
        .bound()
        .filter(bound -> bound.subtract(best).abs().compareTo(allowed) <= 0)
        .isPresent();
  }

  private void conclude(Stage stage, Tree tree, long mostJoins) {
    Fact fact = state.isNeighbourhood() ? null : tree.leastBound(mostJoins);
    tree.leave();
    if (fact != null) {
      conclude(stage.formulation.objective().restore(fact, state.cost, domain));
    }
  }

  /** Takes a contradiction or a lower side of the cost, which rests on no branch. */
  private void conclude(Fact fact) {
    if (state.isNeighbourhood()) {
      return;
    }
    Fact free = state.incumbent.discharge(fact);
    if (free.claim().isContradiction() || state.cost.equals(domain.proof.cost())) {
      domain.proof.conclude(free);
    }
  }
}
