package dev.farkas.solver.branch.branching;

import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.presolve.model.Model;
import dev.farkas.solver.branch.relaxation.Relaxation;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** What branching on each column has gained so far, per unit of its move. */
public final class Pseudocosts {
  private static final double CONFLICT_GROWTH = 1.01;
  private static final double CONFLICT_SHARE = 0.01;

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

    void takeOver(Means old, int slot, int oldSlot) {
      sum[slot] = old.sum[oldSlot];
      count[slot] = old.count[oldSlot];
      total += sum[slot];
      all += count[slot];
    }

    /** Adds what another has seen since it was as a third is, and leaves those two like this. */
    void share(Means other, Means before) {
      for (int slot = 0; slot < sum.length; slot++) {
        sum[slot] += other.sum[slot] - before.sum[slot];
        count[slot] += other.count[slot] - before.count[slot];
      }
      total += other.total - before.total;
      all += other.all - before.all;
      for (Means copy : List.of(other, before)) {
        System.arraycopy(sum, 0, copy.sum, 0, sum.length);
        System.arraycopy(count, 0, copy.count, 0, sum.length);
        copy.total = total;
        copy.all = all;
      }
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

  /** By branch, how often it was in a conflict. Later ones count for more. */
  private final double[] conflicts;

  private double conflictWeight = 1;
  private double allConflicts;

  public Pseudocosts(int columns) {
    gains = new Means(columns);
    inferences = new Means(columns);
    prunings = new Means(columns);
    conflicts = new double[2 * columns];
  }

  /** Returns a copy for the columns that a presolve has left of these. */
  public Pseudocosts renumbered(Model presolved) {
    return copy(presolved.size(), presolved.postsolve()::origin);
  }

  public Pseudocosts copy() {
    return copy(conflicts.length / 2, column -> column);
  }

  private Pseudocosts copy(int columns, IntUnaryOperator origins) {
    Pseudocosts copy = new Pseudocosts(columns);
    for (int slot = 0; slot < copy.conflicts.length; slot++) {
      int origin = origins.applyAsInt(slot / 2);
      if (origin >= 0) {
        int old = 2 * origin + slot % 2;
        copy.gains.takeOver(gains, slot, old);
        copy.inferences.takeOver(inferences, slot, old);
        copy.prunings.takeOver(prunings, slot, old);
        copy.conflicts[slot] = conflicts[old] / conflictWeight;
        copy.allConflicts += copy.conflicts[slot];
      }
    }
    return copy;
  }

  /** Pools the means with those of a copy, given another copy as of the last time. */
  public void share(Pseudocosts other, Pseudocosts before) {
    gains.share(other.gains, before.gains);
    inferences.share(other.inferences, before.inferences);
    prunings.share(other.prunings, before.prunings);
  }

  /** Notes the bounds that led to a conflict. */
  public void noteConflict(List<Bound> bounds) {
    conflictWeight *= CONFLICT_GROWTH;
    for (Bound bound : bounds) {
      conflicts[bound.slot()] += conflictWeight;
      allConflicts += conflictWeight;
    }
    if (conflictWeight > 1e50) {
      Arrays.setAll(conflicts, slot -> conflicts[slot] / conflictWeight);
      allConflicts /= conflictWeight;
      conflictWeight = 1;
    }
  }

  /** Notes that moving a column by a distance raised the cost. */
  public void noteGain(int column, boolean up, double distance, double gain) {
    if (Double.isFinite(gain)) {
      gains.add(End.slot(column, up), Math.max(0, gain) / distance);
    }
  }

  /** Notes how many bounds followed from a branch, and whether it was pruned. */
  public void noteBranch(int column, boolean up, int bounds, boolean pruned) {
    inferences.add(End.slot(column, up), bounds);
    prunings.add(End.slot(column, up), pruned ? 1 : 0);
  }

  int observations(int column) {
    return Math.min(gains.count[End.slot(column, false)], gains.count[End.slot(column, true)]);
  }

  /** Returns the gain to expect from moving a column at some value to the next integer. */
  public double gain(int column, double value, boolean up) {
    return gains.of(End.slot(column, up)) * Relaxation.distance(value, up);
  }

  /** Returns the gain to expect from making some columns whole, each the cheaper way. */
  public double leastGain(int[] columns, double[] values) {
    double sum = 0;
    for (int k = 0; k < columns.length; k++) {
      sum += Math.min(gain(columns[k], values[k], false), gain(columns[k], values[k], true));
    }
    return sum;
  }

  /** Rates a branching by its gains. What follows from it decides where those are small. */
  double score(int column, double downGain, double upGain) {
    int down = End.slot(column, false);
    int up = End.slot(column, true);
    double involved =
        (conflicts[down] + conflicts[up]) * conflicts.length / Math.max(allConflicts, 1e-100);
    return gains.score(downGain, upGain)
        + CONFLICT_SHARE * involved / (involved + 10)
        + 1e-4 * prunings.score(prunings.of(down), prunings.of(up))
        + 1e-4 * inferences.score(inferences.of(down), inferences.of(up));
  }
}
