package dev.farkas.linalg.internal.ldl;

import dev.farkas.linalg.internal.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The pattern of a factor beyond its leaves, as runs of columns that share their rows. The rows of
 * a run descend, so each of its columns is a prefix of them that ends in its diagonal. All columns
 * then have an entry at the same index, which is the only kind of loop that Java 17 vectorises.
 */
final class Supernodes {
  /** A product that is scattered takes as long as so many operations that vectorise. */
  private static final double SCATTERED = 10;

  final int count;

  /** Supernode s has the columns from first[s] up to first[s + 1]. */
  final int[] first;

  final int[][] rows;

  /** The supernode that holds the parent of its last column, or -1. */
  final int[] parent;

  /** Supernode s takes the updates from updateStart[s] up to updateStart[s + 1]. */
  final int[] updateStart;

  /** By update: the supernode that makes it, and its place of the first column that it changes. */
  final int[] source;

  final int[] top;

  /** By supernode, the operations of the updates that it takes. */
  final double[] intake;

  private final int[] nodeOf;

  Supernodes(EliminationTree tree, Leaves leaves, Runnable checkpoint) {
    first = partition(tree);
    count = first.length - 1;
    nodeOf = new int[tree.count.length];
    for (int s = 0; s < count; s++) {
      Arrays.fill(nodeOf, first[s], first[s + 1], s);
    }
    parent = new int[count];
    for (int s = 0; s < count; s++) {
      int above = tree.parent[first[s + 1] - 1];
      parent[s] = above < 0 ? -1 : nodeOf[above];
    }
    rows = new int[count][];
    findRows(tree, leaves, checkpoint);
    updateStart = new int[count + 1];
    intake = new double[count];
    for (int k = tree.leaves; k < nodeOf.length; k++) {
      intake[nodeOf[k]] += SCATTERED * leaves.work(k);
    }
    forEachUpdate((target, from, place) -> updateStart[target + 1]++);
    for (int s = 0; s < count; s++) {
      updateStart[s + 1] += updateStart[s];
    }
    source = new int[updateStart[count]];
    top = new int[source.length];
    int[] next = updateStart.clone();
    forEachUpdate(
        (target, from, place) -> {
          source[next[target]] = from;
          top[next[target]++] = place;
          int end = below(from, place, first[target + 1]);
          intake[target] += (double) width(from) * (place - end) * (place + end + 3);
        });
  }

  int width(int s) {
    return first[s + 1] - first[s];
  }

  /** Returns about how many operations a supernode takes, with its updates. */
  double work(int s) {
    return intake[s] + (double) width(s) * width(s) * rows[s].length;
  }

  /** Returns the greatest place up to a given one whose row is at least {@code row}, or -1. */
  int below(int s, int place, int row) {
    int at = place;
    while (at >= 0 && rows[s][at] < row) {
      at--;
    }
    return at;
  }

  /** Joins a column to the run before it, if that stores few zeros. Wide runs are faster. */
  private static int[] partition(EliminationTree tree) {
    int size = tree.count.length;
    int[] starts = new int[size + 1];
    int runs = 0;
    long zeros = 0;
    for (int k = tree.leaves; k < size; k++) {
      long width = runs == 0 ? 0 : k - starts[runs - 1];
      boolean joins = runs > 0 && tree.parent[k - 1] == k;
      if (joins) {
        long added = width * (tree.count[k] + 1 - tree.count[k - 1]);
        zeros += added;
        joins =
            added == 0 || zeros <= (width < 8 ? 0.2 : 0.05) * width * (tree.count[k] + width / 2.0);
      }
      if (!joins) {
        starts[runs++] = k;
        zeros = 0;
      }
    }
    starts[runs] = size;
    return Arrays.copyOf(starts, runs + 1);
  }

  /** The rows below a supernode are those of its own entries and those of its children. */
  private void findRows(EliminationTree tree, Leaves leaves, Runnable checkpoint) {
    SparseMatrix matrix = tree.matrix;
    RowSet found = new RowSet(nodeOf.length);
    int[] open = new int[count];
    int depth = 0;
    for (int s = 0; s < count; s++) {
      if (s % 256 == 0) {
        checkpoint.run();
      }
      int end = first[s + 1];
      found.begin(first[s], end, tree.count[end - 1] - 1);
      for (int k = first[s]; k < end; k++) {
        int line = tree.lineAt[k];
        for (int e = matrix.start[line]; e < matrix.start[line + 1]; e++) {
          found.accept(tree.stepOf[matrix.index[e]]);
        }
        leaves.forEachInherited(k, found);
      }
      while (depth > 0 && parent[open[depth - 1]] == s) {
        for (int row : rows[open[--depth]]) {
          found.accept(row);
        }
      }
      rows[s] = found.descending();
      open[depth++] = s;
    }
  }

  /** Collects the rows of one supernode after another. */
  private static final class RowSet implements IntConsumer {
    private final int[] seenBy;

    /** Negated, so that sorting makes them descend. */
    private int[] rows = new int[0];

    private int size;
    private int end;

    RowSet(int steps) {
      seenBy = new int[steps];
    }

    void begin(int from, int to, int below) {
      rows = new int[to - from + below];
      end = to;
      size = 0;
      for (int k = from; k < to; k++) {
        rows[size++] = -k;
      }
    }

    @Override
    public void accept(int row) {
      if (row >= end && seenBy[row] != end) {
        seenBy[row] = end;
        rows[size++] = -row;
      }
    }

    int[] descending() {
      Arrays.sort(rows);
      for (int a = 0; a < size; a++) {
        rows[a] = -rows[a];
      }
      return rows;
    }
  }

  private interface UpdateVisitor {
    void visit(int target, int source, int top);
  }

  private void forEachUpdate(UpdateVisitor visitor) {
    for (int s = 0; s < count; s++) {
      int place = rows[s].length - width(s) - 1;
      while (place >= 0) {
        int target = nodeOf[rows[s][place]];
        visitor.visit(target, s, place);
        place = below(s, place, first[target + 1]);
      }
    }
  }
}
