package dev.farkas.solver.branch.search.effort;

import dev.farkas.api.SolveContext;
import dev.farkas.basis.internal.tableau.IterationBudget;
import java.util.SplittableRandom;

/** The work of one search, over all its restarts. It is counted, so that a seed repeats it. */
public final class Effort {
  public final IterationBudget budget;
  public final SplittableRandom random;

  /** The nodes that it may solve. */
  public final long mostNodes;

  public long nodes;

  /** Those of them that the {@code TreeWorker} solved. */
  public long sharedNodes;

  /** Those that were solved during a {@link Backoff}. */
  public long unpropagatedNodes;

  public RootCutGain cuts = RootCutGain.KEPT;

  /** The pivots that went into other work than the nodes' own relaxations. */
  public long branchingPivots;

  public long divingPivots;

  public Effort(SolveContext context, long mostNodes) {
    this.mostNodes = mostNodes;
    budget = new IterationBudget(context);
    random = new SplittableRandom(context.seed());
  }

  public long ownNodes() {
    return nodes - sharedNodes;
  }

  public long nodePivots() {
    return budget.pivots() - branchingPivots - divingPivots;
  }
}
