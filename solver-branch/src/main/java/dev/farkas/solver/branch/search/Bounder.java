package dev.farkas.solver.branch.search;

import dev.farkas.api.Fact;
import dev.farkas.api.Inequality;
import dev.farkas.api.RationalVector;
import dev.farkas.basis.internal.tableau.Verdict;
import dev.farkas.solver.branch.deduce.Domain;
import dev.farkas.solver.branch.deduce.LinearRow;
import dev.farkas.solver.branch.deduce.Multipliers;
import dev.farkas.solver.branch.deduce.Outward;
import dev.farkas.solver.branch.deduce.SafeBound;
import dev.farkas.solver.branch.deduce.Terms;
import dev.farkas.solver.branch.relax.ExactRelaxation;
import dev.farkas.solver.branch.relax.Formulation;
import dev.farkas.solver.branch.relax.Reduction;
import dev.farkas.solver.branch.relax.Relaxation;
import java.math.BigInteger;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Proves what the relaxation says of the current node, by the cheapest means that is enough: a safe
 * bound from the duals in doubles, the same after polishing them, and last an exact solve.
 */
final class Bounder {
  /** What became of a node's relaxation. */
  sealed interface Result {}

  /** No better point is in the node, as a contradiction or a side of the objective shows. */
  record Pruned(Fact fact) implements Result {}

  /**
   * The relaxation has a fractional solution in doubles, and its duals are sure to prove a bound.
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and is made at every node.
  record Fractional(int[] columns, double value, Multipliers duals, double bound)
      implements Result {}

  /** The exact solution has a column between an integer and the next. */
  record ExactlyFractional(Fact fact, int column, BigInteger floor) implements Result {}

  /** Doubles cannot tell objectives apart that differ by less than this share. */
  private static final double THIN = 1e-10;

  /** A point this near to the best needs the exact relaxation anyway, which then finds it too. */
  private static final double NEAR_TIE = 1e-8;

  private final Domain domain;
  private final SafeBound safe;
  private final Incumbent incumbent;
  private final Formulation formulation;
  private final Relaxation relaxation;
  private final ExactRelaxation exact;
  private final Terms objective;
  private @Nullable LinearRow cutoff;
  private int cutoffOf;

  Bounder(SearchState state, Formulation formulation, Relaxation relaxation) {
    domain = state.domain;
    safe = state.safe;
    incumbent = state.incumbent;
    this.formulation = formulation;
    this.relaxation = relaxation;
    objective = formulation.objective().terms();
    exact = new ExactRelaxation(domain, relaxation, objective, state.context);
  }

  /** Returns the upper side that the best point gives the objective, or null. */
  @Nullable LinearRow cutoff() {
    Fact given = incumbent.cutoff();
    if (given != null && cutoffOf != incumbent.improvements()) {
      cutoff = new LinearRow(objective, null, formulation.objective().restate(given, domain));
      cutoffOf = incumbent.improvements();
    }
    return cutoff;
  }

  /** Returns that side, which may be infinite. */
  double cutoffValue() {
    LinearRow row = cutoff();
    return row == null ? Double.POSITIVE_INFINITY : row.upper;
  }

  /** Tells whether a value of the objective seems low enough for a better point. */
  boolean isPromising(double value) {
    double side = cutoffValue();
    return side == Double.POSITIVE_INFINITY
        ? value < side
        : value < side - THIN * Math.abs(side) + (objective.integral ? 1e-3 : -1e-9);
  }

  Result solve() {
    while (formulation.fitsDoubles()) {
      Verdict.Kind kind = relaxation.solve(cutoffValue(), relaxation.mostPivots());
      Result result = judge(kind, false);
      result = result == null ? judge(relaxation.polish(), true) : result;
      if (result == null) {
        break;
      }
      if (!(result instanceof Fractional fractional) || fractional.columns.length > 0) {
        return result;
      }
      double margin = objective.integral ? 0 : NEAR_TIE * Math.abs(fractional.value);
      if (!isPromising(fractional.value + margin) || !incumbent.offer(relaxation.point)) {
        break;
      }
    }
    return solveExactly();
  }

