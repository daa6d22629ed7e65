package dev.farkas.solver.branch.search.effort;

/**
 * Pauses propagation, and the learning that feeds it, while it is more work than the relaxations
 * that it saves. That happens on small dense programs. Each pause ends in a new trial, and the next
 * is twice as long if that fails too.
 */
public final class Backoff {
  static final int TRIAL_NODES = 2000;
  private static final int LONGEST_PAUSE = 16 * TRIAL_NODES;

  private boolean paused;
  private int nodesLeft = TRIAL_NODES;
  private int nextPause = TRIAL_NODES;

  /** The nodes of this trial that propagation has pruned. */
  private int pruned;

  /** The work of both when this trial began. */
  private long propagationBefore;

  private long relaxationBefore;

  public boolean isPaused() {
    return paused;
  }

  public void notePruned() {
    pruned++;
  }

  /** Begins a node. Takes all the work so far of the propagator and of the relaxation. */
  public void nextNode(long propagation, long relaxation) {
    if (nodesLeft == 0) {
      double saved = (double) pruned / TRIAL_NODES * (relaxation - relaxationBefore);
      if (!paused && saved >= propagation - propagationBefore) {
        nextPause = TRIAL_NODES;
      } else {
        paused = !paused;
      }
      nodesLeft = paused ? nextPause : TRIAL_NODES;
      nextPause = paused ? Math.min(LONGEST_PAUSE, 2 * nextPause) : nextPause;
      pruned = 0;
      propagationBefore = propagation;
      relaxationBefore = relaxation;
    }
    nodesLeft--;
  }
}
