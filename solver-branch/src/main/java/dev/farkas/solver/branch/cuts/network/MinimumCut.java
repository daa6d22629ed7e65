package dev.farkas.solver.branch.cuts.network;

import dev.farkas.linalg.internal.sparse.Entries;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.solver.branch.domain.ColumnSet;
import java.util.Arrays;

/**
 * Draws a demand to one node of a graph by shortest augmenting paths. If that fails, the nodes that
 * can still reach it are one side of a minimum cut.
 */
public final class MinimumCut {
  private static final double TINY = 1e-7;

  /** By arc: its ends, of which the source may be {@link Network#OUTSIDE}, and its capacity. */
  private final int[] sources;

  private final int[] targets;
  public final double[] capacity;

  /** The nodes that the last search reached. */
  public final ColumnSet reached;

  /** The arcs that it has passed over. */
  public long work;

  private final double[] flow;

  /** By node, the arcs that meet it. */
  private final SparseMatrix arcsOf;

  /** By node that has been reached, the arc that leads on from it. */
  private final int[] via;

  private double drawn;

  public MinimumCut(int nodes, int[] sources, int[] targets) {
    this.sources = sources;
    this.targets = targets;
    capacity = new double[sources.length];
    flow = new double[sources.length];
    reached = new ColumnSet(nodes);
    via = new int[nodes];
    Entries entries = new Entries();
    for (int arc = 0; arc < sources.length; arc++) {
      entries.add(targets[arc], arc, 1);
      if (sources[arc] != Network.OUTSIDE) {
        entries.add(sources[arc], arc, -1);
      }
    }
    arcsOf = SparseMatrix.ofRows(entries, nodes);
  }

  public void clear() {
    Arrays.fill(flow, 0);
    drawn = 0;
  }

  /** Draws more from outside, and tells whether all of it then comes to a demand. */
  public boolean draws(int node, double demand) {
    while (drawn < demand) {
      int first = search(node);
      if (first < 0) {
        return false;
      }
      double amount = capacity[first] - flow[first];
      for (int at = targets[first]; at != node; at = next(at)) {
        int arc = via[at];
        amount = Math.min(amount, sources[arc] == at ? capacity[arc] - flow[arc] : flow[arc]);
      }
      flow[first] += amount;
      for (int at = targets[first]; at != node; at = next(at)) {
        flow[via[at]] += sources[via[at]] == at ? amount : -amount;
      }
      drawn += amount;
    }
    return true;
  }

  private int next(int node) {
    return sources[via[node]] == node ? targets[via[node]] : sources[via[node]];
  }

  /** Returns the first arc of a path with room, or -1. */
  private int search(int end) {
    reached.clear();
    reached.add(end);
    for (int k = 0; k < reached.count; k++) {
      int node = reached.columns[k];
      work += arcsOf.length(node);
      for (int e = arcsOf.start[node]; e < arcsOf.start[node + 1]; e++) {
        int arc = arcsOf.index[e];
        boolean enters = targets[arc] == node;
        int other = enters ? sources[arc] : targets[arc];
        if ((enters ? capacity[arc] - flow[arc] : flow[arc]) > TINY) {
          if (other == Network.OUTSIDE) {
            return arc;
          }
          if (!reached.contains(other)) {
            reached.add(other);
            via[other] = arc;
          }
        }
      }
    }
    return -1;
  }

  /** Widens the arcs of the last cut, so that the next one has none of them. */
  public void widenCut() {
    for (int k = 0; k < reached.count; k++) {
      int node = reached.columns[k];
      for (int e = arcsOf.start[node]; e < arcsOf.start[node + 1]; e++) {
        int arc = arcsOf.index[e];
        if (sources[arc] == Network.OUTSIDE || !reached.contains(sources[arc])) {
          capacity[arc] = Double.POSITIVE_INFINITY;
        }
      }
    }
  }
}
