package dev.farkas.walk.internal.dense;

import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.dense.SparseRow;
import dev.farkas.linalg.internal.exact.ExactSystem;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.walk.internal.exact.ActiveSystem;
import dev.farkas.walk.internal.exact.Polyhedron;
import dev.farkas.walk.internal.exact.Position;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A guessed vertex solved exactly, on the true sides: its point, its multipliers and their faults.
 */
final class ExactVertex {
  /** A nonzero multiplier of an inequality or pin, for its row of length 1. */
  record Multiplier(SparseRow row, int sign, double log, boolean wrong) {}

  /** A pin's value is rounded to this many bits below the view's unit. */
  private static final int PIN_BITS = 24;

  private final Polyhedron polyhedron;
  private final int[] held;
  private final List<IntegerRow> rows;
  private final List<BigInteger> sides;
  private final List<Multiplier> multipliers = new ArrayList<>();
  private final Position position;
  private final RationalVector weights;
  private final boolean spansCost;

  /**
   * Solves for the point and the multipliers.
   *
   * @param zeroesLines whether to trust that a pin along a line may be 0, which reads better
   */
  ExactVertex(
      Polyhedron polyhedron,
      MagnifiedProgram view,
      WalkStatus.Vertex guess,
      boolean zeroesLines,
      Runnable checkpoint) {
    this.polyhedron = polyhedron;
    Coordinates coordinates = view.coordinates();
    int columns = polyhedron.columns();
    held = guess.rows().stream().toArray();
    rows = new ArrayList<>(polyhedron.normals(guess.rows().stream()));
    sides = new ArrayList<>(List.of(polyhedron.sides(guess.rows().stream())));
    List<Integer> pinExponents = new ArrayList<>();
    for (WalkStatus.Pin pin : guess.pins()) {
      pinExponents.add(addPin(view, pin, zeroesLines && pin.alongLine()));
    }
    BigInteger[] cost = IntegerRows.dense(polyhedron.cost(), columns);
    ExactSystem system = ExactSystem.factor(rows, columns, checkpoint);
    ExactSystem.Solutions solved = system.solveBoth(sides.toArray(BigInteger[]::new), cost);
    position = view.centre().at(solved.direct());
    weights = solved.transposed();
    spansCost =
        system.rank() == columns
            || ActiveSystem.combinesTo(polyhedron.cost(), rows, weights, columns, checkpoint);
    for (int k = 0; k < rows.size(); k++) {
      int sign = weights.signum(k);
      double log = Doubles.log2(weights.numerator(k)) - Doubles.log2(weights.denominator());
      if (sign != 0 && k >= held.length) {
        SparseRow axis = SparseRow.unit(guess.pins().get(k - held.length).axis());
        multipliers.add(new Multiplier(axis, sign, log - pinExponents.get(k - held.length), true));
      } else if (sign != 0 && !polyhedron.get(held[k]).equality()) {
        multipliers.add(
            new Multiplier(
                coordinates.rows().row(held[k]),
                sign,
                log - coordinates.rows().logScale(held[k]),
                sign < 0));
      }
    }
  }

  /** Adds the pin's equation, and returns the exponent that turns its row into the axis. */
  private int addPin(MagnifiedProgram view, WalkStatus.Pin pin, boolean atZero) {
    Coordinates.Axis axis = view.coordinates().axis(pin.axis());
    int grain = view.unit() - axis.exponent() - PIN_BITS;
    int lift = Math.max(0, -grain);
    RationalVector centre = view.centre().point();
    BigInteger base =
        axis.row().dot(centre.numerators()).shiftLeft(lift).divide(centre.denominator());
    BigInteger offset = new BigDecimal(Math.scalb(pin.value(), PIN_BITS)).toBigInteger();
    rows.add(IntegerRows.times(axis.row(), BigInteger.ONE.shiftLeft(lift)));
    sides.add(atZero ? BigInteger.ZERO : base.add(offset.shiftLeft(grain + lift)));
    return axis.exponent() - lift;
  }

  Position position() {
    return position;
  }

  /** Returns a new set of the halfspaces that fix it. */
  BitSet held() {
    BitSet set = new BitSet();
    IntStream.of(held).forEach(set::set);
    return set;
  }

  List<Multiplier> multipliers() {
    return multipliers;
  }

  /** Tells whether the multipliers account for the whole cost, so that they can steer again. */
  boolean spansCost() {
    return spansCost;
  }

  /** Returns the logarithm of the worst multiplier, or minus infinity if all are right. */
  double logWrongMultiplier() {
    return multipliers.stream()
        .filter(Multiplier::wrong)
        .mapToDouble(Multiplier::log)
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /** Returns the optimal outcome, if this vertex proves one. */
  Optional<Outcome> proof() {
    if (!spansCost || !position.isFeasible() || multipliers.stream().anyMatch(Multiplier::wrong)) {
      return Optional.empty();
    }
    BigInteger[] all = polyhedron.scatter(held, weights::numerator);
    return Optional.of(
        polyhedron.optimal(position.point(), RationalVector.of(all, weights.denominator())));
  }
}
