package dev.farkas.solver.branch.relaxation;

import dev.farkas.api.Interval;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.basis.internal.refine.FirstBasis;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.row.ColumnBounds;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.method.SearchEnd;
import dev.farkas.solver.branch.proof.ExactSum;
import dev.farkas.solver.branch.proof.Prover;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The relaxation at the current node, solved exactly. It decides what doubles cannot. */
public final class ExactRelaxation {
  /** Says that the relaxation is unbounded, so that the program is too unless it has no point. */
  public static final class Unbounded extends SearchEnd {
    private static final long serialVersionUID = 1;

    /** With indicators, a point of the first program whose binaries allow a ray; else empty. */
    public final transient Ratio[] witness;

    Unbounded(Ratio[] witness) {
      this.witness = witness;
    }
  }

  /**
   * What the relaxation proves.
   *
   * @param least a contradiction, or the least value of the objective, unless there is a ray
   * @param point where it has that value or where the ray begins, if it has a point
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Solution(@Nullable End least, Ratio @Nullable [] point, @Nullable RationalVector ray) {}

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

  /** Solves it with some more rows, from the basis in doubles, given bounds that do not cross. */
  Solution solve(List<LinearRow> more) {
    Optional<FirstBasis> start =
        relaxation
            .statuses()
            .filter(basis -> more.isEmpty())
            .map(basis -> scaled -> scaled.tableau.setBasis(basis));
    List<LinearRow> rows = new ArrayList<>(relaxation.rows());
    rows.addAll(more);
    Interval[] bounds = new Interval[domain.size()];
    Arrays.setAll(bounds, j -> new Interval(value(j, true), value(j, false)));
    Outcome outcome = ExactSimplex.solve(programs.of(bounds, rows, objective), start, context);
    if (outcome instanceof Outcome.Optimal optimal) {
      return new Solution(
          side(objective, rows, optimal.duals()), ExactProgram.point(optimal.point()), null);
    }
    if (outcome instanceof Outcome.Infeasible infeasible) {
      return new Solution(side(Terms.NONE, rows, infeasible.farkas()), null, null);
    }
    Outcome.Unbounded unbounded = (Outcome.Unbounded) outcome;
    return new Solution(null, ExactProgram.point(unbounded.point()), unbounded.ray());
  }

  private @Nullable Bound bound(int column, boolean isLower) {
    return domain.isRelaxedLocally[column]
        ? domain.bound(column, isLower)
        : domain.globalBound(column, isLower);
  }

  private Optional<BigFraction> value(int column, boolean isLower) {
    return Optional.ofNullable(bound(column, isLower)).map(end -> end.exactValue().toFraction());
  }

  private End side(Terms target, List<LinearRow> rows, RationalVector multipliers) {
    ColumnBounds bounds =
        (column, isLower) -> {
          Bound bound = bound(column, isLower);
          return bound == null ? null : prover.later(bound);
        };
    ExactSum sum = new ExactSum(prover.steps, bounds, domain.integer);
    for (int i = 0; i < multipliers.size(); i++) {
      sum.plus(multipliers.numerator(i), rows.get(i));
    }
    return Objects.requireNonNull(sum.side(target, true, multipliers.denominator()));
  }
}
