package dev.farkas.walk.internal.dense;

import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.walk.internal.exact.Position;
import dev.farkas.walk.internal.steer.UnitRows;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The program as doubles see it from an exact centre, magnified until what is still wrong there is
 * of size 1: slacks in units of the worst violation, and the cost in units of the worst multiplier.
 */
final class MagnifiedProgram {
  /** At first the worst violation may be this many bits above the unit. */
  private static final int FIRST_HEADROOM = 12;

  /** Multipliers more bits than this above the unit are cut down; their rows stay active anyway. */
  private static final double COST_HEADROOM = 12;

  private final Coordinates coordinates;
  private final Position centre;
  private final int unit;
  private final double costUnit;
  private final double[] cost;

  private MagnifiedProgram(
      Coordinates coordinates, Position centre, int unit, double costUnit, double[] cost) {
    this.coordinates = coordinates;
    this.centre = centre;
    this.unit = unit;
    this.costUnit = costUnit;
    this.cost = cost;
    Dense.normalize(cost);
  }

  /** Returns the view from a first guess, whose unit is a smallish distance to a row. */
  static MagnifiedProgram first(Coordinates coordinates, Position centre) {
    UnitRows rows = coordinates.rows();
    double typical =
        UnitRows.lowerQuartile(
            IntStream.range(0, centre.halfspaces()).mapToDouble(i -> rows.logDistance(centre, i)),
            0);
    int unit = (int) Math.max(typical, rows.logViolation(centre) - FIRST_HEADROOM);
    return new MagnifiedProgram(
        coordinates, centre, unit, Double.POSITIVE_INFINITY, wholeCost(coordinates, centre));
  }

  /** Returns the view from a vertex that failed its check. */
  MagnifiedProgram centredOn(ExactVertex vertex) {
    double violation = coordinates.rows().logViolation(vertex.position());
    int nextUnit = Double.isFinite(violation) ? (int) violation : unit;
    double wrong = vertex.logWrongMultiplier();
    double nextCostUnit = Double.isFinite(wrong) ? wrong : costUnit;
    double[] magnified = new double[coordinates.dimension() + 1];
    boolean cutDown = false;
    for (ExactVertex.Multiplier multiplier : vertex.multipliers()) {
      double log = multiplier.log() - nextCostUnit;
      // Beyond the headroom only the order is kept.
      double excess = Math.max(0, log - COST_HEADROOM);
      double size = Math.pow(2, log - excess) * (1 + Math.log1p(excess));
      multiplier.row().addTo(magnified, multiplier.sign() * size);
      cutDown |= excess > 0;
    }
    return new MagnifiedProgram(
        coordinates,
        vertex.position(),
        nextUnit,
        nextCostUnit,
        cutDown ? magnified : wholeCost(coordinates, centre));
  }

  private static double[] wholeCost(Coordinates coordinates, Position centre) {
    return coordinates.rows().row(centre.halfspaces()).toDense(coordinates.dimension() + 1);
  }

  Coordinates coordinates() {
    return coordinates;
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
    return coordinates.rows().slack(centre, row, unit);
  }
}
