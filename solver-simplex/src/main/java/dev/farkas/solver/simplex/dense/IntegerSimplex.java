package dev.farkas.solver.simplex.dense;

import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import dev.farkas.api.StoppedException;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The bounded simplex method on an {@link IntegerTableau}. The first phase mends one violated bound
 * at a time, and the second takes the steepest cost. Both fall to the least index where they could
 * cycle.
 *
 * @see "Bland, Mathematics of Operations Research 2(2), 1977"
 */
final class IntegerSimplex {
  private final LinearProgram program;
  private final SolveContext context;
  private final IntegerTableau tableau;
  private final int rows;
  private final int columns;

  /** The bounds, and the values of the nonbasic variables, are integers over this unit. */
  private final BigInteger unit;

  private final @Nullable BigInteger[] lower;
  private final @Nullable BigInteger[] upper;
  private final BigInteger[] resting;
  private long pivots;

  IntegerSimplex(LinearProgram program, SolveContext context) {
    this.program = program;
    this.context = context;
    tableau = new IntegerTableau(program);
    rows = program.rows().size();
    columns = program.columns().size();
    lower = new BigInteger[rows + columns];
    upper = new BigInteger[lower.length];
    resting = new BigInteger[lower.length];
    BigInteger common = BigInteger.ONE;
    for (int v = 0; v < lower.length; v++) {
      common = Gcd.lcm(Gcd.lcm(common, denominator(ends(v).lower())), denominator(ends(v).upper()));
    }
    unit = common;
    for (int v = 0; v < lower.length; v++) {
      lower[v] = inUnits(v, ends(v).lower());
      upper[v] = inUnits(v, ends(v).upper());
      resting[v] = lower[v] != null ? lower[v] : upper[v] != null ? upper[v] : BigInteger.ZERO;
    }
  }

  private Interval ends(int v) {
    return v < columns
        ? program.columns().get(v).bounds()
        : program.rows().get(v - columns).sides();
  }

  private BigInteger scale(int v) {
    return v < columns
        ? BigInteger.ONE
        : program.rows().get(v - columns).coefficients().denominator();
  }

  private static BigInteger denominator(Optional<BigFraction> end) {
    return end.isPresent() ? end.get().getDenominator() : BigInteger.ONE;
  }

  private @Nullable BigInteger inUnits(int v, Optional<BigFraction> end) {
    return end.isEmpty()
        ? null
        : BigMath.multiply(
            BigMath.multiply(end.get().getNumerator(), scale(v)),
            BigMath.divideExact(unit, end.get().getDenominator()));
  }

  Outcome solve() {
    try {
      Outcome contradiction = findFeasibleBasis();
      return contradiction == null ? optimize() : contradiction;
    } finally {
      context.count(Statistics.PIVOTS, pivots);
    }
  }

  private @Nullable Outcome findFeasibleBasis() {
    while (true) {
      context.checkpoint();
      int line = -1;
      int way = 0;
      for (int i = 0; i < rows; i++) {
        if (line < 0 || tableau.basic[i] < tableau.basic[line]) {
          BigInteger value = value(i);
          int wanted = isBeyond(i, value, -1) ? 1 : isBeyond(i, value, 1) ? -1 : 0;
          line = wanted == 0 ? line : i;
          way = wanted == 0 ? way : wanted;
        }
      }
      if (line < 0) {
        return null;
      }
      int column = entering(line, way, true);
      if (column < 0) {
        return new Outcome.Infeasible(program, farkas(line, way));
      }
      exchange(line, column, -way);
    }
  }

  private Outcome optimize() {
    int downhill = -program.sense().sign();
    boolean degenerate = false;
    try {
      for (int column = entering(rows, downhill, false);
          column >= 0;
          column = entering(rows, downhill, degenerate)) {
        context.checkpoint();
        int way = downhill * tableau.entries[rows][column].signum();
        Optional<Ratio> step = advance(column, way);
        if (step.isEmpty()) {
          return new Outcome.Unbounded(program, point(), ray(column, way));
        }
        degenerate = step.get().signum() == 0;
      }
    } catch (StoppedException stop) {
      return stop.toOutcome(program, Optional.of(point()));
    }
    BigInteger below = BigMath.multiply(tableau.denominator, program.cost().denominator());
    return new Outcome.Optimal(program, point(), RationalVector.of(rowMultipliers(rows, 1), below));
  }

