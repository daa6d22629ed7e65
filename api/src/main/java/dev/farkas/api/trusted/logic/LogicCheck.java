package dev.farkas.api.trusted.logic;

import dev.farkas.api.Column;
import dev.farkas.api.Indicator;
import dev.farkas.api.Inequality;
import dev.farkas.api.Interval;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SpecialOrderedSet;
import dev.farkas.api.internal.logic.Definition;
import dev.farkas.api.internal.logic.Logic;
import dev.farkas.api.trusted.arithmetic.Quotient;
import dev.farkas.api.trusted.arithmetic.Vectors;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Checks a half-line against logical constraints. Each must hold along all of it in one and the
 * same way, so that a ray cannot leave a set or jump a gap. The rows, bounds and integrality are
 * checked before, so a binary is 0 or 1, and stays.
 */
public final class LogicCheck {
  private final List<Column> columns;
  private final HalfLine line;

  private LogicCheck(List<Column> columns, HalfLine line) {
    this.columns = columns;
    this.line = line;
  }

  /** Names the first constraint that a point breaks, or that it does somewhere along a ray. */
  public static Optional<String> broken(
      Logic logic, List<Column> columns, RationalVector point, RationalVector ray) {
    return new LogicCheck(columns, new HalfLine(point, ray)).broken(logic);
  }

  /** Tells whether a point meets a side of a row. */
  public static boolean meets(RationalVector point, Inequality side) {
    int excess = Vectors.dot(side.terms(), point).compare(Quotient.of(side.side()));
    return excess != (side.isLower() ? -1 : 1);
  }

  private Optional<String> broken(Logic logic) {
    for (Indicator row : logic.indicators()) {
      boolean isActive = line.of(row.binary()).isZero() != row.value();
      if (isActive && !line.of(row.coefficients()).isWithin(row.sides())) {
        return Optional.of("the indicator '" + row.name() + "'");
      }
    }
    for (SpecialOrderedSet set : logic.sets()) {
      if (!holds(set)) {
        return Optional.of("the special ordered set '" + set.name() + "'");
      }
    }
    for (Map.Entry<Integer, Interval> range : logic.semiContinuous().entrySet()) {
      HalfLine.Value value = line.of(range.getKey());
      if (!value.isZero() && !value.isWithin(range.getValue())) {
        return Optional.of("the range of the semi-continuous column " + name(range.getKey()));
      }
    }
    for (Definition definition : logic.definitions()) {
      if (!holds(definition)) {
        return Optional.of("the definition of " + name(definition.result()));
      }
    }
    return Optional.empty();
  }

  private String name(int column) {
    return "'" + columns.get(column).name() + "'";
  }

  private boolean holds(SpecialOrderedSet set) {
    int[] nonzero =
        IntStream.range(0, set.columns().size())
            .filter(k -> !line.of(set.columns().get(k)).isZero())
            .toArray();
    return nonzero.length == 0 || nonzero[nonzero.length - 1] - nonzero[0] < set.type();
  }

  private boolean holds(Definition definition) {
    HalfLine.Value result = line.of(definition.result());
    List<HalfLine.Value> operands = definition.operands().stream().map(line::of).toList();
    HalfLine.Value first = operands.get(0);
    return switch (definition.kind()) {
      case MAXIMUM -> isMaximum(result, operands);
      case MINIMUM ->
          isMaximum(result.negated(), operands.stream().map(HalfLine.Value::negated).toList());
      case ABSOLUTE_VALUE -> isMaximum(result, List.of(first, first.negated()));
      case PRODUCT -> (first.isZero() ? result : result.minus(operands.get(1))).isZero();
      case PIECEWISE_LINEAR ->
          first.slope().signum() == 0
              && result.slope().signum() == 0
              && IntStream.range(1, definition.xs().size())
                  .anyMatch(k -> isOnSegment(definition, k, first.start(), result.start()));
    };
  }

  private static boolean isMaximum(HalfLine.Value result, List<HalfLine.Value> operands) {
    return operands.stream().allMatch(operand -> result.minus(operand).isNeverNegative())
        && operands.stream().anyMatch(operand -> result.minus(operand).isZero());
  }

  /** The ways from a point of a segment to its two ends are parallel, and opposite or empty. */
  private static boolean isOnSegment(Definition curve, int end, Quotient x, Quotient y) {
    Quotient left = Vectors.entry(curve.xs(), end - 1).minus(x);
    Quotient right = Vectors.entry(curve.xs(), end).minus(x);
    Quotient from = Vectors.entry(curve.ys(), end - 1).minus(y);
    Quotient to = Vectors.entry(curve.ys(), end).minus(y);
    return left.times(to).compare(right.times(from)) == 0
        && left.signum() * right.signum() <= 0
        && from.signum() * to.signum() <= 0;
  }
}
