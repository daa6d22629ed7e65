package dev.farkas.solver.branch.search.effort;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.proof.Incumbent;

/**
 * What the cuts at a root gained before they were dropped, to be judged anew with each better
 * point.
 *
 * @param before the cost of the relaxation without them
 * @param needed the share of the gap that they must close for their size; 0 if they were kept
 */
public record RootCutGain(double before, double gain, double needed) {
  public static final RootCutGain KEPT = new RootCutGain(0, 0, 0);
  public static final RootCutGain DROPPED = new RootCutGain(0, 0, 1);

  public boolean pays(Incumbent best) {
    Ratio value = best.value();
    return needed == 0 || (value != null && gain > needed * Math.abs(value.approximate() - before));
  }
}
