package dev.farkas.solver.barrier;

import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.linalg.internal.sparse.Entries;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.linalg.internal.sparse.SupernodalLdl;
import java.util.Arrays;

/**
 * The matrix [Q + Θ, Aᵀ; A, −1/Θ] of a Newton step, where Θ is the barrier's curvature by variable.
 * A little is added to its diagonal, so that any order of pivots is stable enough, and refining
 * each solution takes that out again.
 */
final class KktSystem {
  private static final double REGULARISATION = 1e-12;
  private static final double GREATEST_REGULARISATION = 1e-6;
  private static final double ACCURATE = 1e-8;
  private static final int MOST_REFINEMENTS = 3;

  private final RoundedProgram program;
  private final SparseMatrix offDiagonal;
  private final SupernodalLdl factors;
  private final double[] hessianDiagonal;
  private final double[] diagonal;
  private final double[] weight;
  private final double[] correction;
  private double[] solution;
  private double[] trial;
  private double regularisation = REGULARISATION;

  KktSystem(RoundedProgram program, Runnable checkpoint) {
    this.program = program;
    int size = program.variables;
    hessianDiagonal = new double[program.columns];
    diagonal = new double[size];
    weight = new double[size];
    correction = new double[size];
    solution = new double[size];
    trial = new double[size];
    offDiagonal = assemble();
    factors = new SupernodalLdl(offDiagonal, program.columns, checkpoint);
  }

  /** A fixed column does not move, and so has no entries. */
  private SparseMatrix assemble() {
    SparseMatrix matrix = program.matrix;
    SparseMatrix hessian = program.hessian;
    Entries entries = new Entries();
    for (int j = 0; j < program.columns; j++) {
      if (program.isFixed(j)) {
        continue;
      }
      for (int e = hessian.start[j]; e < hessian.start[j + 1]; e++) {
        if (hessian.index[e] == j) {
          hessianDiagonal[j] = hessian.value[e];
        } else if (!program.isFixed(hessian.index[e])) {
          entries.add(j, hessian.index[e], hessian.value[e]);
        }
      }
      for (int e = matrix.start[j]; e < matrix.start[j + 1]; e++) {
        entries.add(j, program.columns + matrix.index[e], matrix.value[e]);
        entries.add(program.columns + matrix.index[e], j, matrix.value[e]);
      }
    }
    return SparseMatrix.ofRows(entries, program.variables);
  }

  /** Tells whether a factorisation costs so much more than a solve that many solves pay. */
  boolean isCostly() {
    return factors.operations() > 200.0 * factors.nonzeros();
  }

  /** Gives up accuracy for stability from now on, or tells that there is no more to give. */
  boolean stabilise() {
    regularisation *= 100;
    return regularisation <= GREATEST_REGULARISATION;
  }

  /** Factors the matrix for a curvature, which is infinite for a fixed variable. */
  void factor(double[] curvature) {
    for (int j = 0; j < diagonal.length; j++) {
      if (j < program.columns) {
        diagonal[j] = program.isFixed(j) ? 1 : hessianDiagonal[j] + curvature[j];
        correction[j] = diagonal[j] + regularisation;
      } else {
        diagonal[j] = -1 / curvature[j];
        correction[j] = diagonal[j] - regularisation;
      }
      weight[j] = 1 / Math.sqrt(1 + Math.abs(diagonal[j]));
    }
    factors.factor(correction);
  }

  /** Replaces a right-hand side by its solution, and returns the relative error of that. */
  double solve(double[] side) {
    Arrays.fill(solution, 0);
    System.arraycopy(side, 0, correction, 0, correction.length);
    double first = weighedSize(correction);
    double error = first;
    for (int round = 0; round <= MOST_REFINEMENTS && error > ACCURATE * first; round++) {
      factors.solve(correction);
      System.arraycopy(solution, 0, trial, 0, trial.length);
      Dense.addMultiple(trial, 1, correction);
      double before = error;
      double after = residual(side, trial);
      if (round == 0 || after < before) {
        double[] better = trial;
        trial = solution;
        solution = better;
        error = after;
      }
      if (round > 0 && !(after < before / 3)) {
        break;
      }
    }
    System.arraycopy(solution, 0, side, 0, side.length);
    return first == 0 ? 0 : error / first;
  }

  /** Writes the residual to {@link #correction}, and returns its size. */
  private double residual(double[] side, double[] x) {
    for (int j = 0; j < x.length; j++) {
      correction[j] = side[j] - diagonal[j] * x[j] - offDiagonal.dot(j, x);
    }
    return weighedSize(correction);
  }

  private double weighedSize(double[] vector) {
    double sum = 0;
    for (int j = 0; j < vector.length; j++) {
      sum += (vector[j] * weight[j]) * (vector[j] * weight[j]);
    }
    return Math.sqrt(sum);
  }
}
