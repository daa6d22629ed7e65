package dev.farkas.linalg.internal.sparse;

import java.util.Arrays;

/**
 * Chooses the order of a quasi-definite matrix's pivots. Taking the columns of a program first
 * leaves its normal equations, which are definite and so the most accurate. That is kept unless an
 * order that is free to mix columns and rows needs far less work.
 */
final class PivotOrder {
  /** The factor by which the free order must be cheaper. */
  private static final double PREFERENCE = 2;

  /** Up to so many operations for each nonzero, a second ordering costs more than it can save. */
  private static final double CHEAP = 200;

  private final SparseMatrix matrix;
  private final Runnable checkpoint;
  private final boolean[] first;

  /** The work of the first pivots alone, and of finding what they leave. */
  private double firstWork;

  private PivotOrder(SparseMatrix matrix, Runnable checkpoint) {
    this.matrix = matrix;
    this.checkpoint = checkpoint;
    first = new boolean[matrix.lines()];
  }

  /** Orders a matrix whose leading lines, so many, belong to the columns of a program. */
  static EliminationTree of(SparseMatrix matrix, int leading, Runnable checkpoint) {
    PivotOrder normal = new PivotOrder(matrix, checkpoint);
    normal.takeFirst(leading);
    PivotOrder free = new PivotOrder(matrix, checkpoint);
    double cheap = CHEAP * matrix.nonzeros();
    if (normal.firstWork == 0) {
      return free.tree();
    }
    if (normal.firstWork <= cheap) {
      EliminationTree tree = normal.tree();
      return tree.operations() <= cheap ? tree : better(tree, free.tree());
    }
    EliminationTree tree = free.tree();
    return normal.firstWork > PREFERENCE * tree.operations() ? tree : better(normal.tree(), tree);
  }

  private static EliminationTree better(EliminationTree normal, EliminationTree free) {
    return normal.operations() > PREFERENCE * free.operations() ? free : normal;
  }

  /** A dense column would fill the normal equations, so it is ordered with the rows. */
  private void takeFirst(int leading) {
    double dense = 40 + 10.0 * matrix.start[leading] / Math.max(1, leading);
    for (int v = 0; v < leading; v++) {
      first[v] = matrix.length(v) <= dense;
      for (int e = matrix.start[v]; first[v] && e < matrix.start[v + 1]; e++) {
        first[v] = matrix.index[e] >= leading;
      }
      firstWork += first[v] ? (double) matrix.length(v) * matrix.length(v) : 0;
    }
  }

  private EliminationTree tree() {
    int size = first.length;
    int[] order = new int[size];
    int[] later = new int[size];
    int[] placeOf = new int[size];
    int firsts = 0;
    int count = 0;
    for (int v = 0; v < size; v++) {
      if (first[v]) {
        order[firsts++] = v;
      } else {
        placeOf[v] = count;
        later[count++] = v;
      }
    }
    int[][] neighbours = new int[count][];
    int[] seenBy = new int[size];
    int[] found = new int[count];
    for (int k = 0; k < count; k++) {
      if (k % 64 == 0) {
        checkpoint.run();
      }
      seenBy[later[k]] = k + 1;
      neighbours[k] = Arrays.copyOf(found, reach(later[k], k + 1, seenBy, found, 0));
      for (int a = 0; a < neighbours[k].length; a++) {
        neighbours[k][a] = placeOf[neighbours[k][a]];
      }
    }
    for (int k : MinimumDegree.order(neighbours, checkpoint)) {
      order[firsts++] = later[k];
    }
    return new EliminationTree(matrix, order);
  }

  /** Lists the later lines that a line meets, by itself or through a first one. */
  private int reach(int line, int stamp, int[] seenBy, int[] found, int known) {
    int count = known;
    for (int e = matrix.start[line]; e < matrix.start[line + 1]; e++) {
      int other = matrix.index[e];
      if (first[other]) {
        count = reach(other, stamp, seenBy, found, count);
      } else if (seenBy[other] != stamp) {
        seenBy[other] = stamp;
        found[count++] = other;
      }
    }
    return count;
  }
}
