package dev.farkas.linalg.internal.ldl;

import dev.farkas.api.internal.ordering.MinimumDegree;
import dev.farkas.linalg.internal.sparse.Indices;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the order of a quasi-definite matrix's pivots. Taking the columns of a program first
 * leaves its normal equations, which are definite and so the most accurate. That is kept unless an
 * order that is free to mix columns and rows needs far less work.
 */
public final class PivotOrder {
  /** The factor by which the free order must be cheaper. */
  private static final double PREFERENCE = 2;

  /** Up to so many operations for each nonzero, a second ordering costs more than it can save. */
  private static final double CHEAP = 1000;

  /** The first pivots do not vectorise, so their operations take so many times as long. */
  private static final double SCATTERED = 5;

  private final SparseMatrix matrix;
  private final Runnable checkpoint;
  private final boolean[] first;

  /** The work of the first pivots alone, and of finding what they leave. */
  private double firstWork;

  /** The graph that they leave among the later lines, until ordering uses it up. */
  private int @Nullable [][] graph;

  private PivotOrder(SparseMatrix matrix, Runnable checkpoint) {
    this.matrix = matrix;
    this.checkpoint = checkpoint;
    first = new boolean[matrix.lines()];
  }

  /**
   * Orders a symmetric matrix.
   *
   * @param matrix both triangles, without the diagonal
   * @param leading how many of the first lines belong to the columns of a program
   */
  public static EliminationTree of(SparseMatrix matrix, int leading, Runnable checkpoint) {
    PivotOrder normal = new PivotOrder(matrix, checkpoint);
    normal.takeFirst(leading);
    PivotOrder free = new PivotOrder(matrix, checkpoint);
    if (normal.firstWork == 0) {
      return free.tree();
    }
    double cheap = CHEAP * matrix.nonzeros();
    if (normal.firstWork <= cheap / SCATTERED && normal.leastOperations() <= cheap) {
      EliminationTree tree = normal.tree();
      return tree.operations() <= cheap ? tree : better(tree, free.tree());
    }
    EliminationTree tree = free.tree();
    double bar = PREFERENCE * tree.operations();
    return normal.firstWork > bar || normal.leastOperations() > bar
        ? tree
        : better(normal.tree(), tree);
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

  /** However a graph is ordered, the columns of its factor are no shorter in sum than its edges. */
  private double leastOperations() {
    double edges = 0;
    for (int[] neighbours : graph()) {
      edges += neighbours.length / 2.0;
    }
    return edges * edges / Math.max(1, graph().length);
  }

  private EliminationTree tree() {
    int[] order = Arrays.copyOf(Indices.where(first.length, v -> first[v]), first.length);
    int[] later = later();
    int placed = first.length - later.length;
    for (int k : MinimumDegree.order(graph(), checkpoint)) {
      order[placed++] = later[k];
    }
    graph = null;
    return new EliminationTree(matrix, order);
  }

  private int[] later() {
    return Indices.where(first.length, v -> !first[v]);
  }

  private int[][] graph() {
    if (graph != null) {
      return graph;
    }
    int[] later = later();
    int[] placeOf = Indices.positions(later, first.length);
    int[][] neighbours = new int[later.length][];
    int[] seenBy = new int[first.length];
    int[] found = new int[later.length];
    for (int k = 0; k < later.length; k++) {
      if (k % 64 == 0) {
        checkpoint.run();
      }
      seenBy[later[k]] = k + 1;
      neighbours[k] = Arrays.copyOf(found, reach(later[k], k + 1, seenBy, found, 0));
      for (int a = 0; a < neighbours[k].length; a++) {
        neighbours[k][a] = placeOf[neighbours[k][a]];
      }
    }
    graph = neighbours;
    return neighbours;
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
