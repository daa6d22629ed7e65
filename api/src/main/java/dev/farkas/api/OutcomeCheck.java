package dev.farkas.api;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.apache.commons.numbers.fraction.BigFraction;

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

  private final LinearProgram program;
  private final int rows;
  private final int columns;
  private final Runnable checkpoint;

  OutcomeCheck(LinearProgram program, Runnable checkpoint) {
    this.checkpoint = checkpoint;
    this.program = program;
    this.rows = program.rows().size();
    this.columns = program.columns().size();
  }

  Optional<String> objection(Outcome outcome) {
    try {
      require(program.equals(outcome.program()), "the outcome answers another program");
      if (outcome instanceof Outcome.Optimal optimal) {
        checkOptimal(optimal.point(), optimal.duals());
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
  private void checkOptimal(RationalVector point, RationalVector duals) {
    requireSize(duals, rows, "the duals have");
    Place[] places = checkWithin(point, false);
    int[] reducedCosts = reducedCostSigns(point, duals);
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
  }

  /** Returns the signs of the gradient less Aᵀ·duals. */
  private int[] reducedCostSigns(RationalVector point, RationalVector duals) {
    RationalVector gradient = gradient(point);
    int[] signs = new int[columns];
    if (program.hessian().isEmpty()) {
      LeadingBits.of(duals, program).ifPresent(cut -> settleClearSigns(gradient, cut, signs));
    }
    RationalVector pull = combination(duals, j -> signs[j] == 0);
    BigInteger shared = Fractions.evidentDivisor(gradient.denominator(), pull.denominator());
    BigInteger gradientScale = pull.denominator().divide(shared);
    BigInteger pullScale = gradient.denominator().divide(shared);
    for (int j = 0; j < columns; j++) {
      if (signs[j] == 0) {
        signs[j] =
            gradient
                .numerator(j)
                .multiply(gradientScale)
                .compareTo(pull.numerator(j).multiply(pullScale));
      }
    }
    return signs;
  }

  private void settleClearSigns(RationalVector cost, LeadingBits duals, int[] signs) {
    RationalVector pull = combination(duals.vector, j -> true);
    BigInteger scale =
        cost.denominator().multiply(pull.denominator().divide(duals.vector.denominator()));
    for (int j = 0; j < columns; j++) {
      BigInteger own = cost.numerator(j).multiply(pull.denominator());
      signs[j] = duals.sign(own.subtract(pull.numerator(j).multiply(cost.denominator())), scale);
    }
  }

  /** The weighted rows and the bounds that cancel them add up to 0 ≥ something positive. */
  private void checkInfeasible(RationalVector farkas) {
    requireSize(farkas, rows, "the multipliers have");
    for (int k = 0; k < rows + columns; k++) {
      if (ends(k).isEmpty()) {
        return;
      }
    }
    RationalVector pull = combination(farkas, j -> true);
    BigInteger rowScale = pull.denominator().divide(farkas.denominator());
    QuotientSum floor = new QuotientSum();
    for (int k = 0; k < rows + columns; k++) {
      BigInteger weight =
          k < rows ? farkas.numerator(k).multiply(rowScale) : pull.numerator(k - rows).negate();
      if (weight.signum() != 0) {
        Optional<BigFraction> end = weight.signum() > 0 ? ends(k).lower() : ends(k).upper();
        if (end.isEmpty()) {
          throw new Rejection("the multipliers lean on an infinite end of " + describe(k));
        }
        floor.add(weight.multiply(end.get().getNumerator()), end.get().getDenominator());
      }
    }
    require(floor.signum() > 0, "the multipliers prove no contradiction");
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
    Optional<LeadingBits> cut = isRay ? Optional.empty() : LeadingBits.of(vector, program);
    Place[] places = new Place[rows + columns];
    for (int k = 0; k < places.length; k++) {
      if (k < rows) {
        checkpoint.run();
        SparseVector row = program.rows().get(k).coefficients();
        places[k] =
            cut.isPresent() && isClearlyInside(row, ends(k), cut.get())
                ? new Place(1, 1)
                : place(row.dotNumerator(vector), row.denominator().multiply(scale), ends(k));
      } else {
        places[k] = place(vector.numerator(k - rows), scale, ends(k));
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
        BigInteger excess =
            activity.multiply(below).subtract(side.get().getNumerator().multiply(denominator));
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

  /** Returns Aᵀ·weights in the wanted columns, over a multiple of the weights' denominator. */
  private RationalVector combination(RationalVector weights, IntPredicate wanted) {
    BigInteger common = BigInteger.ONE;
    for (Row row : program.rows()) {
      if (weights.signum(row.index()) != 0) {
        common = Fractions.lcm(common, row.coefficients().denominator());
      }
    }
    BigInteger[] sum = RationalVector.zeros(columns).numerators();
    for (Row row : program.rows()) {
      if (weights.signum(row.index()) != 0) {
        checkpoint.run();
        SparseVector terms = row.coefficients();
        addTo(
            sum,
            weights.numerator(row.index()).multiply(common.divide(terms.denominator())),
            terms,
            wanted);
      }
    }
    return RationalVector.of(sum, common.multiply(weights.denominator()));
  }

  /** Returns cost + Q·point. */
  private RationalVector gradient(RationalVector point) {
    BigInteger common = program.cost().denominator();
    for (SparseVector row : program.hessian()) {
      common = Fractions.lcm(common, row.denominator());
    }
    BigInteger scale = program.hessian().isEmpty() ? common : common.multiply(point.denominator());
    BigInteger[] sum = RationalVector.zeros(columns).numerators();
    addTo(sum, scale.divide(program.cost().denominator()), program.cost(), j -> true);
    for (int j = 0; j < program.hessian().size(); j++) {
      SparseVector row = program.hessian().get(j);
      sum[j] = sum[j].add(row.dotNumerator(point).multiply(common.divide(row.denominator())));
    }
    return RationalVector.of(sum, scale);
  }

  private static void addTo(
      BigInteger[] sum, BigInteger weight, SparseVector terms, IntPredicate wanted) {
    for (int k = 0; k < terms.nonzeros(); k++) {
      int j = terms.index(k);
      if (wanted.test(j)) {
        sum[j] = SparseVector.plusProduct(sum[j], terms.numerator(k), weight);
      }
    }
  }

  private Interval ends(int k) {
    return k < rows ? program.rows().get(k).sides() : program.columns().get(k - rows).bounds();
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
