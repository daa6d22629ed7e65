package dev.farkas.basis.internal.pivot;

import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.basis.internal.tableau.PivotRow;
import dev.farkas.basis.internal.tableau.Tableau;

/**
 * Chooses the entering variable. It passes the breakpoints of boxed variables, which then flip, for
 * as long as the dual objective rises, and uses Harris's tolerance to find a large pivot there.
 *
 * <p>Cost: linear in the row on average, by selection instead of sorting.
 *
 * @see "Koberstein, The dual simplex method, PhD thesis, Paderborn, 2005"
 */
final class DualRatioTest {
  private static final double STABLE_SHARE = 0.1;

  /** The chosen variable's entry in the row. */
  double alpha;

  /** The variables to flip are the first {@link #flips} of these. */
  final int[] variable;

  int flips;

  private final Tableau tableau;

  /**
   * For each candidate: its entry and its reduced cost over that, signed as if at a lower bound.
   */
  private final double[] size;

  private final double[] ratio;
  private int count;

  DualRatioTest(Tableau tableau) {
    this.tableau = tableau;
    variable = new int[tableau.variables];
    size = new double[tableau.variables];
    ratio = new double[tableau.variables];
  }

  /** Returns the entering variable, or -1 if nothing can remove the leaving one's excess. */
  int choose(PivotRow row, double excess, double leastPivot, double tolerance, boolean anyFree) {
    int sign = excess > 0 ? 1 : -1;
    double slope = Math.abs(excess) - tolerance;
    if (anyFree) {
      orientFree(row, sign);
    }
    collect(row, sign, slope, leastPivot, tolerance);
    int passed = pass(slope);
    int entering = -1;
    if (passed < count) {
      int best = stablePivot(passed, tolerance);
      entering = variable[best];
      alpha = sign * tableau.move[entering] * size[best];
      flips = 0;
      for (int k = 0; k < passed; k++) {
        if (ratio[k] < ratio[best] && ratio[best] > 0) {
          variable[flips++] = variable[k];
        }
      }
    }
    if (anyFree) {
      orientFree(row, 0);
    }
    return entering;
  }

  /** Lets each free variable move the way that helps, or with sign 0 takes that back. */
  private void orientFree(PivotRow row, int sign) {
    for (int k = 0; k < row.count; k++) {
      if (tableau.status[row.index[k]] == BasisStatus.AT_ZERO) {
        tableau.move[row.index[k]] = (byte) (row.value[k] > 0 ? sign : -sign);
      }
    }
  }

  private double range(int j) {
    return tableau.upper[j] - tableau.lower[j];
  }

  /** Collects the candidates, bar those beyond a breakpoint that cannot be passed. */
  private void collect(PivotRow row, int sign, double slope, double leastPivot, double tolerance) {
    byte[] move = tableau.move;
    int found = 0;
    for (int k = 0; k < row.count; k++) {
      int j = row.index[k];
      double a = row.value[k] * (sign * move[j]);
      variable[found] = j;
      size[found] = a;
      found += (int) (Double.doubleToRawLongBits(leastPivot - a) >>> 63);
    }
    double[] reducedCost = tableau.reducedCost;
    double stop = Double.POSITIVE_INFINITY;
    int kept = 0;
    for (int k = 0; k < found; k++) {
      int j = variable[k];
      double a = size[k];
      double d = reducedCost[j] * move[j];
      if (d <= stop * a) {
        variable[kept] = j;
        size[kept] = a;
        ratio[kept++] = d / a;
        if (a * range(j) >= slope) {
          stop = Math.min(stop, (Math.max(d, -tolerance) + tolerance) / a);
        }
      }
    }
    count = 0;
    for (int k = 0; k < kept; k++) {
      if (ratio[k] <= stop) {
        swap(count++, k);
      }
    }
  }

  /** Moves to the front the earliest breakpoints that leave some slope, and counts them. */
  private int pass(double initialSlope) {
    double slope = initialSlope;
    int from = 0;
    int to = count;
    while (from < to) {
      double split = ratio[(from + to) >>> 1];
      int below = from;
      int above = to;
      double dropBelow = 0;
      double dropAt = 0;
      for (int k = from; k < above; ) {
        if (ratio[k] > split) {
          swap(k, --above);
        } else if (ratio[k] < split) {
          dropBelow += size[k] * range(variable[k]);
          swap(k++, below++);
        } else {
          dropAt += size[k] * range(variable[k]);
          k++;
        }
      }
      if (dropBelow >= slope) {
        to = below;
      } else if (dropBelow + dropAt >= slope) {
        return below;
      } else {
        slope -= dropBelow + dropAt;
        from = above;
      }
    }
    return from;
  }

  /** Takes the largest pivot within tolerance of the stop, or steps back if that is too small. */
  private int stablePivot(int passed, double tolerance) {
    double reach = Double.POSITIVE_INFINITY;
    for (int k = passed; k < count; k++) {
      reach = Math.min(reach, Math.max(ratio[k] + tolerance / size[k], 0));
    }
    int best = -1;
    for (int k = passed; k < count; k++) {
      if (!(ratio[k] > reach) && (best < 0 || size[k] > size[best])) {
        best = k;
      }
    }
    double largest = size[best];
    for (int k = 0; k < passed; k++) {
      largest = Math.max(largest, size[k]);
    }
    double enough = Math.min(1, STABLE_SHARE * largest);
    if (size[best] < enough) {
      best = -1;
      for (int k = 0; k < passed; k++) {
        if (size[k] >= enough && (best < 0 || ratio[k] > ratio[best])) {
          best = k;
        }
      }
    }
    return best;
  }

  private void swap(int a, int b) {
    int j = variable[a];
    variable[a] = variable[b];
    variable[b] = j;
    double x = size[a];
    size[a] = size[b];
    size[b] = x;
    x = ratio[a];
    ratio[a] = ratio[b];
    ratio[b] = x;
  }
}
