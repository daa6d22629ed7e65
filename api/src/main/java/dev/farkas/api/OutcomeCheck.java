package dev.farkas.api;

import java.math.BigInteger;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The verifier's rules for each kind of outcome. */
final class OutcomeCheck {
  /**
   * Where a value stands against each end: -1 outside, 0 on it, 1 inside or the end is infinite.
   */
  private record Place(int lower, int upper) {}

  private static final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    Rejection(String why) {
      super(why, null, false, false);
    }
  }

  /** An optimum that passed, and what was computed of it. */
  static final class Accepted {
    private final Outcome.Optimal optimum;
    private final Place[] places;
    private final int[] reducedCosts;

    private Accepted(Outcome.Optimal optimum, Place[] places, int[] reducedCosts) {
      this.optimum = optimum;
      this.places = places;
      this.reducedCosts = reducedCosts;
    }
  }

  private final LinearProgram program;
  private final int rows;
  private final int columns;
  private final Runnable checkpoint;
  private @Nullable Accepted accepted;

  OutcomeCheck(LinearProgram program, @Nullable Accepted earlier, Runnable checkpoint) {
    accepted = earlier;
    this.checkpoint = checkpoint;
    this.program = program;
    this.rows = program.rows().size();
    this.columns = program.columns().size();
  }

  /** Returns the last optimum that passed, in this check or before it. */
  @Nullable Accepted accepted() {
    return accepted;
  }

  Optional<String> objection(Outcome outcome) {
    try {
      require(program.equals(outcome.program()), "the outcome answers another program");
      if (outcome instanceof Outcome.Optimal optimal) {
        checkOptimal(optimal);
      } else if (outcome instanceof Outcome.Infeasible infeasible) {
        checkInfeasible(infeasible.farkas());
      } else if (outcome instanceof Outcome.Unbounded unbounded) {
        checkUnbounded(unbounded.point(), unbounded.ray());
      } else {
        ((Outcome.Stopped) outcome).point().ifPresent(point -> checkWithin(point, false));
      }
      return Optional.empty();
    } catch (Rejection rejection) {
      return Optional.ofNullable(rejection.getMessage());
    }
  }

  /** A feasible point is optimal if each multiplier leans on an end that the point touches. */
  private void checkOptimal(Outcome.Optimal optimal) {
    RationalVector point = optimal.point();
    RationalVector duals = optimal.duals();
    requireSize(duals, rows, "the duals have");
    Place[] places = checkWithin(point, false);
    int[] reducedCosts =
        accepted != null && hasReducedCostsOf(accepted.optimum, duals)
            ? accepted.reducedCosts
            : reducedCostSigns(point, duals);
    for (int k = 0; k < places.length; k++) {
      int sign = k < rows ? duals.signum(k) : reducedCosts[k - rows];
      int lean = sign * program.sense().sign();
      if (lean != 0 && (lean > 0 ? places[k].lower : places[k].upper) != 0) {
        throw new Rejection(
            (k < rows ? "the dual of " : "the reduced cost of ")
                + describe(k)
                + " leans on its "
                + (lean > 0 ? "lower" : "upper")
                + " end, which the point does not touch");
      }
    }
    accepted = new Accepted(optimal, places, reducedCosts);
  }

  @SuppressWarnings(
      "ReferenceEquality") // The objects are immutable, so the same ones have the same products.
  private boolean hasReducedCostsOf(Outcome.Optimal earlier, RationalVector duals) {
    LinearProgram old = earlier.program();
    boolean same =
        duals.isSpelledAs(earlier.duals())
            && old.columns().size() == columns
            && old.cost() == program.cost()
            && old.hessian().isEmpty()
            && program.hessian().isEmpty();
    for (int i = 0; i < rows && same; i++) {
      same = old.rows().get(i).coefficients() == program.rows().get(i).coefficients();
    }
    return same;
  }

  @SuppressWarnings("ReferenceEquality") // As above.
  private boolean hasRowOf(LinearProgram old, int i) {
    Row row = program.rows().get(i);
    return i < old.rows().size()
        && old.rows().get(i).coefficients() == row.coefficients()
        && old.rows().get(i).sides() == row.sides();
  }

  /** Returns the signs of the gradient less Aᵀ·duals. */
  private int[] reducedCostSigns(RationalVector point, RationalVector duals) {
    RationalVector gradient = Products.gradient(program, point);
    int[] signs = new int[columns];
    if (program.hessian().isEmpty()) {
      LeadingBits.of(duals, program).ifPresent(cut -> settleClearSigns(gradient, cut, signs));
    }
    RationalVector unsettled =
        Products.remainder(program, gradient, duals, j -> signs[j] == 0, checkpoint);
    for (int j = 0; j < columns; j++) {
      if (signs[j] == 0) {
        signs[j] = unsettled.signum(j);
      }
    }
    return signs;
  }

  private void settleClearSigns(RationalVector cost, LeadingBits duals, int[] signs) {
    RationalVector reduced = Products.remainder(program, cost, duals.vector, checkpoint);
    BigInteger scale = reduced.denominator().divide(duals.vector.denominator());
    for (int j = 0; j < columns; j++) {
      signs[j] = duals.sign(reduced.numerator(j), scale);
    }
  }

  /** The weighted rows and the bounds that cancel them add up to 0 ≥ something positive. */
  private void checkInfeasible(RationalVector farkas) {
    requireSize(farkas, rows, "the multipliers have");
    for (int k = 0; k < rows + columns; k++) {
      if (program.ends(k).isEmpty()) {
        return;
      }
    }
    WeightedEnds sum = WeightedEnds.ofFarkas(program, farkas, checkpoint);
    int unsupported = sum.unsupported();
    if (unsupported >= 0) {
      throw new Rejection("the multipliers lean on an infinite end of " + describe(unsupported));
    }
    require(sum.sum(term -> term).signum() > 0, "the multipliers prove no contradiction");
  }

  private void checkUnbounded(RationalVector point, RationalVector ray) {
    checkWithin(point, false);
    checkWithin(ray, true);
    require(
        program.cost().dotNumerator(ray).signum() * program.sense().sign() < 0,
        "the ray does not improve the objective");
    for (SparseVector row : program.hessian()) {
      require(row.dotNumerator(ray).signum() == 0, "the objective curves along the ray");
    }
  }

  /** Checks rows, then columns. For a ray every finite end counts as 0. */
  private Place[] checkWithin(RationalVector vector, boolean isRay) {
    requireSize(vector, columns, isRay ? "the ray has" : "the point has");
    BigInteger scale = isRay ? BigInteger.ZERO : vector.denominator();
    Accepted same =
        !isRay && accepted != null && vector.isSpelledAs(accepted.optimum.point())
            ? accepted
            : null;
    Optional<LeadingBits> cut =
        isRay || same != null ? Optional.empty() : LeadingBits.of(vector, program);
    Place[] places = new Place[rows + columns];
    for (int k = 0; k < places.length; k++) {
      if (k < rows && same != null && hasRowOf(same.optimum.program(), k)) {
        places[k] = same.places[k];
      } else if (k < rows) {
        checkpoint.run();
        SparseVector row = program.rows().get(k).coefficients();
        places[k] =
            cut.isPresent() && isClearlyInside(row, program.ends(k), cut.get())
                ? new Place(1, 1)
                : place(
                    row.dotNumerator(vector), row.denominator().multiply(scale), program.ends(k));
      } else {
        places[k] = place(vector.numerator(k - rows), scale, program.ends(k));
      }
      if (places[k].lower < 0 || places[k].upper < 0) {
        throw new Rejection(
            (isRay ? "the ray takes " : "the point puts ")
                + describe(k)
                + (places[k].lower < 0 ? " below its lower end" : " above its upper end"));
      }
    }
    return places;
  }

  private static boolean isClearlyInside(SparseVector row, Interval sides, LeadingBits point) {
    if (sides.isPoint()) {
      return false;
    }
    BigInteger activity = row.dotNumerator(point.vector);
    BigInteger denominator = row.denominator().multiply(point.vector.denominator());
    for (int inward = -1; inward <= 1; inward += 2) {
      Optional<BigFraction> side = inward > 0 ? sides.lower() : sides.upper();
      if (side.isPresent()) {
        BigInteger below = side.get().getDenominator();
        BigInteger excess = Fractions.excess(activity, denominator, side.get());
        if (point.sign(excess, row.denominator().multiply(below)) != inward) {
          return false;
        }
      }
    }
    return true;
  }

  private static Place place(BigInteger numerator, BigInteger denominator, Interval ends) {
    return new Place(
        ends.lower().isEmpty() ? 1 : compare(numerator, denominator, ends.lower().get()),
        ends.upper().isEmpty() ? 1 : -compare(numerator, denominator, ends.upper().get()));
  }

  private static int compare(BigInteger numerator, BigInteger denominator, BigFraction end) {
    int endSign = end.signum() * denominator.signum();
    if (endSign == 0 || numerator.signum() == 0) {
      return numerator.signum() - endSign;
    }
    return numerator
        .multiply(end.getDenominator())
        .compareTo(end.getNumerator().multiply(denominator));
  }

  private String describe(int k) {
    return k < rows
        ? "row '" + program.rows().get(k).name() + "'"
        : "column '" + program.columns().get(k - rows).name() + "'";
  }

  private static void requireSize(RationalVector vector, int size, String subject) {
    if (vector.size() != size) {
      throw new Rejection(subject + " " + vector.size() + " entries where " + size + " belong");
    }
  }

  private static void require(boolean holds, String why) {
    if (!holds) {
      throw new Rejection(why);
    }
  }
}
