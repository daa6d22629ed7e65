package dev.farkas.interior.internal;

import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;

/** An iterate's primal and dual residuals, and its gap. */
final class KktResiduals {
  /**
   * By this factor one side's objective must outgrow all that could hold it, to count as diverging.
   */
  private static final double DIVERGENCE = 1e7;

  /** A constraint of small terms is held to those of the whole point, but to no more than this. */
  private static final double MODERATE = 100;

  /** By row, Ax + s. */
  final double[] row;

  /** By finite bound, what the slack exceeds the distance to the bound by. */
  final double[] bound;

  /** By variable, the reduced cost less the multipliers of its bounds; 0 if it is fixed. */
  final double[] reducedCost;

  double objective;

  /**
   * The greatest of the relative errors in the constraints, the reduced costs and the objective.
   */
  double error;

  /** Whether the duals are close to a proof of infeasibility, or the point to a ray. */
  boolean diverges;

  private final RoundedProgram program;
  private final FiniteBounds bounds;

  /** By row, the sum of the sizes of its terms. */
  private final double[] rowTerms;

  private double curvature;
  private double largestGradient;

  /** The largest entry of the rows and bounds, summed by their multipliers. */
  private double largestFarkasEntry;

  /** The right side of that sum, and the sum of the sizes of its terms. */
  private double farkasSide;

  private double farkasSideTerms;

  KktResiduals(RoundedProgram program, FiniteBounds bounds) {
    this.program = program;
    this.bounds = bounds;
    row = new double[program.rows];
    rowTerms = new double[program.rows];
    bound = new double[bounds.count];
    reducedCost = new double[program.variables];
  }

  void measure(Iterate at) {
    objective = 0;
    curvature = 0;
    largestGradient = 0;
    largestFarkasEntry = 0;
    farkasSide = 0;
    farkasSideTerms = 0;
    System.arraycopy(at.value, program.columns, row, 0, program.rows);
    Arrays.fill(rowTerms, 0);
    Arrays.fill(reducedCost, 0, program.columns, 0);
    System.arraycopy(at.dual, 0, reducedCost, program.columns, program.rows);
    measureBounds(at);
    for (int j = 0; j < program.variables; j++) {
      measure(j, at);
    }
    double size = 1 + Dense.largest(at.value);
    double primal = primalError(at, size);
    double dualSize = 1 + Math.max(largestGradient, 1e-3 * Dense.largest(at.dual));
    double gap = Dense.dot(at.slack, at.multiplier) / (1 + Math.abs(objective));
    error = Math.max(Math.max(primal, Dense.largest(reducedCost) / dualSize), gap);
    diverges =
        farkasSide > DIVERGENCE * largestFarkasEntry * size
            || -objective > DIVERGENCE * (1 + farkasSideTerms + curvature)
            || !Double.isFinite(error);
  }

  /**
   * Each constraint is held to its own terms, or a point far along a ray would hide a
   * contradiction.
   */
  private double primalError(Iterate at, double size) {
    double least = Math.min(size, MODERATE);
    double worst = 0;
    for (int i = 0; i < row.length; i++) {
      worst = Math.max(worst, Math.abs(row[i]) / (least + rowTerms[i]));
    }
    for (int k = 0; k < bound.length; k++) {
      worst =
          Math.max(worst, Math.abs(bound[k]) / (least + at.slack[k] + Math.abs(bounds.bound[k])));
    }
    return worst;
  }

  private void measureBounds(Iterate at) {
    for (int k = 0; k < bounds.count; k++) {
      int j = bounds.variable[k];
      bound[k] = at.slack[k] - bounds.sign[k] * (at.value[j] - bounds.bound[k]);
      reducedCost[j] -= bounds.sign[k] * at.multiplier[k];
      addToFarkasSide(bounds.sign[k] * at.multiplier[k] * bounds.bound[k]);
    }
  }

  private void addToFarkasSide(double term) {
    farkasSide += term;
    farkasSideTerms += Math.abs(term);
  }

  private void measure(int j, Iterate at) {
    double x = at.value[j];
    double gradient = 0;
    if (j < program.columns) {
      SparseMatrix matrix = program.matrix;
      for (int e = matrix.start[j]; e < matrix.start[j + 1]; e++) {
        row[matrix.index[e]] += matrix.value[e] * x;
        rowTerms[matrix.index[e]] += Math.abs(matrix.value[e] * x);
      }
      reducedCost[j] += program.matrix.dot(j, at.dual);
      double hessianTerm = program.hessian.dot(j, at.value);
      gradient = program.cost[j] + hessianTerm;
      objective += x * (program.cost[j] + hessianTerm / 2);
      curvature += x * hessianTerm;
    }
    if (program.isFixed(j)) {
      addToFarkasSide(reducedCost[j] * x);
      farkasSideTerms += Math.abs(gradient * x);
      reducedCost[j] = 0;
    } else {
      largestFarkasEntry = Math.max(largestFarkasEntry, Math.abs(reducedCost[j]));
      largestGradient = Math.max(largestGradient, Math.abs(gradient));
      reducedCost[j] += gradient;
    }
  }
}
