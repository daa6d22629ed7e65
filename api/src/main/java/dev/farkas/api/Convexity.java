package dev.farkas.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Decides whether a symmetric matrix is semidefinite, by exact symmetric elimination: no pivot may
 * be negative, and a zero pivot must have a zero row.
 */
final class Convexity {
  private final List<Map<Integer, BigFraction>> rows = new ArrayList<>();

  /** Shortest row first, which keeps a sparse matrix sparse. */
  private final TreeSet<Integer> remaining =
      new TreeSet<>(
          Comparator.<Integer>comparingInt(j -> rows.get(j).size()).thenComparingInt(j -> j));

  private Convexity(List<SparseVector> hessian, Sense sense) {
    for (SparseVector row : hessian) {
      Map<Integer, BigFraction> entries = new HashMap<>();
      for (int k = 0; k < row.nonzeros(); k++) {
        entries.put(row.index(k), row.value(k).multiply(sense.sign()));
      }
      rows.add(entries);
      remaining.add(rows.size() - 1);
    }
  }

  static void require(List<SparseVector> hessian, Sense sense, List<Column> columns) {
    int culprit = new Convexity(hessian, sense).firstBadPivot();
    if (culprit >= 0) {
      throw new IllegalArgumentException(
          (sense == Sense.MINIMIZE
                  ? "the objective is not convex: it curves downward"
                  : "the objective to maximise is not concave: it curves upward")
              + " along a direction that changes '"
              + columns.get(culprit).name()
              + "'");
    }
  }

  private int firstBadPivot() {
    if (isDiagonallyDominant()) {
      return -1;
    }
    while (!remaining.isEmpty()) {
      int j = remaining.first();
      remaining.remove(j);
      Map<Integer, BigFraction> row = rows.get(j);
      if (row.isEmpty()) {
        continue;
      }
      BigFraction pivot = row.remove(j);
      if (pivot == null || pivot.signum() < 0) {
        return j;
      }
      eliminate(j, pivot, row);
    }
    return -1;
  }

  private void eliminate(int j, BigFraction pivot, Map<Integer, BigFraction> pivotRow) {
    for (Map.Entry<Integer, BigFraction> link : pivotRow.entrySet()) {
      remaining.remove(link.getKey());
      Map<Integer, BigFraction> target = rows.get(link.getKey());
      target.remove(j);
      BigFraction factor = link.getValue().divide(pivot).negate();
      for (Map.Entry<Integer, BigFraction> entry : pivotRow.entrySet()) {
        if (target
            .merge(entry.getKey(), factor.multiply(entry.getValue()), BigFraction::add)
            .isZero()) {
          target.remove(entry.getKey());
        }
      }
      remaining.add(link.getKey());
    }
  }

  private boolean isDiagonallyDominant() {
    for (int j = 0; j < rows.size(); j++) {
      BigFraction excess = BigFraction.ZERO;
      for (Map.Entry<Integer, BigFraction> entry : rows.get(j).entrySet()) {
        excess =
            excess.add(entry.getKey() == j ? entry.getValue() : entry.getValue().abs().negate());
      }
      if (excess.signum() < 0) {
        return false;
      }
    }
    return true;
  }
}
