package dev.farkas.solver.branch.search;

import dev.farkas.basis.internal.tableau.SearchStatus;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.method.Methods;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import dev.farkas.solver.branch.relaxation.Relaxation;
import dev.farkas.solver.branch.search.tree.Node;
import java.util.List;

/**
 * The cuts in the tree. Idle ones are traded for those of the pool, and high in a long search new
 * ones are separated, for a share of the work that follows what they have gained.
 */
final class NodeCuts {
  /** A cut leaves the relaxation once it has been slack at so many nodes in a row. */
  private static final int SLACK_NODES = 30;

  /** The rounds get the share of the work that they close of a node's gap, within these limits. */
  private static final double LEAST_SHARE = 0.005;

  private static final double MOST_SHARE = 0.3;

  /** A short tree is quicker without, so this much of its work does not count. */
  private static final long HEAD_START = 500_000_000;

  private final SearchRun run;
  private final NodeProgram program;
  private final Relaxation relaxation;
  private final Methods methods;
  private final long begun;
  private long lastPoolVisit;
  private int lastDepth;

  /** Of the rounds so far: their number, their work, and the shares of the gap that they closed. */
  private long rounds;

  private long work;
  private double gain;

  NodeCuts(SearchRun run) {
    this.run = run;
    program = run.program;
    relaxation = program.relaxation;
    methods = run.search.methods;
    begun = program.meter.now() + HEAD_START;
  }

  /** Takes a node whose relaxation is solved, and tells whether that has changed. */
  boolean visit(Node node) {
    boolean hasClimbed = node.depth < lastDepth;
    lastDepth = node.depth;
    relaxation.age();
    return exchange() || (hasClimbed && isDue() && separate());
  }

  private boolean exchange() {
    if (!methods.has(Method.CUT_POOL) || run.effort.ownNodes() < lastPoolVisit + SLACK_NODES) {
      return false;
    }
    lastPoolVisit = run.effort.ownNodes();
    List<LinearRow> violated = run.pool.select();
    boolean dropped = run.pool.collect(SLACK_NODES);
    if (!violated.isEmpty()) {
      relaxation.add(violated);
    }
    return dropped || !violated.isEmpty();
  }

  private boolean isDue() {
    double share = Math.min(MOST_SHARE, LEAST_SHARE + (gain + 0.1) / (rounds + 1));
    return methods.has(Method.TREE_CUTS)
        && methods.has(Method.CUTS)
        && run.effort.cuts.pays(run.search.incumbent)
        && program.prover.steps.isOn()
        && work < share * (program.meter.now() - begun);
  }

  private boolean separate() {
    long before = program.meter.now();
    double value = relaxation.value();
    List<LinearRow> cuts = run.separators().separate();
    methods.count(Method.TREE_CUTS, 1);
    rounds++;
    if (!cuts.isEmpty()) {
      run.pool.collect(SLACK_NODES / 3);
      relaxation.add(cuts);
      double cutoff = program.cutoff.value();
      boolean isOpen =
          relaxation.solve(cutoff, relaxation.mostPivots()) == SearchStatus.Kind.OPTIMAL;
      double closed = isOpen ? (relaxation.value() - value) / (cutoff - value) : 1;
      gain += closed > 0 ? Math.min(1, closed) : 0;
    }
    work += program.meter.now() - before;
    return !cuts.isEmpty();
  }
}
