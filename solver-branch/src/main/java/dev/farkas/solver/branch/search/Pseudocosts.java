package dev.farkas.solver.branch.search;

import dev.farkas.solver.branch.deduce.Domain;

/** What branching on each column has gained so far, per unit of its move. */
final class Pseudocosts {
  /** A running mean for each column and way, and one of them all for those without their own. */
  private static final class Means {
    final double[] sum;
    final int[] count;
    double total;
    long all;

    Means(int columns) {
      sum = new double[2 * columns];
      count = new int[sum.length];
    }

    void add(int slot, double value) {
      sum[slot] += value;
      count[slot]++;
      total += value;
      all++;
    }

    double overall() {
      return all == 0 ? 0 : total / all;
    }

    double of(int slot) {
      return count[slot] == 0 ? overall() : sum[slot] / count[slot];
    }

    /** Returns the product of both ways, from 0 to 1 against the mean of all. */
    double score(double down, double up) {
      double mean = Math.max(overall(), 1e-100);
      double product = Math.max(down / mean, 1e-6) * Math.max(up / mean, 1e-6);
      return product / (1 + product);
    }
  }

  private final Means gains;
  private final Means inferences;
  private final Means prunings;

  Pseudocosts(int columns) {
    gains = new Means(columns);
    inferences = new Means(columns);
    prunings = new Means(columns);
  }

  /** Notes that moving a column by a distance raised the cost. */
  void noteGain(int column, boolean up, double distance, double gain) {
    if (Double.isFinite(gain)) {
      gains.add(Domain.slot(column, up), Math.max(0, gain) / distance);
    }
  }

  /** Notes how many bounds followed from a branch, and whether it was pruned. */
  void noteBranch(int column, boolean up, int bounds, boolean pruned) {
    inferences.add(Domain.slot(column, up), bounds);
    prunings.add(Domain.slot(column, up), pruned ? 1 : 0);
  }

  int observations(int column) {
    return Math.min(
        gains.count[Domain.slot(column, false)], gains.count[Domain.slot(column, true)]);
  }

  /** Returns the gain to expect from moving a column at some value to the next integer. */
  double gain(int column, double value, boolean up) {
    return gains.of(Domain.slot(column, up)) * distance(value, up);
  }

  static double distance(double value, boolean up) {
    double fraction = value - Math.floor(value);
    return up ? 1 - fraction : fraction;
  }

  /** Rates a branching by its gains. What follows from it decides where those are small. */
  double score(int column, double downGain, double upGain) {
    int down = Domain.slot(column, false);
    int up = Domain.slot(column, true);
    return gains.score(downGain, upGain)
        + 1e-4 * prunings.score(prunings.of(down), prunings.of(up))
        + 1e-4 * inferences.score(inferences.of(down), inferences.of(up));
  }
}
