package dev.farkas.solver.branch.relaxation;

import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.basis.internal.refine.FirstBasis;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.row.ColumnBounds;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.proof.ExactSum;
import dev.farkas.solver.branch.proof.Prover;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The relaxation at the current node, solved exactly. It decides what doubles cannot. */
public final class ExactRelaxation {
  /** Says that the relaxation is unbounded, so that the program is too unless it has no point. */
  public static final class Unbounded extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unbounded() {
      super(null, null, false, false);
    }
  }

  /**
   * What the relaxation proves.
   *
   * @param least a contradiction, or the least value of the objective
   * @param point where it has that value, if it has one
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Solution(End least, Ratio @Nullable [] point) {}

  private final Prover prover;
  private final Domain domain;
  private final Relaxation relaxation;
  private final Terms objective;
  private final SolveContext context;
  private final ExactProgram programs = new ExactProgram();

  ExactRelaxation(Prover prover, Relaxation relaxation, Terms objective, SolveContext context) {
    this.prover = prover;
    this.relaxation = relaxation;
    this.objective = objective;
    this.context = context;
    domain = prover.domain;
  }

  /** Solves it from the basis in doubles, given bounds that do not cross. */
  Solution solve() {
    Optional<FirstBasis> start =
        relaxation.statuses().map(basis -> scaled -> scaled.tableau.setBasis(basis));
    Interval[] bounds = new Interval[domain.size()];
    Arrays.setAll(bounds, j -> new Interval(value(j, true), value(j, false)));
    LinearProgram program = programs.of(bounds, relaxation.rows(), objective);
    Outcome outcome = ExactSimplex.solve(program, start, context);
    if (outcome instanceof Outcome.Optimal optimal) {
      return new Solution(side(objective, optimal.duals()), ExactProgram.point(optimal.point()));
    }
    if (outcome instanceof Outcome.Infeasible infeasible) {
      return new Solution(side(Terms.NONE, infeasible.farkas()), null);
    }
    throw new Unbounded();
  }

  private @Nullable Bound bound(int column, boolean isLower) {
    return domain.integer[column]
        ? domain.bound(column, isLower)
        : domain.globalBound(column, isLower);
  }

  private Optional<BigFraction> value(int column, boolean isLower) {
    return Optional.ofNullable(bound(column, isLower)).map(end -> end.exactValue().toFraction());
  }

  private End side(Terms target, RationalVector multipliers) {
    ColumnBounds bounds =
        (column, isLower) -> {
          Bound bound = bound(column, isLower);
          return bound == null ? null : prover.later(bound);
        };
    ExactSum sum = new ExactSum(prover.steps, bounds, domain.integer);
    for (int i = 0; i < multipliers.size(); i++) {
      sum.plus(multipliers.numerator(i), relaxation.rows().get(i));
    }
    return Objects.requireNonNull(sum.side(target, true, multipliers.denominator()));
  }
}
