package dev.farkas.solver.branch.search.effort;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.Example;

/** Here propagation is a tenth of the relaxation's work, so it must prune one node in ten. */
class BackoffTest {
  private final Backoff backoff = new Backoff();
  private long propagation;
  private long relaxation;

  /** Returns a letter for each stretch of nodes as long as a trial: T if it ran, else a dash. */
  private String run(int stretches, int nodesPerPruning) {
    StringBuilder seen = new StringBuilder();
    for (int node = 1; node <= stretches * Backoff.TRIAL_NODES; node++) {
      backoff.nextNode(propagation, relaxation);
      relaxation += 100;
      propagation += backoff.isPaused() ? 0 : 10;
      if (!backoff.isPaused() && node % nodesPerPruning == 0) {
        backoff.notePruned();
      }
      if (node % Backoff.TRIAL_NODES == 0) {
        seen.append(backoff.isPaused() ? '-' : 'T');
      }
    }
    return seen.toString();
  }

  @Example
  void propagationThatPaysNeverPauses() {
    assertEquals("TTTTT", run(5, 9));
  }

  @Example
  void pausesDoubleUpToALimit() {
    String longest = "T" + "-".repeat(16);
    assertEquals("T-T--T----T--------" + longest + longest + "T", run(54, 11));
  }

  @Example
  void aTrialThatPaysShortensTheNextPause() {
    assertEquals("T-T--", run(5, 11));
    assertEquals("TT", run(2, 9));
    assertEquals("T-T", run(3, 11));
  }
}
