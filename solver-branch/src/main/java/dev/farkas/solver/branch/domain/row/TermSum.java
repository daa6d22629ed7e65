package dev.farkas.solver.branch.domain.row;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An exact sum of terms. Its room is by column, so one is kept for many sums. */
public final class TermSum {
  private @Nullable BigInteger[] values = new BigInteger[0];
  private int[] columns = new int[16];
  private int count;

  public TermSum add(int column, BigInteger value) {
    if (column >= values.length) {
      values = Arrays.copyOf(values, 2 * column + 16);
    }
    BigInteger old = values[column];
    if (old == null) {
      columns = count == columns.length ? Arrays.copyOf(columns, 2 * count) : columns;
      columns[count++] = column;
    }
    values[column] = old == null ? value : old.add(value);
    return this;
  }

  public TermSum add(BigInteger weight, Terms terms) {
    boolean isOne = weight.equals(BigInteger.ONE);
    for (int k = 0; k < terms.size(); k++) {
      add(terms.columns[k], isOne ? terms.exact(k) : terms.exact(k).multiply(weight));
    }
    return this;
  }

  /** Returns the sum, and begins the next. */
  public Terms take(boolean[] integer) {
    int kept = 0;
    for (int k = 0; k < count; k++) {
      if (Objects.requireNonNull(values[columns[k]]).signum() == 0) {
        values[columns[k]] = null;
      } else {
        columns[kept++] = columns[k];
      }
    }
    count = 0;
    int[] sorted = Arrays.copyOf(columns, kept);
    Arrays.sort(sorted);
    BigInteger[] exact = new BigInteger[kept];
    for (int k = 0; k < kept; k++) {
      exact[k] = Objects.requireNonNull(values[sorted[k]]);
      values[sorted[k]] = null;
    }
    return Terms.of(sorted, exact, integer);
  }
}
