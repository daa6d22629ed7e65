package dev.farkas.api;

import dev.farkas.api.internal.sensitivity.RangingRatioTest;
import dev.farkas.api.trusted.arithmetic.Quotient;
import dev.farkas.api.trusted.linear.RowsAndColumns;
import dev.farkas.api.trusted.linear.WeightedEnds;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An optimal basis of a linear program, and how far each cost and side can move by itself while
 * that basis stays optimal. Within a cost's range the point stays optimal, and within a side's the
 * duals do. At a degenerate optimum they may stay so further, under another basis.
 *
 * <p>A range is computed when it is first asked for, by at most one exact solve whose result is
 * checked here, apart from the solver. Interrupting the thread ends that with a {@link
 * StoppedException}. Thread-safe.
 */
public final class Sensitivity {
  private static final Runnable INTERRUPTS = StoppedException::throwIfInterrupted;

  private final Solver solver;
  private final OptimalBasis basis;
  private final Outcome.Optimal optimum;
  private final LinearProgram program;
  private final int rows;

  /** By place: the rows, and then the columns. */
  private final List<Guess.Place> places;

  private final Quotient[] values;
  private final WeightedEnds multipliers;
  private final Map<Integer, Interval> ranges = new HashMap<>();

  private Sensitivity(
      Solver solver, OptimalBasis basis, LinearProgram program, Runnable checkpoint) {
    this.solver = solver;
    this.basis = basis;
    this.program = program;
    optimum = ask(basis::optimum);
    rows = program.rows().size();
    Verifier.objection(program, optimum, checkpoint)
        .ifPresent(objection -> require(false, objection));
    List<Guess.Place> ofRows = ask(() -> List.copyOf(basis.rowPlaces()));
    places =
        Stream.concat(ofRows.stream(), ask(() -> List.copyOf(basis.columnPlaces())).stream())
            .toList();
    require(
        ofRows.size() == rows
            && places.size() == RowsAndColumns.count(program)
            && Collections.frequency(places, Guess.Place.BASIC) == rows,
        "it does not have the size of the program");
    multipliers = WeightedEnds.ofDuals(program, optimum.duals(), optimum.point(), checkpoint);
    values = new Quotient[places.size()];
    for (int place = 0; place < values.length; place++) {
      values[place] = RowsAndColumns.value(program, place, optimum.point());
      require(
          isBasic(place) ? multipliers.lean(place) == 0 : rests(place),
          "its optimum is not its solution");
    }
  }

  /**
   * Has a solver find an optimal basis from an optimum, and checks it. A pipeline does this for
   * you.
   *
   * @return nothing if the solver has no bases
   * @throws IllegalArgumentException if the objective is quadratic
   * @throws PluginException if the solver throws, returns null or is wrong
   */
  public static Optional<Sensitivity> by(
      Solver solver, Outcome.Optimal optimum, SolveContext context) {
    if (optimum.program().form() == Form.QUADRATIC) {
      throw new IllegalArgumentException("a basis and its ranges need a linear objective");
    }
    return PluginException.guard(solver, () -> solver.optimalBasis(optimum, context))
        .map(basis -> new Sensitivity(solver, basis, optimum.program(), context::checkpoint));
  }

  /** Returns the solution of the basis. Of several optima, it may be another than the one given. */
  public Outcome.Optimal optimum() {
    return optimum;
  }

  /** Returns the id of the solver that found the basis. */
  public String solver() {
    return solver.id();
  }

  /** Returns where each column stands. */
  public List<Guess.Place> columnPlaces() {
    return places.subList(rows, places.size());
  }

  /** Returns where each row stands. */
  public List<Guess.Place> rowPlaces() {
    return places.subList(0, rows);
  }

  /** Returns the values that a variable's cost may take. */
  public Interval costRange(Variable variable) {
    return costRange(variable.name());
  }

  /** Returns the values that the cost of the variable of this name may take. */
  public synchronized Interval costRange(String name) {
    Column column = program.requireColumn(name);
    return ranges.computeIfAbsent(rows + column.index(), place -> costRange(column));
  }

