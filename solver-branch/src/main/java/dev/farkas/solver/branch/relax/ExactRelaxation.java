package dev.farkas.solver.branch.relax;

import dev.farkas.api.Combination;
import dev.farkas.api.Fact;
import dev.farkas.api.Inequality;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.SparseVector;
import dev.farkas.basis.internal.refine.FirstBasis;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.solver.branch.deduce.Domain;
import dev.farkas.solver.branch.deduce.LinearRow;
import dev.farkas.solver.branch.deduce.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** The relaxation at the current node, solved exactly. It decides what doubles cannot. */
public final class ExactRelaxation {
  /**
   * Says that the relaxation has an improving ray, which is whole and is one of the program too.
   */
  public static final class Ray extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient RationalVector direction;

    Ray(RationalVector direction) {
      super(null, null, false, false);
      this.direction = direction;
    }

    public RationalVector direction() {
      return direction;
    }
  }

  /**
   * What the relaxation proves.
   *
   * @param fact a contradiction, or the least value of the objective
   * @param point where it has that value, by column of the program
   */
  public record Solution(Fact fact, Optional<RationalVector> point) {}

  private final Domain domain;
  private final Relaxation relaxation;
  private final Terms objective;
  private final SolveContext context;

  /** The terms of each row by column of the relaxation, which no node changes. */
  private final Map<Terms, SparseVector> renumbered = new HashMap<>();

  public ExactRelaxation(
      Domain domain, Relaxation relaxation, Terms objective, SolveContext context) {
    this.domain = domain;
    this.relaxation = relaxation;
    this.objective = objective;
    this.context = context;
  }

  /** Solves it from the basis in doubles, given bounds that do not cross. */
  public Solution solve() {
    Optional<FirstBasis> start =
        relaxation.statuses().map(basis -> scaled -> scaled.tableau.setBasis(basis));
    Outcome outcome = ExactSimplex.solve(program(), start, context);
    if (outcome instanceof Outcome.Optimal optimal) {
      Inequality least = Inequality.atLeast(objective.exact(), optimal.objective());
      return new Solution(prove(least, optimal.duals()), Optional.of(pointOf(optimal.point())));
    }
    if (outcome instanceof Outcome.Infeasible infeasible) {
      return new Solution(prove(Inequality.CONTRADICTION, infeasible.farkas()), Optional.empty());
    }
    BigInteger[] direction = IntegerRows.zeros(domain.size());
    for (int k = 0; k < relaxation.columns.length; k++) {
      direction[relaxation.columns[k]] = ((Outcome.Unbounded) outcome).ray().numerator(k);
    }
    throw new Ray(RationalVector.of(Gcd.primitive(direction), BigInteger.ONE));
  }

  private LinearProgram program() {
    ProgramBuilder builder = LinearProgram.builder();
    for (int j : relaxation.columns) {
      builder.variable(Integer.toString(j)).within(domain.interval(j));
    }
    int index = 0;
    for (LinearRow row : relaxation.rows()) {
      builder
          .constraint(Integer.toString(index++))
          .plus(renumbered(row.terms))
          .within(new Interval(side(row, true), side(row, false)));
    }
    return builder.minimize().plus(renumbered(objective)).build();
  }

  private static Optional<BigFraction> side(LinearRow row, boolean isLower) {
    return Optional.ofNullable(row.factOrNull(isLower)).map(fact -> fact.claim().side());
  }

  private SparseVector renumbered(Terms terms) {
    return renumbered.computeIfAbsent(
        terms,
        unused -> {
          SparseVector.Builder builder = SparseVector.builder();
          for (int k = 0; k < terms.size(); k++) {
            int place = Arrays.binarySearch(relaxation.columns, terms.columns[k]);
            builder.add(place, terms.exact().numerator(k), BigInteger.ONE);
          }
          return builder.build();
        });
  }

  private Fact prove(Inequality claim, RationalVector multipliers) {
    Combination reason = new Combination().over(multipliers.denominator()).within(domain.box());
    for (int i = 0; i < multipliers.size(); i++) {
      if (multipliers.signum(i) != 0) {
        Fact side = relaxation.rows().get(i).fact(multipliers.signum(i) > 0);
        reason.plus(BigFraction.of(multipliers.numerator(i)), side);
      }
    }
    return domain.proof.combine(claim, reason);
  }

  private RationalVector pointOf(RationalVector free) {
    List<BigFraction> fixed = new ArrayList<>();
    for (int j = 0; j < domain.size(); j++) {
      boolean isFree = Arrays.binarySearch(relaxation.columns, j) >= 0;
      fixed.add(isFree ? BigFraction.ZERO : Objects.requireNonNull(domain.fixedValue(j)));
    }
    return merged(RationalVector.of(fixed), relaxation.columns, free);
  }

  /** Returns a point with other values in some of its columns. */
  public static RationalVector merged(RationalVector point, int[] columns, RationalVector values) {
    BigInteger[] all = IntegerRows.times(point.numerators(), values.denominator());
    for (int k = 0; k < columns.length; k++) {
      all[columns[k]] = values.numerator(k).multiply(point.denominator());
    }
    return Gcd.reduce(RationalVector.of(all, point.denominator().multiply(values.denominator())));
  }
}
