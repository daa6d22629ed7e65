package dev.farkas.solver.branch.proof;

import dev.farkas.solver.branch.domain.Multipliers;
import dev.farkas.solver.branch.domain.row.Terms;
import java.util.ArrayList;
import java.util.List;

/**
 * The steps of another thread, which wait for the one that the verifier and its listeners run on.
 * The two never use it at once.
 */
public final class StepBuffer {
  private static final long WORK_PER_STEP = 2000;
  private static final long WORK_PER_TERM = 10;

  private List<Runnable> steps = new ArrayList<>();

  private long work;

  void add(Runnable step) {
    steps.add(step);
    work += WORK_PER_STEP;
  }

  /** Notes the rows of a sum, which are most of what the verifier has to do. */
  void count(Terms target, Multipliers sum) {
    work += WORK_PER_TERM * target.size();
    for (int k = 0; k < sum.size; k++) {
      work += WORK_PER_TERM * sum.rows[k].terms.size();
    }
  }

  /** Returns the verifier's work on all its steps so far, as a meter counts it. */
  public long work() {
    return work;
  }

  /** Gives up the steps so far, to be run in their order. */
  public List<Runnable> take() {
    List<Runnable> taken = steps;
    steps = new ArrayList<>();
    return taken;
  }
}
