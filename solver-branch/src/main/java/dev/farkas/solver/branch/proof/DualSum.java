package dev.farkas.solver.branch.proof;

import dev.farkas.api.Combination;
import dev.farkas.api.Fact;
import dev.farkas.solver.branch.domain.Multipliers;
import dev.farkas.solver.branch.domain.row.OutwardRounding;
import dev.farkas.solver.branch.domain.row.Terms;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A sum of rows with weights in doubles, whose errors the bounds absorb. The verifier adds those of
 * the plain columns itself. It cannot know the compound ones, so their weights are found here.
 */
final class DualSum {
  static final int DOUBLE_BITS = 52;

  /** Finds a bound of a column of the presolved program. */
  interface Box {
    @Nullable Fact bound(int column, boolean isLower);
  }

  private DualSum() {}

  /**
   * Returns the reason for a side of a target. Its premises must have been proven.
   *
   * @param way 1 for a lower side, and -1 for an upper one, whose weights are negated
   */
  static Combination of(
      Steps steps, Terms target, int way, Multipliers rows, BigInteger divisor, Box box) {
    Combination sum = new Combination().over(divisor);
    for (int k = 0; k < rows.size; k++) {
      sum.plus(way * rows.weights[k], rows.rows[k].proof(rows.weights[k] > 0).lemma().fact());
    }
    ColumnMap columnMap = steps.columnMap;
    if (columnMap.hasCompound()) {
      cancelCompounds(sum, columnMap, target, way, rows, divisor, box);
    }
    return sum.within(
        (users, isLower) -> {
          int column = columnMap.columnOf(users);
          return column < 0 ? null : box.bound(column, isLower);
        });
  }

  private static void cancelCompounds(
      Combination sum,
      ColumnMap columnMap,
      Terms target,
      int way,
      Multipliers rows,
      BigInteger divisor,
      Box box) {
    int unit = 0;
    for (int k = 0; k < rows.size; k++) {
      unit = Math.min(unit, Math.getExponent(rows.weights[k]) - DOUBLE_BITS);
    }
    Map<Integer, BigInteger> remainder = new LinkedHashMap<>();
    for (int k = -1; k < rows.size; k++) {
      Terms terms = k < 0 ? target : rows.rows[k].terms;
      // Compound columns are the last ones.
      int place = terms.size() - 1;
      if (place >= 0 && columnMap.isCompound(terms.columns[place])) {
        BigInteger weight =
            k < 0
                ? divisor.shiftLeft(-unit)
                : OutwardRounding.whole(Math.scalb(-way * rows.weights[k], -unit));
        for (; place >= 0 && columnMap.isCompound(terms.columns[place]); place--) {
          remainder.merge(
              terms.columns[place], weight.multiply(terms.exact(place)), BigInteger::add);
        }
      }
    }
    for (Map.Entry<Integer, BigInteger> term : remainder.entrySet()) {
      int sign = term.getValue().signum();
      if (sign != 0) {
        Fact bound = Objects.requireNonNull(box.bound(term.getKey(), sign == way));
        addInParts(sum, term.getValue().abs(), sign, unit, bound);
      }
    }
  }

  /** Adds sign · size · 2^unit times a fact, as doubles of one sign that sum to exactly that. */
  private static void addInParts(Combination sum, BigInteger size, int sign, int unit, Fact fact) {
    for (BigInteger rest = size; rest.signum() > 0; ) {
      int shift = Math.max(0, rest.bitLength() - DOUBLE_BITS);
      BigInteger leading = rest.shiftRight(shift);
      sum.plus(Math.scalb((double) sign * leading.longValue(), shift + unit), fact);
      rest = rest.subtract(leading.shiftLeft(shift));
    }
  }
}