  private Interval costRange(Column column) {
    int own = rows + column.index();
    RangingRatioTest steps = new RangingRatioTest();
    BigInteger ofRates = BigInteger.ONE;
    if (isBasic(own)) {
      RationalVector rate = ask(() -> basis.dualRate(column.index(), INTERRUPTS));
      require(rate.size() == rows, "a rate of its duals has another size");
      BigInteger[] unit = RationalVector.zeros(program.columns().size()).numerators();
      unit[column.index()] = BigInteger.ONE;
      WeightedEnds rates =
          new WeightedEnds(program, rate, RationalVector.of(unit, BigInteger.ONE), 1, INTERRUPTS);
      ofRates = rates.denominator();
      for (int place = 0; place < values.length; place++) {
        if (rates.lean(place) != 0) {
          require(!isBasic(place), "a rate of its duals is false");
          keepSign(steps, place, rates.weight(place));
        }
      }
    } else {
      keepSign(steps, own, BigInteger.ONE);
    }
    return steps.around(program.cost().coefficient(column), multipliers.denominator(), ofRates);
  }

  /** A multiplier may not come to lean on an end that its row or column does not rest on. */
  private void keepSign(RangingRatioTest steps, int place, BigInteger rate) {
    Interval ends = RowsAndColumns.ends(program, place);
    for (int lean = -1; lean <= 1 && !ends.isPoint(); lean += 2) {
      if (isFree(ends) || isAtLower(place) == lean > 0) {
        steps.keep(
            multipliers.weight(place).abs(), lean == program.sense().sign() ? rate : rate.negate());
      }
    }
  }

  /**
   * Returns the values that a constraint's side may take: the side that it rests on, else its
   * nearer one, and both sides of an equation together.
   */
  public Interval sideRange(Constraint constraint) {
    return sideRange(constraint.name());
  }

  /** Returns the values that the side of the constraint of this name may take. */
  public synchronized Interval sideRange(String name) {
    Row row = program.requireRow(name);
    return ranges.computeIfAbsent(row.index(), place -> sideRange(row));
  }

  private Interval sideRange(Row row) {
    Interval sides = row.sides();
    int own = row.index();
    if (isFree(sides)) {
      return Interval.FREE;
    }
    if (isBasic(own)) {
      BigFraction activity = row.coefficients().dot(optimum.point());
      return sides.isPoint()
          ? sides
          : isNearerToLower(sides, activity)
              ? Interval.atMost(activity)
              : Interval.atLeast(activity);
    }
    RationalVector rate = ask(() -> basis.pointRate(own, INTERRUPTS));
    require(rate.size() == program.columns().size(), "a rate of its point has another size");
    RangingRatioTest steps = new RangingRatioTest();
    for (int place = 0; place < values.length; place++) {
      Quotient change = RowsAndColumns.value(program, place, rate);
      Quotient due = place == own ? Quotient.ONE : Quotient.ZERO;
      require(isBasic(place) || change.compare(due) == 0, "a rate of its point is false");
      for (int inward = -1; inward <= 1 && change.signum() != 0; inward += 2) {
        boolean moves = place == own && (sides.isPoint() || isAtLower(own) == inward > 0);
        Optional<Quotient> end = RowsAndColumns.end(program, place, inward > 0);
        if (end.isPresent() && !moves) {
          steps.keep(
              values[place].minus(end.get()).numerator().abs(),
              change.signed(inward).numerator().multiply(end.get().denominator()));
        }
      }
    }
    return steps.around(
        sides.end(isAtLower(own)).orElseThrow(), optimum.point().denominator(), rate.denominator());
  }

  private static boolean isNearerToLower(Interval sides, BigFraction activity) {
    return sides.upper().isEmpty()
        || (sides.lower().isPresent()
            && activity.multiply(2).compareTo(sides.lower().get().add(sides.upper().get())) < 0);
  }

  private boolean rests(int place) {
    return isFree(RowsAndColumns.ends(program, place))
        ? values[place].signum() == 0
        : RowsAndColumns.end(program, place, isAtLower(place))
            .filter(end -> end.compare(values[place]) == 0)
            .isPresent();
  }

  private static boolean isFree(Interval ends) {
    return ends.lower().isEmpty() && ends.upper().isEmpty();
  }

  private boolean isBasic(int place) {
    return places.get(place) == Guess.Place.BASIC;
  }

  private boolean isAtLower(int place) {
    return places.get(place) == Guess.Place.AT_LOWER;
  }

  private <T> T ask(Supplier<T> question) {
    return PluginException.guard(solver, question);
  }

  private void require(boolean holds, String why) {
    if (!holds) {
      throw new PluginException(solver, "gave a wrong basis: " + why, null);
    }
  }
}
