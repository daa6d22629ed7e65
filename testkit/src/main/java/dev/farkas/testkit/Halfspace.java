package dev.farkas.testkit;

import dev.farkas.api.Column;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Row;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** The points with normal·x ≥ side. */
final class Halfspace {
  private static final int NO_ROW = -1;

  final BigFraction[] normal;
  final BigFraction side;
  private final int row;
  private final int sign;

  Halfspace(BigFraction[] normal, BigFraction side) {
    this(normal, side, NO_ROW, 1);
  }

  private Halfspace(BigFraction[] normal, BigFraction side, int row, int sign) {
    this.normal = FractionArrays.times(sign, normal);
    this.side = side.multiply(sign);
    this.row = row;
    this.sign = sign;
  }

  /** Returns one for each finite side and bound. */
  static List<Halfspace> of(LinearProgram program) {
    int size = program.columns().size();
    List<Halfspace> all = new ArrayList<>();
    for (Row row : program.rows()) {
      addEnds(all, FractionArrays.of(size, row.coefficients()), row.sides(), row.index());
    }
    for (Column column : program.columns()) {
      addEnds(all, FractionArrays.unit(size, column.index()), column.bounds(), NO_ROW);
    }
    return all;
  }

  private static void addEnds(List<Halfspace> all, BigFraction[] normal, Interval ends, int row) {
    ends.lower().ifPresent(end -> all.add(new Halfspace(normal, end, row, 1)));
    ends.upper().ifPresent(end -> all.add(new Halfspace(normal, end, row, -1)));
  }

  /** Folds the weights of a program's halfspaces into multipliers of its rows. */
  static BigFraction[] rowMultipliers(LinearProgram program, List<Halfspace> all, BigFraction[] y) {
    BigFraction[] multipliers = FractionArrays.zeros(program.rows().size());
    for (int i = 0; i < all.size(); i++) {
      Halfspace halfspace = all.get(i);
      if (halfspace.row != NO_ROW) {
        multipliers[halfspace.row] = multipliers[halfspace.row].add(y[i].multiply(halfspace.sign));
      }
    }
    return multipliers;
  }

  /** Returns the system whose solutions are the rays along which the cost falls. */
  static List<Halfspace> descents(List<Halfspace> all, BigFraction[] cost) {
    List<Halfspace> cone = new ArrayList<>();
    all.forEach(halfspace -> cone.add(new Halfspace(halfspace.normal, BigFraction.ZERO)));
    cone.add(new Halfspace(FractionArrays.times(-1, cost), BigFraction.ONE));
    return cone;
  }

  Halfspace opposite() {
    return new Halfspace(normal, side, NO_ROW, -1);
  }

  BigFraction slack(BigFraction[] point) {
    return FractionArrays.dot(normal, point).subtract(side);
  }
}
