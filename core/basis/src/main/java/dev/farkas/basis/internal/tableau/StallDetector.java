package dev.farkas.basis.internal.tableau;

/**
 * Notices a method that goes round in circles. Perturbation makes every pivot gain something, so a
 * long run without a record means that rounding errors exceed the tolerance. A huge objective hides
 * all gains, so the fewest infeasibilities so far count as a record too.
 */
public final class StallDetector {
  /** A method that is lost at a greater tolerance gives up. */
  public static final double LOOSEST_TOLERANCE = 5e-5;

  /** A method that must be checked after every few pivots is lost after so many checks. */
  private static final int MOST_IDLE_CHECKS = 50;

  private final int patience;
  private final int leastCharge;
  private double record = Double.NEGATIVE_INFINITY;
  private int fewestInfeasibilities = Integer.MAX_VALUE;
  private int idlePivots;

  public StallDetector(int rows) {
    patience = 200 + rows / 4;
    leastCharge = patience / MOST_IDLE_CHECKS;
  }

  /**
   * Takes the state after so many more pivots, and tells if patience is at an end.
   *
   * @param value what the method raises
   * @param infeasibilities how many it has yet to remove
   */
  public boolean isLost(double value, int infeasibilities, int pivots) {
    boolean gained = value > record || infeasibilities < fewestInfeasibilities;
    record = value > record ? value : record;
    fewestInfeasibilities = Math.min(fewestInfeasibilities, infeasibilities);
    idlePivots = gained ? 0 : idlePivots + Math.max(pivots, leastCharge);
    if (idlePivots <= patience) {
      return false;
    }
    record = Double.NEGATIVE_INFINITY;
    idlePivots = 0;
    return true;
  }
}
