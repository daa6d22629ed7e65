package dev.farkas.solver.simplex;

/**
 * Notices a method that goes round in circles. Perturbation makes every pivot gain something, so a
 * long run without a record means that rounding errors exceed the tolerance.
 */
final class Headway {
  /** A method that is lost at a greater tolerance gives up. */
  static final double LOOSEST_TOLERANCE = 5e-5;

  private final int patience;
  private double record = Double.NEGATIVE_INFINITY;
  private int idlePivots;

  Headway(int rows) {
    patience = 200 + rows / 4;
  }

  /**
   * Takes the value to be raised, after so many more pivots, and tells if patience is at an end.
   */
  boolean isLost(double value, int pivots) {
    idlePivots += pivots;
    boolean lost = !(value > record) && idlePivots > patience;
    if (lost || value > record) {
      record = lost ? Double.NEGATIVE_INFINITY : value;
      idlePivots = 0;
    }
    return lost;
  }
}
