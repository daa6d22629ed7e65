package dev.farkas.linalg.internal.ldl;

import dev.farkas.linalg.internal.dense.Dense;

/**
 * One thread's share of a supernodal factorisation: it subtracts finished columns from later ones.
 */
final class ColumnUpdates {
  /** So many target columns share each pass over the sources. */
  static final int TARGETS = 32;

  /** The entries of the sources that stay in the second-level cache meanwhile. */
  private static final int CACHED = 48_000;

  private final Supernodes nodes;
  private final double[][] columns;
  private final double[] pivots;

  /** By column, the sum of the sizes of all that was subtracted from its diagonal. */
  private final double[] diagonalMass;

  /** The place of each row in the target supernode, and the same by place in the source. */
  private final int[] placeOf;

  private final int[] mapped;
  private final double[][] buffers = new double[TARGETS][0];
  private final double[][] targets = new double[TARGETS][];
  private final double[] weights = new double[6];

  ColumnUpdates(Supernodes nodes, double[][] columns, double[] pivots, double[] diagonalMass) {
    this.nodes = nodes;
    this.columns = columns;
    this.pivots = pivots;
    this.diagonalMass = diagonalMass;
    placeOf = new int[columns.length];
    mapped = new int[columns.length];
  }

  /** Turns to a supernode, and returns the places of its rows. */
  int[] aimAt(int target) {
    int[] rows = nodes.rows[target];
    for (int a = 0; a < rows.length; a++) {
      placeOf[rows[a]] = a;
    }
    return placeOf;
  }

  /** Applies all earlier supernodes to a range of the columns of the one aimed at. */
  void fromDescendants(int target, int from, int to, Runnable checkpoint) {
    for (int u = nodes.updateStart[target]; u < nodes.updateStart[target + 1]; u++) {
      int source = nodes.source[u];
      int top = nodes.below(source, nodes.top[u], from);
      int end = nodes.below(source, top, to);
      if (nodes.width(source) < 3 || top < 8) {
        scatterEach(source, top, end);
      } else {
        for (int place = top; place > end; place -= TARGETS) {
          scatterSums(source, place, Math.min(TARGETS, place - end));
          if (top > 200) {
            checkpoint.run();
          }
        }
      }
    }
  }

  private void scatterEach(int source, int top, int end) {
    int[] rows = nodes.rows[source];
    for (int k = nodes.first[source]; k < nodes.first[source + 1]; k++) {
      double[] column = columns[k];
      for (int place = top; place > end; place--) {
        double weight = column[place] * pivots[k];
        double[] target = columns[rows[place]];
        diagonalMass[rows[place]] += Math.abs(weight * column[place]);
        for (int a = 0; a <= place; a++) {
          target[placeOf[rows[a]]] -= weight * column[a];
        }
      }
    }
  }

  private void scatterSums(int source, int top, int count) {
    int[] rows = nodes.rows[source];
    int from = nodes.first[source];
    int to = nodes.first[source + 1];
    if (placeOf[rows[top]] == top) {
      inPlace(from, to, rows, top, count);
      return;
    }
    for (int t = 0; t < count; t++) {
      if (buffers[t].length <= top) {
        buffers[t] = new double[2 * top + 1];
      }
      targets[t] = buffers[t];
    }
    subtract(from, to, rows, top, count);
    for (int a = 0; a <= top; a++) {
      mapped[a] = placeOf[rows[a]];
    }
    for (int t = 0; t < count; t++) {
      double[] target = columns[rows[top - t]];
      double[] sum = buffers[t];
      for (int a = 0; a <= top - t; a++) {
        target[mapped[a]] += sum[a];
        sum[a] = 0;
      }
    }
  }

  /** Applies a range of columns to so many from a place down, whose rows lie as theirs do. */
  void inPlace(int from, int to, int[] rows, int top, int count) {
    for (int t = 0; t < count; t++) {
      targets[t] = columns[rows[top - t]];
    }
    subtract(from, to, rows, top, count);
  }

  private void subtract(int from, int to, int[] rows, int top, int count) {
    int block = 12 * Math.max(1, CACHED / 12 / (top + 1));
    for (int k = from; k < to; k += block) {
      int end = Math.min(to, k + block);
      int t = 0;
      for (; t + 1 < count; t += 2) {
        subtractFromTwo(k, end, targets[t], targets[t + 1], top - t, rows);
      }
      if (t < count) {
        subtractFromOne(k, end, targets[t], top - t, rows);
      }
    }
  }

  private void subtractFromTwo(
      int from, int to, double[] longer, double[] shorter, int place, int[] rows) {
    double diagonal = 0;
    double mass = 0;
    double nextMass = 0;
    for (int k = from; k < to; k += 3) {
      for (int c = 0; c < 3; c++) {
        double[] column = columns[Math.min(k + c, to - 1)];
        double pivot = k + c < to ? pivots[k + c] : 0;
        weights[c] = column[place] * pivot;
        weights[c + 3] = column[place - 1] * pivot;
        diagonal += weights[c] * column[place];
        mass += Math.abs(weights[c] * column[place]);
        nextMass += Math.abs(weights[c + 3] * column[place - 1]);
      }
      double[] second = columns[Math.min(k + 1, to - 1)];
      double[] third = columns[Math.min(k + 2, to - 1)];
      kernel(longer, shorter, columns[k], second, third, weights, place);
    }
    longer[place] -= diagonal;
    diagonalMass[rows[place]] += mass;
    diagonalMass[rows[place - 1]] += nextMass;
  }

  /** Three columns from two: the JIT compiler does not vectorise a larger body. */
  private static void kernel(
      double[] t, double[] u, double[] a, double[] b, double[] c, double[] weights, int length) {
    double ta = weights[0];
    double tb = weights[1];
    double tc = weights[2];
    double ua = weights[3];
    double ub = weights[4];
    double uc = weights[5];
    for (int i = 0; i < length; i++) {
      double x = a[i];
      double y = b[i];
      double z = c[i];
      t[i] -= (x * ta + y * tb) + z * tc;
      u[i] -= (x * ua + y * ub) + z * uc;
    }
  }

  private void subtractFromOne(int from, int to, double[] target, int place, int[] rows) {
    for (int k = from; k < to; k++) {
      double weight = columns[k][place] * pivots[k];
      diagonalMass[rows[place]] += Math.abs(weight * columns[k][place]);
      Dense.addMultiple(target, -weight, columns[k], 0, place + 1);
    }
  }
}
