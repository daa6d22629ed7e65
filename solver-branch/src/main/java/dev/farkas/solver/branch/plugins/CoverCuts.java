package dev.farkas.solver.branch.plugins;

import dev.farkas.api.CutSeparator;
import dev.farkas.api.CutView;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds a minimal cover of a knapsack row: integer columns that cannot all be at their upper
 * bounds. Rounding the row, with those measured from there and one of their coefficients as the
 * divisor, gives the cover's inequality, lifted in the other columns.
 *
 * @see "Crowder, Johnson and Padberg, Operations Research 31(5), 1983"
 */
public final class CoverCuts implements CutSeparator {
  private static final double WIDEST_ITEM = 100;
  private static final double LEAST_VALUE = 1e-6;
  private static final int MOST_DIVISORS = 6;

  /**
   * By how much a cover is too heavy, and the divisors that suit it.
   *
   * @param largest the weight of its heaviest item
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record Cover(double excess, double largest, double[] divisors) {}

  /** Makes the plug-in, which has no state. */
  public CoverCuts() {}

  @Override
  public String id() {
    return "cover";
  }

  @Override
  public String description() {
    return "Lifted covers of knapsack rows";
  }

  @Override
  public boolean isGeneric() {
    return true;
  }

  @Override
  public void separate(CutView node) {
    for (CutView.TightRow row : node.tightRows()) {
      if (!node.goesOn(0)) {
        return;
      }
      if (!isCardinality(row)) {
        separate(node, row, true);
        separate(node, row, false);
      }
    }
  }

  private static void separate(CutView node, CutView.TightRow row, boolean isLower) {
    CutView.Knapsack knapsack =
        row.faces(isLower) ? node.sum().plus(1, row).knapsack(isLower).orElse(null) : null;
    Cover cover = knapsack == null ? null : find(knapsack);
    if (knapsack != null && cover != null) {
      knapsack.round(cover.divisors);
    }
  }

  /** A row that only counts integers has no cover that it does not imply. */
  private static boolean isCardinality(CutView.TightRow row) {
    for (int k = 0; k < row.size(); k++) {
      if (Math.abs(row.coefficient(k)) != 1 || !row.isInteger(k)) {
        return false;
      }
    }
    return true;
  }

  /** Complements the items of a knapsack to suit a cover, and returns that or null. */
  public static @Nullable Cover find(CutView.Knapsack row) {
    List<Integer> items = new ArrayList<>();
    for (int k = 0; k < row.size(); k++) {
      if (row.range(k) <= WIDEST_ITEM) {
        if (row.weight(k) < 0) {
          row.complement(k);
        }
        if (row.value(k) > LEAST_VALUE) {
          items.add(k);
        }
      }
    }
    items.sort((a, b) -> Double.compare(price(row, a), price(row, b)));
    double least = 1e-9 * Math.abs(row.capacity());
    double excess = -row.capacity();
    int size = 0;
    while (size < items.size() && excess <= least) {
      excess += fullWeight(row, items.get(size++));
    }
    return excess <= least || size == 0 ? null : shrink(row, items.subList(0, size), excess, least);
  }

  /** Leaves out the emptiest items that a cover can spare, and complements the others. */
  private static @Nullable Cover shrink(
      CutView.Knapsack row, List<Integer> cover, double weightOver, double least) {
    cover.sort((a, b) -> Double.compare(row.value(a) / row.range(a), row.value(b) / row.range(b)));
    Set<Double> divisors = new LinkedHashSet<>();
    double excess = weightOver;
    double largest = 0;
    for (int item : cover) {
      if (excess - fullWeight(row, item) > least) {
        excess -= fullWeight(row, item);
      } else {
        largest = Math.max(largest, row.weight(item));
        if (divisors.size() < MOST_DIVISORS) {
          divisors.add(row.weight(item));
        }
        row.complement(item);
      }
    }
    // A divisor that equals the excess rounds nothing, so one above all the others is tried too.
    divisors.add(largest);
    divisors.add(2 * largest);
    double[] all = new double[divisors.size()];
    int count = 0;
    for (double divisor : divisors) {
      all[count++] = divisor;
    }
    return largest == 0 ? null : new Cover(excess, largest, all);
  }

  private static double fullWeight(CutView.Knapsack row, int item) {
    return row.weight(item) * row.range(item);
  }

  private static double price(CutView.Knapsack row, int item) {
    return (row.range(item) - row.value(item)) / fullWeight(row, item);
  }
}
