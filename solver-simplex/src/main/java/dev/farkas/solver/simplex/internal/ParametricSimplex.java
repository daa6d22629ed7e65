package dev.farkas.solver.simplex.internal;

import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import dev.farkas.basis.internal.exact.ExactForm;
import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.basis.internal.tableau.SearchStatus;
import dev.farkas.linalg.internal.number.BigFloat;
import java.math.BigInteger;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The parametric self-dual simplex method in wide numbers. It perturbs the program until a given
 * basis is optimal, and takes the perturbation back, with one pivot at each breakpoint. So it needs
 * no first phase, and makes few pivots if the basis is nearly right.
 *
 * @see "Dantzig, Linear Programming and Extensions, 1963, section 11-3"
 */
final class ParametricSimplex {
  /** A pivot with fewer right bits calls for new factors, or if they are new for more precision. */
  private static final int LEAST_ACCURACY = 32;

  private static final int MOST_UPDATES = 400;

  /** Breakpoints whose logarithms differ by more than this are ordered without multiplying out. */
  private static final double CLEARLY = 1e-7;

  private final ExactForm form;
  private final WideTableau tableau;
  private final SolveContext context;

  /** By variable, the logarithm of the parameter below which it is at fault; or minus infinity. */
  private final double[] breakpoint;

  private BigFloat parameter;

  /** The accuracy of the first pivot on the current factors. */
  private int freshAccuracy;

  /**
   * A distance that is negative where the parameter is 0.
   *
   * @param sign the way that its variable must go
   */
  private record Fault(Affine distance, int sign) {}

  ParametricSimplex(ExactForm form, BasisStatus[] basis, int precision, SolveContext context) {
    this.form = form;
    this.context = context;
    tableau = new WideTableau(form, basis, precision, context::checkpoint);
    breakpoint = new double[form.variables];
    parameter = BigFloat.of(BigInteger.ONE, precision);
  }

  /** Returns the live basis. */
  BasisStatus[] basis() {
    return tableau.status;
  }

  /** Pivots until the perturbation is gone, a line proves something else, or precision runs out. */
  SearchStatus run() {
    if (!tableau.refactor()) {
      return SearchStatus.STALLED;
    }
    new Perturbation(tableau, context.seed()).apply();
    IntStream.range(0, form.variables).forEach(this::locate);
    for (long steps = 1000 + 20L * form.variables; steps > 0; steps--) {
      context.progress("pivoting in " + tableau.precision + " bits", Double.NaN);
      boolean fresh = tableau.factors().updates() == 0;
      SearchStatus status = iterate();
      if (status != null && fresh) {
        return status;
      }
      if (status != null
          || tableau.factors().isStale()
          || tableau.factors().updates() >= MOST_UPDATES) {
        if (!tableau.refactor()) {
          break;
        }
        IntStream.range(0, form.variables).forEach(this::locate);
      }
    }
    return SearchStatus.STALLED;
  }

  private @Nullable Fault fault(int j) {
    if (tableau.status[j] == BasisStatus.BASIC) {
      for (int sign = -1; sign <= 1; sign += 2) {
        Affine room = tableau.room(j, sign);
        if (room != null && room.constant().signum() < 0) {
          return new Fault(room, -sign);
        }
      }
      return null;
    }
    Affine reduced = tableau.reducedCost[j];
    int sign = -reduced.constant().signum();
    return sign != 0 && form.mayMove(j, tableau.status[j], sign)
        ? new Fault(sign > 0 ? reduced : reduced.negate(), sign)
        : null;
  }

  /** A fault that no parameter mends, such as a free variable's cost, is due at once. */
  private void locate(int j) {
    Fault fault = fault(j);
    if (fault == null) {
      breakpoint[j] = Double.NEGATIVE_INFINITY;
    } else if (tableau.status[j] == BasisStatus.AT_ZERO || fault.distance.slope().signum() <= 0) {
      breakpoint[j] = Double.POSITIVE_INFINITY;
    } else {
      breakpoint[j] = fault.distance.constant().log2() - fault.distance.slope().log2();
    }
  }