  /**
   * Returns a column that can move a line the wanted way: the steepest or the first, or else -1.
   */
  private int entering(int line, int way, boolean leastIndex) {
    BigInteger[] rates = tableau.entries[line];
    int best = -1;
    for (int j = 0; j < columns; j++) {
      int v = tableau.nonbasic[j];
      if (rates[j].signum() != 0
          && !resting[v].equals(bound(v, way * rates[j].signum()))
          && (best < 0
              || (leastIndex
                  ? v < tableau.nonbasic[best]
                  : rates[j].abs().compareTo(rates[best].abs()) > 0))) {
        best = j;
      }
    }
    return best;
  }

  /** Moves a column until a variable meets a bound, and returns how far; nothing if none does. */
  private Optional<Ratio> advance(int column, int way) {
    int entering = tableau.nonbasic[column];
    BigInteger far = bound(entering, way);
    Ratio step = far == null ? null : Ratio.of(far.subtract(resting[entering]).abs());
    int blocking = -1;
    for (int i = 0; i < rows; i++) {
      BigInteger rate = tableau.entries[i][column];
      BigInteger end = rate.signum() == 0 ? null : bound(tableau.basic[i], way * rate.signum());
      if (end != null) {
        Ratio reach =
            new Ratio(
                BigMath.multiply(end, tableau.denominator).subtract(value(i)).abs(), rate.abs());
        int order = step == null ? -1 : reach.compare(step);
        if (order < 0
            || (order == 0 && blocking >= 0 && tableau.basic[i] < tableau.basic[blocking])) {
          step = reach;
          blocking = i;
        }
      }
    }
    if (blocking >= 0) {
      exchange(blocking, column, way * tableau.entries[blocking][column].signum());
    } else if (far != null) {
      resting[entering] = far;
    }
    return Optional.ofNullable(step);
  }

  private void exchange(int line, int column, int side) {
    resting[tableau.basic[line]] = Objects.requireNonNull(bound(tableau.basic[line], side));
    tableau.pivot(line, column, context::checkpoint);
    pivots++;
  }

  private @Nullable BigInteger bound(int v, int side) {
    return side > 0 ? upper[v] : lower[v];
  }

  private boolean isBeyond(int line, BigInteger value, int side) {
    BigInteger end = bound(tableau.basic[line], side);
    return end != null && value.compareTo(BigMath.multiply(end, tableau.denominator)) * side > 0;
  }

  /** Returns a basic variable's value in units, times the tableau's denominator. */
  private BigInteger value(int line) {
    BigInteger sum = BigInteger.ZERO;
    for (int j = 0; j < columns; j++) {
      sum = BigMath.addProduct(sum, tableau.entries[line][j], resting[tableau.nonbasic[j]]);
    }
    return sum;
  }

  private RationalVector point() {
    BigInteger[] values = new BigInteger[columns];
    for (int v : tableau.nonbasic) {
      if (v < columns) {
        values[v] = BigMath.multiply(resting[v], tableau.denominator);
      }
    }
    for (int i = 0; i < rows; i++) {
      if (tableau.basic[i] < columns) {
        values[tableau.basic[i]] = value(i);
      }
    }
    return RationalVector.of(values, BigMath.multiply(unit, tableau.denominator));
  }

  private RationalVector ray(int column, int way) {
    BigInteger[] rates = IntegerRows.zeros(rows + columns);
    rates[tableau.nonbasic[column]] = tableau.denominator;
    for (int i = 0; i < rows; i++) {
      rates[tableau.basic[i]] = tableau.entries[i][column];
    }
    return RationalVector.of(
        IntegerRows.times(Arrays.copyOf(rates, columns), BigInteger.valueOf(way)), BigInteger.ONE);
  }

  /** Returns a line's entries for the nonbasic rows, in the rows' own units and times a sign. */
  private BigInteger[] rowMultipliers(int line, int sign) {
    BigInteger[] multipliers = IntegerRows.zeros(rows);
    for (int j = 0; j < columns; j++) {
      int v = tableau.nonbasic[j];
      if (v >= columns) {
        BigInteger entry = BigMath.multiply(tableau.entries[line][j], scale(v));
        multipliers[v - columns] = sign < 0 ? entry.negate() : entry;
      }
    }
    return multipliers;
  }

  private RationalVector farkas(int line, int way) {
    BigInteger[] multipliers = rowMultipliers(line, -way);
    int stuck = tableau.basic[line];
    if (stuck >= columns) {
      multipliers[stuck - columns] =
          tableau.denominator.multiply(scale(stuck)).multiply(BigInteger.valueOf(way));
    }
    return RationalVector.of(Gcd.primitive(multipliers), BigInteger.ONE);
  }
}
