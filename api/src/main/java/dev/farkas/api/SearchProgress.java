package dev.farkas.api;

/**
 * Where the search of an integer program stands. The values are approximate, in the program's sense
 * and with its constant.
 *
 * @param nodes the nodes solved so far
 * @param best the objective of the best point, or NaN
 * @param bound what no point can beat, or NaN
 */
public record SearchProgress(long nodes, double best, double bound) {
  /**
   * Returns the distance from the best to the bound, over the size of the best; NaN without both.
   */
  public double gap() {
    return best == bound ? 0 : Math.abs((best - bound) / best);
  }
}
