package dev.farkas.solver.branch.presolve.rows;

import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.Propagator;
import dev.farkas.solver.branch.presolve.model.Workspace;
import dev.farkas.solver.branch.proof.Prover;
import java.util.Arrays;

/** A workspace as a domain, whose rows propagate. */
public final class Propagation {
  final Domain domain;
  final Propagator propagator;
  final Prover prover;
  private final Workspace work;

  /**
   * Propagates all rows.
   *
   * @param narrowsContinuous whether continuous columns get bounds that do not fix them. Those hide
   *     that a column is free, so they come after the first substitutions
   */
  public Propagation(Workspace work, boolean narrowsContinuous) {
    this.work = work;
    domain =
        new Domain(
            Arrays.copyOf(work.integer, work.columns()),
            (j, isLower) -> work.removed.get(j) ? null : work.end(j, isLower));
    prover = new Prover(domain, work.steps, bound -> {});
    propagator = new Propagator(domain, work.liveRows(), work.conditionals);
    propagator.narrowContinuous(narrowsContinuous);
    prover.makeGlobal(propagator.run());
  }

  /** Hands the global bounds to the workspace, and returns how many are new. */
  public int finish() {
    int count = 0;
    for (int j = 0; j < domain.size(); j++) {
      if (domain.globalLower[j] > work.lower[j]) {
        work.tighten(j, true, domain.end(j, true));
        count++;
      }
      if (domain.globalUpper[j] < work.upper[j]) {
        work.tighten(j, false, domain.end(j, false));
        count++;
      }
    }
    domain.release();
    return count;
  }
}
