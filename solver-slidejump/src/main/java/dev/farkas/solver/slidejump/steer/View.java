package dev.farkas.solver.slidejump.steer;

import dev.farkas.linalg.internal.Doubles;
import dev.farkas.linalg.internal.cone.Dense;
import dev.farkas.solver.slidejump.internal.Position;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The program as doubles see it from an exact centre, magnified until what is still wrong there is
 * of size 1: slacks in units of the worst violation, and the cost in units of the worst multiplier.
 *
 * @see "Gleixner, Steffy and Wolter, INFORMS Journal on Computing 28, 2016"
 */
final class View {
  /** At first the worst violation may be this many bits above the unit. */
  private static final int FIRST_HEADROOM = 12;

  /** Multipliers more bits than this above the unit are cut down; their rows stay active anyway. */
  private static final double COST_HEADROOM = 12;

  private static final double FAR = 1e100;

  private final Frame frame;
  private final Position centre;
  private final int unit;
  private final double costUnit;
  private final double[] cost;

  private View(Frame frame, Position centre, int unit, double costUnit, double[] cost) {
    this.frame = frame;
    this.centre = centre;
    this.unit = unit;
    this.costUnit = costUnit;
    this.cost = cost;
    Dense.normalize(cost);
  }

  /** Returns the view from a first guess, whose unit is a smallish distance to a row. */
  static View first(Frame frame, Position centre) {
    double[] distances =
        IntStream.range(0, frame.size())
            .mapToDouble(i -> logDistance(frame, centre, i))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double typical = distances.length == 0 ? 0 : distances[distances.length / 4];
    int unit = (int) Math.max(typical, logViolation(frame, centre) - FIRST_HEADROOM);
    return new View(frame, centre, unit, Double.POSITIVE_INFINITY, wholeCost(frame));
  }

  /** Returns the view from a corner that failed its check. */
  View zoomedOn(Corner corner) {
    double violation = logViolation(frame, corner.position());
    int nextUnit = Double.isFinite(violation) ? (int) violation : unit;
    double wrong = corner.logWrongMultiplier();
    double nextCostUnit = Double.isFinite(wrong) ? wrong : costUnit;
    double[] zoomed = new double[frame.dimension() + 1];
    boolean cutDown = false;
    for (Corner.Multiplier multiplier : corner.multipliers()) {
      double log = multiplier.log() - nextCostUnit;
      // Beyond the headroom only the order is kept.
      double excess = Math.max(0, log - COST_HEADROOM);
      double size = Math.pow(2, log - excess) * (1 + Math.log1p(excess));
      multiplier.row().addTo(zoomed, multiplier.sign() * size);
      cutDown |= excess > 0;
    }
    return new View(
        frame, corner.position(), nextUnit, nextCostUnit, cutDown ? zoomed : wholeCost(frame));
  }

  private static double[] wholeCost(Frame frame) {
    double[] cost = new double[frame.dimension() + 1];
    frame.row(frame.size()).addTo(cost, 1);
    return cost;
  }

  private static double logDistance(Frame frame, Position position, int row) {
    return Position.log2(position.slack(row))
        - Position.log2(position.point().denominator())
        + frame.logScale(row);
  }

  /** Returns the logarithm of the worst violation, or minus infinity at a feasible point. */
  static double logViolation(Frame frame, Position position) {
    return IntStream.range(0, frame.size())
        .filter(position::violates)
        .mapToDouble(i -> logDistance(frame, position, i))
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  Frame frame() {
    return frame;
  }

  Position centre() {
    return centre;
  }

  /** Returns the logarithm of the length that is 1 in this view. */
  int unit() {
    return unit;
  }

  /** Returns a copy of the cost, of length 1 or 0, with a last entry 0 for t. */
  double[] cost() {
    return Arrays.copyOf(cost, cost.length);
  }

  /** Returns a halfspace's slack at the centre. */
  double slack(int row) {
    double log = frame.logScale(row);
    int whole = (int) Math.floor(log);
    double slack =
        Doubles.quotient(centre.slack(row), centre.point().denominator(), whole - unit)
            * Math.pow(2, log - whole);
    return Math.min(FAR, slack);
  }
}
