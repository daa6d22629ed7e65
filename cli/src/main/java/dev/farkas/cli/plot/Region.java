package dev.farkas.cli.plot;

import dev.farkas.api.Column;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import dev.farkas.formats.display.NumberText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** The feasible set of a program of two variables, to the precision that a picture needs. */
final class Region {
  /** The half-plane a·x + b·y ≥ c. */
  record Limit(String name, BigDecimal a, BigDecimal b, BigDecimal c) {
    /** Rounding must not cut away a region that is only a segment, as an equality leaves. */
    BigDecimal slack(List<BigDecimal> point) {
      BigDecimal ax = a.multiply(point.get(0));
      BigDecimal by = b.multiply(point.get(1));
      BigDecimal noise = ax.abs().add(by.abs(), Axis.PRECISION).scaleByPowerOfTen(-20);
      return ax.add(by, Axis.PRECISION).subtract(c, Axis.PRECISION).add(noise, Axis.PRECISION);
    }
  }

  final List<Limit> limits = new ArrayList<>();

  Region(LinearProgram program) {
    for (Row row : program.rows()) {
      List<BigDecimal> normal = dense(row.coefficients());
      add(row.name(), normal.get(0), normal.get(1), row.sides());
    }
    for (Column column : program.columns()) {
      int index = column.index();
      add("", BigDecimal.valueOf(1L - index), BigDecimal.valueOf(index), column.bounds());
    }
  }

  static List<BigDecimal> dense(SparseVector terms) {
    BigDecimal[] values = {BigDecimal.ZERO, BigDecimal.ZERO};
    for (int k = 0; k < terms.nonzeros(); k++) {
      values[terms.index(k)] = NumberText.approximate(terms.numerator(k), terms.denominator());
    }
    return List.of(values);
  }

  private void add(String name, BigDecimal a, BigDecimal b, Interval ends) {
    ends.lower().ifPresent(end -> limits.add(new Limit(name, a, b, decimal(end))));
    ends.upper()
        .ifPresent(
            end -> limits.add(new Limit(name, a.negate(), b.negate(), decimal(end).negate())));
  }

  private static BigDecimal decimal(BigFraction value) {
    return NumberText.approximate(value.getNumerator(), value.getDenominator());
  }

  /** Returns the corners of the feasible part of a window, in order around it. */
  List<List<BigDecimal>> within(Axis across, Axis up) {
    List<List<BigDecimal>> corners = window(across, up);
    for (Limit limit : limits) {
      corners = cut(corners, limit, true);
    }
    return corners;
  }

  /** Returns the two ends of a limit's line in a window, or fewer if it passes outside. */
  static List<List<BigDecimal>> line(Limit limit, Axis across, Axis up) {
    return cut(window(across, up), limit, false);
  }

  private static List<List<BigDecimal>> window(Axis across, Axis up) {
    BigDecimal right = across.low().add(across.span(), Axis.PRECISION);
    BigDecimal top = up.low().add(up.span(), Axis.PRECISION);
    return List.of(
        List.of(across.low(), up.low()),
        List.of(right, up.low()),
        List.of(right, top),
        List.of(across.low(), top));
  }

  /** One step of Sutherland and Hodgman's clipping. */
  private static List<List<BigDecimal>> cut(
      List<List<BigDecimal>> corners, Limit limit, boolean keepInside) {
    List<List<BigDecimal>> kept = new ArrayList<>();
    for (int k = 0; k < corners.size(); k++) {
      List<BigDecimal> from = corners.get(k);
      List<BigDecimal> to = corners.get((k + 1) % corners.size());
      BigDecimal before = limit.slack(from);
      BigDecimal after = limit.slack(to);
      if (keepInside && before.signum() >= 0) {
        kept.add(from);
      }
      if ((before.signum() < 0) != (after.signum() < 0)) {
        BigDecimal share = before.divide(before.subtract(after, Axis.PRECISION), Axis.PRECISION);
        kept.add(List.of(mix(from.get(0), to.get(0), share), mix(from.get(1), to.get(1), share)));
      }
    }
    return kept;
  }

  private static BigDecimal mix(BigDecimal from, BigDecimal to, BigDecimal share) {
    return to.subtract(from, Axis.PRECISION).multiply(share).add(from, Axis.PRECISION);
  }
}
