package dev.farkas.interior.internal;

import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.linalg.internal.ldl.EliminationTree;
import dev.farkas.linalg.internal.ldl.PivotOrder;
import dev.farkas.linalg.internal.ldl.SupernodalLdl;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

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

  final EliminationTree order;

  private final RoundedProgram program;
  private final BooleanSupplier coreIsFree;
  private final SparseMatrix offDiagonal;
  private final Runnable checkpoint;

  /** Made on first use, since the order alone tells whether it is worth its memory. */
  private @Nullable SupernodalLdl factors;

  private final double[] hessianDiagonal;
  private final double[] diagonal;
  private final double[] weight;
  private final double[] correction;
  private double[] solution;
  private double[] trial;
  private double regularisation = REGULARISATION;

  /** The relative error of the first solve with these factors, before any refinement. */
  private double knownError = Double.NaN;

  KktSystem(RoundedProgram program, BooleanSupplier coreIsFree, Runnable checkpoint) {
    this.program = program;
    this.coreIsFree = coreIsFree;
    this.checkpoint = checkpoint;
    int size = program.variables;
    hessianDiagonal = new double[program.columns];
    diagonal = new double[size];
    weight = new double[size];
    correction = new double[size];
    solution = new double[size];
    trial = new double[size];
    offDiagonal = assemble();
    order = PivotOrder.of(offDiagonal, program.columns, checkpoint);
  }

  private SupernodalLdl factors() {
    if (factors == null) {
      factors = new SupernodalLdl(order, coreIsFree, checkpoint);
    }
    return factors;
  }

  /** A fixed column does not move, and so has no entries. */
  private SparseMatrix assemble() {
    SparseMatrix matrix = program.matrix;
    SparseMatrix hessian = program.hessian;
    SparseMatrix byRow = matrix.transpose(program.rows);
    int room = hessian.nonzeros() + 2 * matrix.nonzeros();
    SparseMatrix both =
        new SparseMatrix(new int[program.variables + 1], new int[room], new double[room]);
    for (int j = 0; j < program.variables; j++) {
      both.start[j + 1] = both.start[j];
      if (j >= program.columns) {
        append(byRow, j - program.columns, 0, both, j);
      } else if (!program.isFixed(j)) {
        append(hessian, j, 0, both, j);
        append(matrix, j, program.columns, both, j);
      }
    }
    return both;
  }

  /** Adds a line's entries, with their indices moved by an offset, to the last line so far. */
  private void append(SparseMatrix from, int line, int offset, SparseMatrix to, int last) {
    int size = to.start[last + 1];
    for (int e = from.start[line]; e < from.start[line + 1]; e++) {
      int index = from.index[e] + offset;
      if (index == last) {
        hessianDiagonal[last] = from.value[e];
      } else if (offset > 0 || !program.isFixed(index)) {
        to.index[size] = index;
        to.value[size++] = from.value[e];
      }
    }
    to.start[last + 1] = size;
  }

  /** Tells whether a factorisation costs so much more than a solve that many solves pay. */
  boolean isCostly() {
    return order.operations() > 200.0 * order.nonzeros();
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
    factors().factor(correction);
    knownError = Double.NaN;
  }

  /** Replaces a right-hand side by its solution, and returns the relative error of that. */
  double solve(double[] side) {
    // Factors that have solved one system accurately are not checked again.
    if (knownError < ACCURATE) {
      factors().solve(side);
      return knownError;
    }
    Arrays.fill(solution, 0);
    System.arraycopy(side, 0, correction, 0, correction.length);
    double first = weighedSize(correction);
    double error = first;
    for (int round = 0; round <= MOST_REFINEMENTS && error > ACCURATE * first; round++) {
      factors().solve(correction);
      System.arraycopy(solution, 0, trial, 0, trial.length);
      Dense.addMultiple(trial, 1, correction);
      double before = error;
      double after = residual(side, trial);
      knownError = Double.isNaN(knownError) ? after / first : knownError;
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
