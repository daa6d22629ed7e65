package dev.farkas.api.internal.logic;

import dev.farkas.api.RationalVector;
import java.util.List;
import java.util.Locale;

/**
 * A column that is a function of others.
 *
 * @param result the index of that column
 * @param operands those of the others. A product has its binary first
 * @param xs the breakpoints of a piecewise-linear function, which never fall; else none
 * @param ys its values there
 */
public record Definition(
    Kind kind, int result, List<Integer> operands, RationalVector xs, RationalVector ys) {
  /** The functions. */
  public enum Kind {
    ABSOLUTE_VALUE,
    MINIMUM,
    MAXIMUM,
    PRODUCT,
    PIECEWISE_LINEAR;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }
}
