package dev.farkas.solver.branch.cuts.network;

import dev.farkas.solver.branch.cuts.derivation.Vertex;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The rows that keep a balance of flows, as the nodes of a graph. A flow is a column that is not
 * binary. With each row times its weight, it has 1 at its head and -1 at its tail.
 */
public final class Network {
  /** The end of an arc that is in only one such row, or in none. */
  public static final int OUTSIDE = -1;

  /** By row, its weight if it is a node, and else 0. */
  public final double[] weight;

  /** By column. */
  public final int[] head;

  public final int[] tail;
  public final int[] nodes;

  /** By row: one whose way up it follows, and whether it is the other way up. */
  private final int[] parent;

  private final boolean[] isTurned;

  public Network(List<LinearRow> rows, Vertex vertex) {
    weight = new double[rows.size()];
    head = new int[vertex.point.length];
    tail = new int[head.length];
    Arrays.fill(head, OUTSIDE);
    Arrays.fill(tail, OUTSIDE);
    parent = IntStream.range(0, rows.size()).toArray();
    isTurned = new boolean[rows.size()];
    int[] ends = new int[head.length];
    int[] firstEnd = new int[head.length];
    for (boolean equations : new boolean[] {true, false}) {
      for (int i = 0; i < rows.size(); i++) {
        if (rows.get(i).isEquation() == equations && !vertex.isVariableBound(i)) {
          offer(i, rows.get(i).terms, vertex, ends, firstEnd);
        }
      }
    }
    nodes = IntStream.range(0, rows.size()).filter(i -> weight[i] != 0).toArray();
    for (int i : nodes) {
      root(i);
      weight[i] *= isTurned[i] ? -1 : 1;
      Terms terms = rows.get(i).terms;
      for (int k = 0; k < terms.size(); k++) {
        if (!vertex.isBinary(terms.columns[k])) {
          (weight[i] * terms.values[k] > 0 ? head : tail)[terms.columns[k]] = i;
        }
      }
    }
  }

  /**
   * Takes a row whose flows are alike and have an end free, if it can be turned to suit them all.
   *
   * @param firstEnd by column, the first row as an {@linkplain End#slot end}, by its term's sign
   */
  private void offer(int row, Terms terms, Vertex vertex, int[] ends, int[] firstEnd) {
    double size = 0;
    Map<Integer, Boolean> turns = new LinkedHashMap<>();
    for (int k = 0; k < terms.size(); k++) {
      int j = terms.columns[k];
      if (vertex.isBinary(j)) {
        continue;
      }
      size = size == 0 ? Math.abs(terms.values[k]) : size;
      if (ends[j] == 2 || Math.abs(terms.values[k]) != size) {
        return;
      }
      if (ends[j] == 1) {
        int other = firstEnd[j] / 2;
        int root = root(other);
        boolean turn = (firstEnd[j] % 2 == 0) == (terms.values[k] > 0) != isTurned[other];
        if (turns.computeIfAbsent(root, unused -> turn) != turn) {
          return;
        }
      }
    }
    weight[row] = size == 0 ? 0 : 1 / size;
    turns.forEach(
        (root, turn) -> {
          parent[root] = row;
          isTurned[root] = turn;
        });
    for (int k = 0; k < terms.size(); k++) {
      ends[terms.columns[k]]++;
      firstEnd[terms.columns[k]] = End.slot(row, terms.values[k] > 0);
    }
  }

  /** Returns the row that a node's part of the graph follows, and points its path at that. */
  private int root(int node) {
    int root = node;
    boolean turn = false;
    for (; parent[root] != root; root = parent[root]) {
      turn ^= isTurned[root];
    }
    for (int at = node; at != root; ) {
      int next = parent[at];
      boolean own = isTurned[at];
      parent[at] = root;
      isTurned[at] = turn;
      turn ^= own;
      at = next;
    }
    return root;
  }

  /** Returns the node that an arc comes from, or with all arcs reversed goes to. */
  public int source(int column, int way) {
    return way > 0 ? tail[column] : head[column];
  }

  public int target(int column, int way) {
    return source(column, -way);
  }
}