  private @Nullable Result judge(Verdict.Kind kind, boolean polished) {
    if (kind == Verdict.Kind.OPTIMAL) {
      double value = relaxation.value();
      if (isPromising(value) && (polished || !relaxation.isShifted())) {
        Multipliers duals = relaxation.duals().shortened(objective.largest);
        return new Fractional(relaxation.fractional(), value, duals, safe.of(objective, duals));
      }
    }
    Fact fact = refute(kind, polished);
    return fact == null ? null : new Pruned(fact);
  }

  /**
   * Returns what prunes the node after a solve in doubles, or null. Only a polished solve can show
   * a tie with the best point; any other fact is a contradiction.
   */
  @Nullable Fact refute(Verdict.Kind kind, boolean polished) {
    if (kind == Verdict.Kind.INFEASIBLE) {
      Multipliers ray = relaxation.ray();
      Fact fact = contradiction(ray.shortened(0));
      return fact == null ? contradiction(ray.whole()) : fact;
    }
    LinearRow limit = cutoff();
    if (limit == null) {
      return null;
    }
    Multipliers duals = relaxation.duals();
    Multipliers rounded = duals.shortened(objective.largest);
    if (safe.of(objective, rounded) > limit.upper) {
      return domain.proof.combine(Inequality.CONTRADICTION, rounded.less(limit, domain.box()));
    }
    Multipliers whole = polished ? duals.whole() : null;
    Fact fact = whole == null ? null : prove(whole, safe.of(objective, whole));
    return fact == null ? null : prune(fact);
  }

  private @Nullable Fact contradiction(@Nullable Multipliers ray) {
    return ray != null && safe.of(Terms.NONE, ray) > 0
        ? domain.proof.combine(Inequality.CONTRADICTION, ray.toCombination(domain.box()))
        : null;
  }

  /** Proves a safe bound of the objective, unless it is infinite. */
  @Nullable Fact prove(Multipliers duals, double bound) {
    return Double.isFinite(bound)
        ? safe.prove(objective, SafeBound.side(objective, bound), duals, domain.box())
        : null;
  }

  /** Returns what prunes a node of which a fact is known, or null if the fact is too weak. */
  @Nullable Fact prune(Fact fact) {
    LinearRow limit = cutoff();
    if (fact.claim().isContradiction() || limit == null) {
      return fact.claim().isContradiction() ? fact : null;
    }
    BigFraction side = fact.claim().side();
    if (side.compareTo(limit.fact(false).claim().side()) > 0) {
      return domain.contradiction(fact, limit.fact(false));
    }
    Reduction reduction = formulation.objective();
    BigFraction best = incumbent.value().orElseThrow();
    return side.compareTo(best.subtract(reduction.offset()).multiply(reduction.scale())) >= 0
        ? fact
        : null;
  }

  private Result solveExactly() {
    ExactRelaxation.Solution solution = exact.solve();
    Fact fact = solution.fact();
    Fact pruning = prune(fact);
    if (pruning != null) {
      return new Pruned(pruning);
    }
    RationalVector point = solution.point().orElseThrow();
    BigInteger below = point.denominator();
    int column = -1;
    BigInteger farthest = BigInteger.ZERO;
    for (int j : relaxation.integers) {
      BigInteger rest = point.numerator(j).mod(below);
      BigInteger distance = rest.min(below.subtract(rest));
      if (distance.compareTo(farthest) > 0) {
        column = j;
        farthest = distance;
      }
    }
    if (column >= 0) {
      return new ExactlyFractional(fact, column, Outward.floor(point.numerator(column), below));
    }
    incumbent.offer(point);
    return new Pruned(Objects.requireNonNull(prune(fact)));
  }
}
