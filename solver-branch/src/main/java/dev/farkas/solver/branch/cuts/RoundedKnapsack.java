package dev.farkas.solver.branch.cuts;

import dev.farkas.api.CutView;
import dev.farkas.solver.branch.cuts.derivation.MixedIntegerRounding;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The sum that a round's rounding has loaded, as a knapsack of its integer columns. */
final class RoundedKnapsack implements CutView.Knapsack {
  private final CutRound round;
  private final MixedIntegerRounding rounding;
  private final int way;
  private final IntUnaryOperator shown;
  private final List<MixedIntegerRounding.Distance> items = new ArrayList<>();

  /**
   * Takes the index under which each column is shown.
   *
   * @param way 1 if the sum is at most its side, and -1 if at least
   */
  RoundedKnapsack(CutRound round, int way, IntUnaryOperator shown) {
    this.round = round;
    this.way = way;
    this.shown = shown;
    rounding = round.rounding;
    for (MixedIntegerRounding.Distance distance : rounding.wholeDistances()) {
      if (distance.variable >= 0) {
        items.add(distance);
      }
    }
    rounding.work += 3L * items.size();
  }

  @Override
  public int size() {
    return items.size();
  }

  @Override
  public int column(int item) {
    return shown.applyAsInt(items.get(item).variable);
  }

  @Override
  public double weight(int item) {
    return way * items.get(item).coefficient;
  }

  @Override
  public double value(int item) {
    return items.get(item).value;
  }

  @Override
  public double range(int item) {
    return items.get(item).range;
  }

  @Override
  public double capacity() {
    return way * rounding.side();
  }

  @Override
  public void complement(int item) {
    if (Double.isInfinite(range(item))) {
      throw new IllegalArgumentException("item " + item + " has no other bound");
    }
    rounding.turn(items.get(item));
  }

  @Override
  public boolean round(double... divisors) {
    double[] signed = new double[divisors.length];
    for (int k = 0; k < signed.length; k++) {
      signed[k] = way * divisors[k];
    }
    return round.offer(rounding.bestOf(signed, false));
  }
}
