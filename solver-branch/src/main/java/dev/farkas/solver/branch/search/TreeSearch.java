package dev.farkas.solver.branch.search;

import dev.farkas.api.StoppedException;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.proof.RootClosedException;
import dev.farkas.solver.branch.search.tree.Node;
import dev.farkas.solver.branch.search.tree.OpenNodes;
import dev.farkas.solver.branch.search.tree.Tree;
import dev.farkas.solver.branch.search.tree.TreeBound;
import org.jspecify.annotations.Nullable;

/** The search of one run below its root. */
final class TreeSearch {
  /** The share of the integer columns whose fixing is worth a restart, and more for each node. */
  private static final double SHRUNK = 0.2;

  private static final double SHARE_PER_NODE = 5e-5;
  private static final int REPORT_EVERY = 32;

  /** A second thread joins after so much work for each entry, since it must copy the program. */
  private static final long WORK_PER_ENTRY = 5000;

  private final SearchRun run;
  private final Search search;
  private final Tree tree;
  private final OpenNodes open;
  private final long firstNode;
  private final long sharedFrom;
  private @Nullable TreeWorker worker;
  private long taken;
  private long nextGapCheck;

  TreeSearch(SearchRun run) {
    this.run = run;
    search = run.search;
    tree = run.tree;
    open = run.newOpenNodes();
    firstNode = run.effort.nodes;
    sharedFrom = search.meter.now() + WORK_PER_ENTRY * run.program.model.weight();
  }

  /**
   * Tells whether the search is over, and not to start again.
   *
   * @throws RootClosedException if no better point is left
   */
  boolean run() {
    // However the tree ends, the user then has a bound.
    search.concludeRoot();
    try {
      return branch();
    } catch (StoppedException | OutOfMemoryError stop) {
      if (worker != null) {
        worker.drain();
      }
      throw stop;
    } finally {
      if (worker != null) {
        worker.close();
      }
    }
  }

  private boolean branch() {
    NodeSolver solver = new NodeSolver(run, 0);
    HeuristicTurns turns = run.takesTurns() ? new HeuristicTurns(run) : null;
    for (Node node = tree.root(); node != null && !search.isSpent(); node = next()) {
      search.context.checkpoint();
      if (hasShrunk()) {
        recall();
        tree.returnToRoot();
        return false;
      }
      if (isWithinGap(node)) {
        return true;
      }
      solver.solve(node).forEach(open::add);
      if (turns != null) {
        turns.offerTurn();
      }
    }
    recall();
    if (search.callback.wantsBounds()) {
      concludeBound();
    }
    return true;
  }

  /** Makes global what is new at the root, and tells whether that calls for a restart. */
  private boolean hasShrunk() {
    if (!run.canTighten() && !tree.hasNewsAtRoot()) {
      return false;
    }
    tree.returnToRoot();
    run.tightenGlobally();
    return run.hasShrunk(SHRUNK + (run.effort.nodes - firstNode) * SHARE_PER_NODE);
  }

  /** Reports now and then, and proves the bound if that seems enough to stop at. */
  private boolean isWithinGap(Node next) {
    if (taken++ % REPORT_EVERY != 0) {
      return false;
    }
    double least = Math.min(open.least(), worker == null ? next.value : worker.least());
    if (!run.report(Math.min(least, next.value)) || taken <= nextGapCheck) {
      return false;
    }
    concludeBound();
    nextGapCheck = taken + taken / 8;
    return search.callback.isGapReached();
  }

  private void concludeBound() {
    new TreeBound(tree, run.program).conclude(Integer.MAX_VALUE, run::conclude);
  }

  private @Nullable Node next() {
    boolean shares =
        search.methods.has(Method.SHARED_TREE)
            && search.callback.wantsBounds()
            && search.meter.now() >= sharedFrom
            && (search.heuristicThread == null || search.heuristicThread.sparesCore());
    if (worker == null && shares) {
      worker = new TreeWorker(run);
    }
    if (worker != null && worker.isDue()) {
      worker.meet(open, shares);
    }
    Node node = open.next(run.program.cutoff.value());
    if (node == null) {
      recall();
      node = open.next(run.program.cutoff.value());
    }
    return node;
  }

  /** Waits for the nodes that the other thread has. */
  private void recall() {
    if (worker != null) {
      worker.meet(open, false);
    }
  }
}
