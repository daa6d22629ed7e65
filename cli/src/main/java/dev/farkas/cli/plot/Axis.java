package dev.farkas.cli.plot;

import dev.farkas.formats.display.NumberText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A range of values with round ticks. Values stay decimal until they are shares of the range, since
 * they may lie far beyond a double's.
 *
 * @param low where the axis starts
 * @param span its positive length
 */
record Axis(BigDecimal low, BigDecimal span) {
  static final MathContext PRECISION = MathContext.DECIMAL128;

  /** Values that agree in this many digits are drawn as one, or no label could tell them apart. */
  private static final int RESOLVED_DIGITS = 7;

  /** Returns an axis that holds the values, with a share of their range to spare at each end. */
  static Axis around(List<BigDecimal> values, double margin) {
    BigDecimal low = Collections.min(values);
    BigDecimal span = Collections.max(values).subtract(low, PRECISION);
    if (span.compareTo(low.abs().scaleByPowerOfTen(-RESOLVED_DIGITS)) <= 0) {
      BigDecimal half = low.signum() == 0 ? BigDecimal.ONE : low.abs().scaleByPowerOfTen(-1);
      return new Axis(low.subtract(half, PRECISION), half.add(half));
    }
    BigDecimal spare = span.multiply(BigDecimal.valueOf(margin), PRECISION);
    return new Axis(low.subtract(spare, PRECISION), span.add(spare.add(spare), PRECISION));
  }

  Axis widenedTo(BigDecimal wider) {
    BigDecimal half = wider.subtract(span, PRECISION).multiply(new BigDecimal("0.5"));
    return new Axis(low.subtract(half, PRECISION), wider);
  }

  double share(BigDecimal value) {
    return value.subtract(low, PRECISION).divide(span, PRECISION).doubleValue();
  }

  /** Returns multiples of 1, 2 or 5 times a power of ten, at most one more than {@code most}. */
  List<BigDecimal> ticks(int most) {
    BigDecimal least = span.divide(BigDecimal.valueOf(most), PRECISION);
    BigDecimal unit = BigDecimal.ONE.scaleByPowerOfTen(least.precision() - least.scale() - 1);
    BigDecimal step = unit;
    for (int factor : new int[] {2, 5, 10}) {
      step = step.compareTo(least) < 0 ? unit.multiply(BigDecimal.valueOf(factor)) : step;
    }
    List<BigDecimal> ticks = new ArrayList<>();
    long count = (long) Math.ceil(low.divide(step, PRECISION).doubleValue());
    for (; ticks.size() <= most; count++) {
      BigDecimal tick = step.multiply(BigDecimal.valueOf(count));
      if (share(tick) > 1) {
        break;
      }
      ticks.add(tick);
    }
    return ticks;
  }

  static String label(BigDecimal value) {
    int exponent = value.precision() - value.scale();
    String text = NumberText.decimal(value, 10);
    if (value.signum() != 0 && exponent > 6 && exponent <= 10) {
      text = NumberText.decimal(value.scaleByPowerOfTen(1 - exponent), 10) + "e" + (exponent - 1);
    }
    return text.replace('-', '\u2212');
  }
}
