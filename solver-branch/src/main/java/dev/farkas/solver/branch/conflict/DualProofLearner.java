package dev.farkas.solver.branch.conflict;

import dev.farkas.solver.branch.domain.AssertingClause;
import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.Conflict;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.Reason;
import dev.farkas.solver.branch.domain.SafeBound;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.method.Methods;
import dev.farkas.solver.branch.relaxation.DualProof;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Keeps the {@link DualProof} of a pruned relaxation as a row that propagates, if it is short. */
final class DualProofLearner implements Learner {
  private static final int SHORT = 15;
  private static final double LONGEST_SHARE = 0.15;

  /** After so many new rows, those that have done nothing since the last time are dropped. */
  private static final int GENERATION = 50;

  private final NodeProgram program;
  private final Domain domain;
  private final Methods methods;
  private final SafeBound safe;
  private final Set<LinearRow> rows = new HashSet<>();
  private int learned;

  DualProofLearner(NodeProgram program, Methods methods) {
    this.program = program;
    this.methods = methods;
    domain = program.domain;
    safe = new SafeBound(domain.lower, domain.upper);
  }

  @Override
  public @Nullable AssertingClause learn(Conflict conflict) {
    if (!methods.has(Method.DUAL_PROOFS)
        || !(conflict.reason instanceof Reason.Sum sum)
        || sum.target().size() > 0) {
      return null;
    }
    double excess = safe.of(Terms.NONE, sum.multipliers());
    double size = 0;
    for (Bound bound : program.prover.explainer.antecedents(conflict)) {
      size = Math.max(size, Math.abs(safe.remainder(bound.column)) / sum.multipliers().divisor);
    }
    double least = 1e-6 * size * sum.multipliers().divisor;
    IntPredicate keeps =
        j ->
            Math.abs(safe.remainder(j)) > least
                && domain.globalLower[j] < domain.globalUpper[j]
                && (domain.integer[j] || domain.isLocal(j, safe.remainder(j) > 0));
    if (!(excess > 0 && size > 0) || safe.count(keeps) > SHORT + LONGEST_SHARE * domain.size()) {
      return null;
    }
    LinearRow row = DualProof.row(program.prover, safe, sum.multipliers(), size, keeps);
    if (row != null) {
      if (++learned % GENERATION == 0) {
        program.propagator.dropIdle(rows::remove);
      }
      rows.add(row);
      program.propagator.add(row);
      methods.count(Method.DUAL_PROOFS, 1);
    }
    return null;
  }
}
