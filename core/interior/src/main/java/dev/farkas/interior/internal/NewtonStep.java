package dev.farkas.interior.internal;

/**
 * Newton directions from one iterate. The slacks and multipliers are eliminated and then restored.
 */
final class NewtonStep {
  /** The curvature of a row without sides, whose dual stays at zero. */
  private static final double FLAT = 1e-30;

  final KktSystem system;

  private final RoundedProgram program;
  private final FiniteBounds ends;
  private final double[] curvature;
  private final double[] pull;
  private final double[] side;

  NewtonStep(RoundedProgram program, FiniteBounds ends, KktSystem system) {
    this.program = program;
    this.ends = ends;
    this.system = system;
    curvature = new double[program.variables];
    pull = new double[program.variables];
    side = new double[program.variables];
  }

  void factor(Iterate at) {
    for (int j = 0; j < curvature.length; j++) {
      curvature[j] = program.isFixed(j) ? Double.POSITIVE_INFINITY : FLAT;
    }
    for (int k = 0; k < ends.count; k++) {
      curvature[ends.variable[k]] += at.multiplier[k] / at.slack[k];
    }
    system.factor(curvature);
  }

  /**
   * Writes the direction that removes the infeasibility and takes each end's product to its target.
   * Returns the relative error of the solve.
   */
  double solve(Iterate at, Infeasibility lack, double[] target, Iterate direction) {
    int columns = program.columns;
    gatherPull(at, lack, target);
    System.arraycopy(pull, 0, side, 0, columns);
    for (int j = columns; j < side.length; j++) {
      side[j] = -lack.row[j - columns] - pull[j] / curvature[j];
    }
    double error = system.solve(side);
    System.arraycopy(side, 0, direction.value, 0, columns);
    System.arraycopy(side, columns, direction.dual, 0, program.rows);
    for (int j = columns; j < side.length; j++) {
      direction.value[j] = (pull[j] - side[j]) / curvature[j];
    }
    restoreEnds(at, lack, target, direction);
    return error;
  }

  private void gatherPull(Iterate at, Infeasibility lack, double[] target) {
    for (int j = 0; j < pull.length; j++) {
      pull[j] = -lack.reducedCost[j];
    }
    for (int k = 0; k < ends.count; k++) {
      double change = target[k] + at.multiplier[k] * (lack.end[k] - at.slack[k]);
      pull[ends.variable[k]] += ends.sign[k] * change / at.slack[k];
    }
  }

  private void restoreEnds(Iterate at, Infeasibility lack, double[] target, Iterate direction) {
    for (int k = 0; k < ends.count; k++) {
      double change = ends.sign[k] * direction.value[ends.variable[k]] - lack.end[k];
      direction.slack[k] = change;
      direction.multiplier[k] =
          (target[k] - at.multiplier[k] * (at.slack[k] + change)) / at.slack[k];
    }
  }
}