  /** Returns the variable of the greatest breakpoint, or -1. */
  private int firstAtFault() {
    double greatest = Double.NEGATIVE_INFINITY;
    for (double log : breakpoint) {
      greatest = log > greatest ? log : greatest;
    }
    LeastQuotient first = new LeastQuotient();
    for (int j = 0; j < breakpoint.length && greatest > Double.NEGATIVE_INFINITY; j++) {
      if (breakpoint[j] == Double.POSITIVE_INFINITY) {
        return j;
      }
      if (breakpoint[j] >= greatest - CLEARLY) {
        Affine distance = Objects.requireNonNull(fault(j)).distance;
        first.offer(j, distance.slope(), distance.constant());
      }
    }
    return first.item;
  }

  private @Nullable SearchStatus iterate() {
    int j = firstAtFault();
    if (j < 0) {
      return SearchStatus.OPTIMAL;
    }
    Fault fault = Objects.requireNonNull(fault(j));

    if (tableau.status[j] != BasisStatus.AT_ZERO) {
      // In exact arithmetic the parameter only falls.
      if (breakpoint[j] > parameter.log2() + CLEARLY) {
        return SearchStatus.STALLED;
      }
      parameter = fault.distance.constant().over(fault.distance.slope()).negate();
    }
    return tableau.status[j] == BasisStatus.BASIC
        ? dualPivot(j, fault.sign)
        : primalPivot(j, fault.sign);
  }

  private @Nullable SearchStatus dualPivot(int leaving, int sign) {
    int position = 0;
    while (tableau.basic[position] != leaving) {
      position++;
    }
    BigFloat[] row = tableau.row(position);
    LeastQuotient entering = new LeastQuotient();
    for (int j = 0; j < row.length; j++) {
      int way = sign * row[j].signum();
      if (way != 0 && form.mayMove(j, tableau.status[j], way)) {
        BigFloat reduced = tableau.reducedCost[j].at(parameter);
        entering.offer(j, way > 0 ? reduced : reduced.negate(), row[j]);
      }
    }
    if (entering.item < 0) {
      return new SearchStatus(SearchStatus.Kind.INFEASIBLE, leaving, sign);
    }
    return exchange(entering.item, tableau.column(entering.item), position, row, -sign);
  }

  private @Nullable SearchStatus primalPivot(int entering, int sign) {
    BigFloat[] column = tableau.column(entering);
    LeastQuotient leaving = new LeastQuotient();
    Affine range = tableau.room(entering, sign);
    if (range != null) {
      leaving.offer(
          column.length, range.at(parameter), BigFloat.of(BigInteger.ONE, tableau.precision));
    }
    for (int i = 0; i < column.length; i++) {
      Affine room =
          column[i].signum() == 0
              ? null
              : tableau.room(tableau.basic[i], sign * column[i].signum());
      if (room != null) {
        leaving.offer(i, room.at(parameter), column[i]);
      }
    }
    if (leaving.item < 0) {
      return new SearchStatus(SearchStatus.Kind.UNBOUNDED, entering, sign);
    }
    if (range != null && leaving.item == column.length) {
      tableau.status[entering] = BasisStatus.toward(sign);
      tableau.step(entering, sign > 0 ? range : range.negate(), column, this::locate);
      locate(entering);
      return null;
    }
    return exchange(
        entering,
        column,
        leaving.item,
        tableau.row(leaving.item),
        sign * column[leaving.item].signum());
  }

  private @Nullable SearchStatus exchange(
      int entering, BigFloat[] column, int position, BigFloat[] row, int side) {
    BigFloat pivot = column[position];
    int accuracy =
        Math.min(parameter.accuracy(), Math.min(pivot.accuracy(), row[entering].accuracy()));
    if (tableau.factors().updates() == 0) {
      freshAccuracy = accuracy;
    }
    if (pivot.signum() * row[entering].signum() <= 0
        || accuracy < Math.max(LEAST_ACCURACY, freshAccuracy / 2)) {
      return SearchStatus.STALLED;
    }
    tableau.exchange(entering, column, position, row, BasisStatus.toward(side), this::locate);
    context.count(Statistics.PIVOTS, 1);
    context.count(PrecisionBoosting.WIDE_PIVOTS, 1);
    return null;
  }
}
