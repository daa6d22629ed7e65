package dev.farkas.linalg.internal.ldl;

import dev.farkas.linalg.internal.sparse.SparseMatrix;
import java.util.function.IntConsumer;

/**
 * The first pivots of a symmetric factorisation, which no other changes. Their columns of L are the
 * matrix's own over its diagonal, so they are stored once and never computed. In a linear program
 * they are nearly all of its columns, and what they leave is the normal equations.
 */
final class Leaves {
  /** By leaf, its entries in the order of their steps. */
  private final SparseMatrix columns;

  /** By later step, the leaves that change it, and the slots of those entries in the columns. */
  private final SparseMatrix rows;

  private final int[] slot;
  private final int[] lineAt;
  private final double[] inverse;

  Leaves(EliminationTree tree) {
    lineAt = tree.lineAt;
    inverse = new double[tree.leaves];
    rows = rowsOf(tree);
    columns = rows.transpose(tree.leaves);
    slot = new int[rows.nonzeros()];
    int[] next = columns.start.clone();
    for (int e = 0; e < slot.length; e++) {
      slot[e] = next[rows.index[e]]++;
    }
  }

  private static SparseMatrix rowsOf(EliminationTree tree) {
    int size = 0;
    for (int leaf = 0; leaf < tree.leaves; leaf++) {
      size += tree.count[leaf] - 1;
    }
    SparseMatrix matrix = tree.matrix;
    SparseMatrix rows =
        new SparseMatrix(new int[matrix.lines() + 1], new int[size], new double[size]);
    for (int k = tree.leaves, found = 0; k < matrix.lines(); k++) {
      int line = tree.lineAt[k];
      for (int e = matrix.start[line]; e < matrix.start[line + 1]; e++) {
        if (tree.stepOf[matrix.index[e]] < tree.leaves) {
          rows.index[found] = tree.stepOf[matrix.index[e]];
          rows.value[found++] = matrix.value[e];
        }
      }
      rows.start[k + 1] = found;
    }
    return rows;
  }

  /** Passes on the rows that a step inherits from the leaves whose parent it is, with repeats. */
  void forEachInherited(int step, IntConsumer sink) {
    for (int e = rows.start[step]; e < rows.start[step + 1]; e++) {
      int leaf = rows.index[e];
      if (slot[e] == columns.start[leaf]) {
        for (int at = slot[e] + 1; at < columns.start[leaf + 1]; at++) {
          sink.accept(columns.index[at]);
        }
      }
    }
  }

  /** Returns how many products {@link #subtractFrom} takes for a step, at most. */
  double work(int step) {
    double sum = 0;
    for (int e = rows.start[step]; e < rows.start[step + 1]; e++) {
      sum += columns.start[rows.index[e] + 1] - slot[e];
    }
    return sum;
  }

  void factor(double[] diagonal) {
    for (int leaf = 0; leaf < inverse.length; leaf++) {
      inverse[leaf] = 1 / diagonal[lineAt[leaf]];
    }
  }

  /**
   * Applies the leaves to a later column, and returns the sizes taken from its diagonal, summed.
   */
  double subtractFrom(int step, double[] column, int[] placeOf) {
    int[] index = columns.index;
    double[] value = columns.value;
    double mass = 0;
    for (int e = rows.start[step], last = rows.start[step + 1]; e < last; e++) {
      int leaf = rows.index[e];
      double weight = rows.value[e] * inverse[leaf];
      mass += Math.abs(weight * rows.value[e]);
      for (int at = slot[e], end = columns.start[leaf + 1]; at < end; at++) {
        column[placeOf[index[at]]] -= weight * value[at];
      }
    }
    return mass;
  }

  /** Takes the leaves' share, from a vector by line, out of the later entries of one by step. */
  void forward(double[] vector, double[] permuted) {
    for (int leaf = 0; leaf < inverse.length; leaf++) {
      permuted[leaf] = vector[lineAt[leaf]] * inverse[leaf];
    }
    for (int k = inverse.length; k < permuted.length; k++) {
      permuted[k] = vector[lineAt[k]] - rows.dot(k, permuted);
    }
  }

  /** Writes the solution by line, once the later entries by step are solved. */
  void backward(double[] permuted, double[] vector) {
    for (int leaf = 0; leaf < inverse.length; leaf++) {
      vector[lineAt[leaf]] = permuted[leaf] - inverse[leaf] * columns.dot(leaf, permuted);
    }
    for (int k = inverse.length; k < permuted.length; k++) {
      vector[lineAt[k]] = permuted[k];
    }
  }
}
