package dev.farkas.solver.branch.conflict;

import dev.farkas.solver.branch.domain.AssertingClause;
import dev.farkas.solver.branch.domain.Conflict;
import dev.farkas.solver.branch.domain.Reason;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import org.jspecify.annotations.Nullable;

/**
 * Passes on the conflicts of relaxations while learning from them costs less than it seems to save.
 * That matters where a relaxation is hardly more work than a clause.
 */
final class ThrottledLearner implements Learner {
  /** Learning may always take this share of the relaxation's work. */
  private static final double FREE_SHARE = 0.04;

  /**
   * In the relaxation's units: the work of one clause with its proof, and of a step in the clauses.
   */
  private static final long WORK_PER_CLAUSE = 40_000;

  private static final long WORK_PER_STEP = 4;

  /** A short search learns all that it can. */
  private static final long FREE_CLAUSES = 2000;

  private final NodeProgram program;
  private final Learner learner;
  private long relaxations;
  private long propagations;
  private long learned;

  ThrottledLearner(NodeProgram program, Learner learner) {
    this.program = program;
    this.learner = learner;
  }

  @Override
  public @Nullable AssertingClause learn(Conflict conflict) {
    if (!(conflict.reason instanceof Reason.Sum)) {
      propagations++;
      return learner.learn(conflict);
    }
    // Each conflict that propagation finds has saved a relaxation.
    double saved = (double) propagations / ++relaxations;
    long spent =
        WORK_PER_CLAUSE * (learned - FREE_CLAUSES)
            + WORK_PER_STEP * program.propagator.clauseWork();
    if (spent < (FREE_SHARE + saved) * program.relaxation.work()) {
      learned++;
      return learner.learn(conflict);
    }
    return null;
  }
}
