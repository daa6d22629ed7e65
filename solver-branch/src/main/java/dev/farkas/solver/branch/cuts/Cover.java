package dev.farkas.solver.branch.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Finds a minimal cover of a knapsack row: binary columns that cannot all be 1. Rounding the row,
 * with those measured from 1 and the largest of them as the divisor, gives the cover's inequality,
 * lifted in the other columns.
 *
 * @see "Crowder, Johnson and Padberg, Operations Research 31(5), 1983"
 */
final class Cover implements Separator {
  private final CutRound round;

  Cover(CutRound round) {
    this.round = round;
  }

  @Override
  public String counter() {
    return "cover_cuts";
  }

  @Override
  public void separate() {
    for (int row : round.baseRows) {
      round.begin();
      round.sum.add(row, 1);
      for (int way = -1; way <= 1; way += 2) {
        if (round.vertex.rows.get(row).isEquation()
            || round.vertex.isNearerToLower(row) == way < 0) {
          round.substituted.substitute(round.sum, way);
          if (round.rounding.load(round.substituted)) {
            round.offer(divisor(round.rounding, way), this);
          }
        }
      }
    }
  }

  /**
   * Turns the distances of a row to suit a cover, and returns the best divisor, or 0.
   *
   * @param way 1 if the row is at most its side, and -1 if at least
   */
  private static double divisor(MixedIntegerRounding row, int way) {
    List<MixedIntegerRounding.Distance> items = new ArrayList<>();
    for (MixedIntegerRounding.Distance distance : row.wholeDistances()) {
      if (distance.variable >= 0 && distance.range == 1) {
        if (way * distance.coefficient < 0) {
          row.turn(distance);
        }
        if (distance.value > 1e-6) {
          items.add(distance);
        }
      }
    }
    items.sort(Comparator.comparingDouble(item -> (1 - item.value) / Math.abs(item.coefficient)));
    double capacity = way * row.side();
    double least = 1e-9 * Math.abs(capacity);
    double excess = -capacity;
    int size = 0;
    while (size < items.size() && excess <= least) {
      excess += Math.abs(items.get(size++).coefficient);
    }
    if (excess <= least) {
      return 0;
    }
    List<MixedIntegerRounding.Distance> cover = new ArrayList<>(items.subList(0, size));
    cover.sort(Comparator.comparingDouble(item -> item.value));
    double[] divisors = new double[size];
    int count = 0;
    for (MixedIntegerRounding.Distance item : cover) {
      double weight = Math.abs(item.coefficient);
      if (excess - weight > least) {
        excess -= weight;
      } else {
        row.turn(item);
        divisors[count++] = way * weight;
      }
    }
    return row.bestOf(largestOf(divisors, count, way), false);
  }

  /** A divisor that equals the excess rounds nothing, so one above all the others is tried too. */
  private static double[] largestOf(double[] divisors, int count, int way) {
    double[] sizes = Arrays.stream(divisors, 0, count).map(Math::abs).distinct().sorted().toArray();
    int kept = Math.min(sizes.length, 6);
    double[] result = new double[kept == 0 ? 0 : kept + 1];
    Arrays.setAll(
        result, k -> way * (k < kept ? sizes[sizes.length - 1 - k] : 2 * sizes[sizes.length - 1]));
    return result;
  }
}
