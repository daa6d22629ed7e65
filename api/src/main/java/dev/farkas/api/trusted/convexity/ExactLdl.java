package dev.farkas.api.trusted.convexity;

import dev.farkas.api.trusted.arithmetic.Quotient;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.BiPredicate;

/**
 * The elimination L·D·Lᵀ in fractions. A block is semidefinite just if no pivot is negative, and
 * each zero pivot has a zero row.
 */
final class ExactLdl {
  private ExactLdl() {}

  /**
   * Returns the first wrong step, or the block's size if there is none, or nothing on giving up.
   */
  static OptionalInt firstWrong(HessianBlock block, BiPredicate<Quotient, Long> goesOn) {
    FillPattern pattern = block.pattern;
    Quotient[][] columns = new Quotient[block.size][];
    Quotient[] work = new Quotient[block.size];
    int[] cursor = new int[block.size];
    long products = 0;
    for (int j = 0; j < block.size; j++) {
      int[] rows = pattern.below[j];
      BigInteger[] given = block.column(j);
      for (int a = 0; a < rows.length; a++) {
        work[rows[a]] = new Quotient(given[a], block.denominators[j]).reduced();
      }
      for (int k : pattern.left[j]) {
        int from = ++cursor[k];
        // Under a zero pivot every entry is zero.
        if (columns[k][from].signum() != 0) {
          Quotient multiple = columns[k][from].over(columns[k][0]).reduced();
          for (int a = from; a < columns[k].length; a++) {
            int row = pattern.below[k][a];
            work[row] = work[row].minus(multiple.times(columns[k][a])).reduced();
            block.meter.spend(work[row].denominator().bitLength() + 128L);
            products++;
          }
        }
      }
      columns[j] = Arrays.stream(rows).mapToObj(row -> work[row]).toArray(Quotient[]::new);
      int sign = work[j].signum();
      if (sign < 0 || (sign == 0 && Arrays.stream(columns[j]).anyMatch(e -> e.signum() != 0))) {
        return OptionalInt.of(j);
      }
      if (!goesOn.test(work[j], products)) {
        return OptionalInt.empty();
      }
    }
    return OptionalInt.of(block.size);
  }
}
