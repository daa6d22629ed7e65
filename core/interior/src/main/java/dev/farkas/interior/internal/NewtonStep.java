package dev.farkas.interior.internal;

/**
 * Newton directions from one iterate. The slacks and multipliers are eliminated and then restored.
 */
final class NewtonStep {
  /** The curvature of a row without sides, whose dual stays at zero. */
  private static final double FLAT = 1e-30;

  final KktSystem system;

  private final RoundedProgram program;
  private final FiniteBounds bounds;
  private final double[] curvature;
  private final double[] dualSide;
  private final double[] side;

  NewtonStep(RoundedProgram program, FiniteBounds bounds, KktSystem system) {
    this.program = program;
    this.bounds = bounds;
    this.system = system;
    curvature = new double[program.variables];
    dualSide = new double[program.variables];
    side = new double[program.variables];
  }

  void factor(Iterate at) {
    for (int j = 0; j < curvature.length; j++) {
      curvature[j] = program.isFixed(j) ? Double.POSITIVE_INFINITY : FLAT;
    }
    for (int k = 0; k < bounds.count; k++) {
      curvature[bounds.variable[k]] += at.multiplier[k] / at.slack[k];
    }
    system.factor(curvature);
  }

  /**
   * Writes the direction that removes the infeasibility and takes each bound's product to its
   * target. Returns the relative error of the solve.
   */
  double solve(Iterate at, KktResiduals residuals, double[] target, Iterate direction) {
    int columns = program.columns;
    gatherDualSide(at, residuals, target);
    System.arraycopy(dualSide, 0, side, 0, columns);
    for (int j = columns; j < side.length; j++) {
      side[j] = -residuals.row[j - columns] - dualSide[j] / curvature[j];
    }
    double error = system.solve(side);
    System.arraycopy(side, 0, direction.value, 0, columns);
    System.arraycopy(side, columns, direction.dual, 0, program.rows);
    for (int j = columns; j < side.length; j++) {
      direction.value[j] = (dualSide[j] - side[j]) / curvature[j];
    }
    restoreBounds(at, residuals, target, direction);
    return error;
  }

  private void gatherDualSide(Iterate at, KktResiduals residuals, double[] target) {
    for (int j = 0; j < dualSide.length; j++) {
      dualSide[j] = -residuals.reducedCost[j];
    }
    for (int k = 0; k < bounds.count; k++) {
      double change = target[k] + at.multiplier[k] * (residuals.bound[k] - at.slack[k]);
      dualSide[bounds.variable[k]] += bounds.sign[k] * change / at.slack[k];
    }
  }

  private void restoreBounds(
      Iterate at, KktResiduals residuals, double[] target, Iterate direction) {
    for (int k = 0; k < bounds.count; k++) {
      double change = bounds.sign[k] * direction.value[bounds.variable[k]] - residuals.bound[k];
      direction.slack[k] = change;
      direction.multiplier[k] =
          (target[k] - at.multiplier[k] * (at.slack[k] + change)) / at.slack[k];
    }
  }
}
