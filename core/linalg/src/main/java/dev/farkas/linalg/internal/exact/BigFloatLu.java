package dev.farkas.linalg.internal.exact;

import dev.farkas.linalg.internal.number.BigFloat;
import dev.farkas.linalg.internal.sparse.Indices;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/**
 * Sparse LU factors of a square integer matrix in {@link BigFloat}s, with updates in product form.
 * The pivots are those of the modular factorisation, which are sparse and certainly not zero. They
 * are not chosen for stability: what that costs shows in the accuracy of the results.
 */
public final class BigFloatLu {
  /** Lines of nonzeros, appended one after another. */
  private static final class Lines {
    int[] start = new int[16];
    int[] index = new int[16];
    BigFloat[] value = new BigFloat[16];
    int lines;
    int size;

    void add(int i, BigFloat x) {
      if (size == index.length) {
        index = Arrays.copyOf(index, 2 * size);
        value = Arrays.copyOf(value, 2 * size);
      }
      index[size] = i;
      value[size++] = x;
    }

    void endLine() {
      if (++lines == start.length) {
        start = Arrays.copyOf(start, 2 * lines);
      }
      start[lines] = size;
    }

    /** Returns a number less a line's inner product with a vector. */
    BigFloat lessDot(BigFloat from, int line, BigFloat[] x) {
      BigFloat rest = from;
      for (int e = start[line]; e < start[line + 1]; e++) {
        if (x[index[e]].signum() != 0) {
          rest = rest.minus(value[e].times(x[index[e]]));
        }
      }
      return rest;
    }

    /** Subtracts a multiple of a line from a vector. */
    void subtract(BigFloat[] x, BigFloat factor, int line) {
      if (factor.signum() != 0) {
        for (int e = start[line]; e < start[line + 1]; e++) {
          x[index[e]] = x[index[e]].minus(value[e].times(factor));
        }
      }
    }
  }

  /** A column that has been replaced, and the reciprocal of the pivot. */
  private record Eta(int column, BigFloat inverse) {}

  private final int[] pivotRows;
  private final int[] pivotColumns;
  private final BigFloat[] inverses;
  private final Runnable checkpoint;

  /** By step: the multiples taken of earlier pivot rows, and the pivot row over its pivot. */
  private final Lines lower = new Lines();

  private final Lines upper = new Lines();
  private final Lines etaColumns = new Lines();
  private final List<Eta> etas = new ArrayList<>();

  private BigFloatLu(ExactSystem system, Runnable checkpoint) {
    this.checkpoint = checkpoint;
    pivotRows = system.pivotRows();
    pivotColumns = system.pivotColumns();
    inverses = new BigFloat[pivotRows.length];
  }

  /** Factors a matrix, unless it is singular or the precision does not reach one of its pivots. */
  public static Optional<BigFloatLu> of(List<IntegerRow> rows, int precision, Runnable checkpoint) {
    ExactSystem system = ExactSystem.factor(rows, rows.size(), checkpoint);
    BigFloatLu lu = new BigFloatLu(system, checkpoint);
    return system.rank() == rows.size() && lu.eliminate(rows, precision)
        ? Optional.of(lu)
        : Optional.empty();
  }

  /** Returns a new vector of zeros. */
  public static BigFloat[] zeros(int size) {
    BigFloat[] zeros = new BigFloat[size];
    Arrays.fill(zeros, BigFloat.ZERO);
    return zeros;
  }

  private boolean eliminate(List<IntegerRow> rows, int precision) {
    int[] stepOf = Indices.positions(pivotColumns, rows.size());
    BigFloat[] work = zeros(rows.size());
    TreeSet<Integer> steps = new TreeSet<>();
    for (int k = 0; k < rows.size(); k++) {
      IntegerRow row = rows.get(pivotRows[k]);
      for (int e = 0; e < row.indices().length; e++) {
        work[row.indices()[e]] = BigFloat.of(row.values()[e], precision);
        steps.add(stepOf[row.indices()[e]]);
      }
      steps.add(k);
      while (!steps.isEmpty()) {
        int step = steps.pollFirst();
        BigFloat entry = work[pivotColumns[step]];
        work[pivotColumns[step]] = BigFloat.ZERO;
        if (entry.signum() == 0) {
          if (step == k) {
            return false;
          }
        } else if (step < k) {
          checkpoint.run();
          lower.add(pivotRows[step], entry.times(inverses[step]));
          upper.subtract(work, entry, step);
          for (int e = upper.start[step]; e < upper.start[step + 1]; e++) {
            steps.add(stepOf[upper.index[e]]);
          }
        } else if (step == k) {
          inverses[k] = BigFloat.of(BigInteger.ONE, precision).over(entry);
        } else {
          upper.add(pivotColumns[step], entry.times(inverses[k]));
        }
      }
      lower.endLine();
      upper.endLine();
    }
    return true;
  }

  /** Returns x, by column, with Ax = b. It overwrites b. */
  public BigFloat[] solve(BigFloat[] b) {
    for (int k = 0; k < b.length; k++) {
      b[pivotRows[k]] = lower.lessDot(b[pivotRows[k]], k, b);
      check(k);
    }
    BigFloat[] x = new BigFloat[b.length];
    for (int k = b.length - 1; k >= 0; k--) {
      x[pivotColumns[k]] = upper.lessDot(b[pivotRows[k]].times(inverses[k]), k, x);
      check(k);
    }
    for (int k = 0; k < etas.size(); k++) {
      Eta eta = etas.get(k);
      x[eta.column] = x[eta.column].times(eta.inverse);
      etaColumns.subtract(x, x[eta.column], k);
    }
    return x;
  }

  /** Returns y, by row, with yA = c. It overwrites c. */
  public BigFloat[] solveTransposed(BigFloat[] c) {
    for (int k = etas.size() - 1; k >= 0; k--) {
      Eta eta = etas.get(k);
      c[eta.column] = etaColumns.lessDot(c[eta.column], k, c).times(eta.inverse);
    }
    BigFloat[] y = new BigFloat[c.length];
    for (int k = 0; k < c.length; k++) {
      upper.subtract(c, c[pivotColumns[k]], k);
      y[pivotRows[k]] = c[pivotColumns[k]].times(inverses[k]);
      check(k);
    }
    for (int k = c.length - 1; k >= 0; k--) {
      lower.subtract(y, y[pivotRows[k]], k);
      check(k);
    }
    return y;
  }

  private void check(int step) {
    if ((step & 255) == 0) {
      checkpoint.run();
    }
  }

  /**
   * Replaces a column by one that {@link #solve} has solved for, which is not zero at its place.
   */
  public void replace(int column, BigFloat[] solved) {
    for (int j = 0; j < solved.length; j++) {
      if (j != column && solved[j].signum() != 0) {
        etaColumns.add(j, solved[j]);
      }
    }
    etaColumns.endLine();
    etas.add(
        new Eta(
            column, BigFloat.of(BigInteger.ONE, solved[column].accuracy()).over(solved[column])));
  }

  public int updates() {
    return etas.size();
  }

  /** Tells whether the updates have outgrown the factors, so that new ones would pay. */
  public boolean isStale() {
    return etaColumns.size > 4L * (lower.size + upper.size + inverses.length);
  }
}
