package dev.farkas.solver.branch.cuts;

import dev.farkas.solver.branch.cuts.derivation.MixedIntegerRounding;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.method.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a minimal cover of a knapsack row: integer columns that cannot all be at their upper
 * bounds. Rounding the row, with those measured from there and one of their coefficients as the
 * divisor, gives the cover's inequality, lifted in the other columns.
 *
 * @see "Crowder, Johnson and Padberg, Operations Research 31(5), 1983"
 */
final class CoverCuts implements Separator {
  private static final double WIDEST_ITEM = 100;
  private static final int MOST_DIVISORS = 6;

  /** By how much a cover is too heavy, and the divisors that suit it, the largest last. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Cover(double excess, double[] divisors) {}

  @Override
  public Method family() {
    return Method.COVER_CUTS;
  }

  @Override
  public void separate(CutRound round) {
    for (int k = 0; k < round.baseRows.length && round.goesOn(0); k++) {
      int row = round.baseRows[k];
      LinearRow given = round.vertex.rows.get(row);
      for (int way = -1;
          way <= 1 && !(given.terms.integral && given.terms.largest == 1);
          way += 2) {
        if (round.vertex.facesSide(row, way)) {
          round.sum.clear();
          round.sum.add(row, 1);
          round.substituted.substitute(round.sum, way);
          Cover cover = round.rounding.load(round.substituted) ? find(round.rounding, way) : null;
          if (cover != null) {
            round.offer(round.rounding.bestOf(cover.divisors, false));
          }
        }
      }
    }
  }

  /**
   * Turns the distances of a row to suit a cover, and returns that or null.
   *
   * @param way 1 if the row is at most its side, and -1 if at least
   */
  static @Nullable Cover find(MixedIntegerRounding row, int way) {
    List<MixedIntegerRounding.Distance> items = new ArrayList<>();
    for (MixedIntegerRounding.Distance distance : row.wholeDistances()) {
      if (distance.variable >= 0 && distance.range <= WIDEST_ITEM) {
        if (way * distance.coefficient < 0) {
          row.turn(distance);
        }
        if (distance.value > MixedIntegerRounding.INSIDE) {
          items.add(distance);
        }
      }
    }
    row.work += 10L * items.size();
    items.sort((a, b) -> Double.compare(price(a), price(b)));
    double capacity = way * row.side();
    double least = 1e-9 * Math.abs(capacity);
    double excess = -capacity;
    int size = 0;
    while (size < items.size() && excess <= least) {
      excess += weight(items.get(size++));
    }
    if (excess <= least || size == 0) {
      return null;
    }
    List<MixedIntegerRounding.Distance> cover = items.subList(0, size);
    cover.sort((a, b) -> Double.compare(a.value / a.range, b.value / b.range));
    double[] divisors = new double[MOST_DIVISORS + 2];
    int count = 0;
    double largest = 0;
    for (MixedIntegerRounding.Distance item : cover) {
      if (excess - weight(item) > least) {
        excess -= weight(item);
      } else {
        row.turn(item);
        double coefficient = Math.abs(item.coefficient);
        largest = Math.max(largest, coefficient);
        if (count < MOST_DIVISORS) {
          count = MixedIntegerRounding.addIfNew(divisors, count, way * coefficient);
        }
      }
    }
    count = MixedIntegerRounding.addIfNew(divisors, count, way * largest);
    // A divisor that equals the excess rounds nothing, so one above all the others is tried too.
    divisors[count++] = 2 * way * largest;
    return largest == 0 ? null : new Cover(excess, Arrays.copyOf(divisors, count));
  }

  private static double weight(MixedIntegerRounding.Distance item) {
    return Math.abs(item.coefficient) * item.range;
  }

  private static double price(MixedIntegerRounding.Distance item) {
    return (item.range - item.value) / weight(item);
  }
}
