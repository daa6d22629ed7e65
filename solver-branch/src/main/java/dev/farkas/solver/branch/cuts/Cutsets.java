package dev.farkas.solver.branch.cuts;

import dev.farkas.linalg.internal.sparse.Ranking;
import dev.farkas.solver.branch.cuts.derivation.Aggregation;
import dev.farkas.solver.branch.cuts.derivation.Vertex;
import dev.farkas.solver.branch.cuts.network.Capacities;
import dev.farkas.solver.branch.cuts.network.Network;
import dev.farkas.solver.branch.domain.ColumnSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Cuts of a network whose arcs carry several commodities: the capacity that is bought into a set of
 * nodes must meet its demand for them all. The sets are those of one commodity, and the rows of the
 * capacities lead to the same cut in the others.
 *
 * @see "Achterberg and Raack, Mathematical Programming Computation 2, 2010"
 */
final class Cutsets {
  private final Network network;
  private final Capacities capacities;
  private final ColumnSet inside;

  /** The capacities of the arcs into the set, and the flows of those and of the arcs out of it. */
  private final ColumnSet entering;

  private final ColumnSet crossing;
  private final ColumnSet reached;

  /** By node, the first one of its connected part; and those of which the cut has a side. */
  private final int[] commodity;

  private final ColumnSet taken;

  /** Some places among the nodes reached, and the sign that makes their demand positive. */
  private record Part(int from, int to, double sign, boolean enters) {}

  /** The nodes of the largest connected part. */
  private final int[] reference;

  Cutsets(Network network, Capacities capacities, Vertex vertex) {
    this.network = network;
    this.capacities = capacities;
    inside = new ColumnSet(network.weight.length);
    entering = new ColumnSet(network.weight.length);
    reached = new ColumnSet(network.weight.length);
    crossing = new ColumnSet(vertex.point.length);
    taken = new ColumnSet(network.weight.length);
    commodity = new int[network.weight.length];
    int[] largest = {};
    for (int node : network.nodes) {
      int from = reached.count;
      growsWithin(node, vertex);
      for (int k = from; k < reached.count; k++) {
        commodity[reached.columns[k]] = node;
      }
      if (reached.count - from > largest.length) {
        largest = Arrays.copyOfRange(reached.columns, from, reached.count);
      }
    }
    reference = largest;
  }

  /** Tries each node, and each set that comes of joining nodes by the arcs with most capacity. */
  void separate(CutRound round) {
    Vertex vertex = round.vertex;
    Map<Integer, List<Integer>> sets = new HashMap<>();
    IntStream.Builder arcs = IntStream.builder();
    for (int node : reference) {
      sets.put(node, new ArrayList<>(List.of(node)));
      for (int j : vertex.rows.get(node).terms.columns) {
        if (network.head[j] == node && network.tail[j] != Network.OUTSIDE) {
          arcs.add(j);
        }
      }
    }
    for (int k = 0; k < reference.length && round.goesOn(0); k++) {
      offer(round, List.of(reference[k]));
    }
    for (int j : Ranking.descending(arcs.build().toArray(), arc -> strength(arc, vertex))) {
      List<Integer> one = Objects.requireNonNull(sets.get(network.head[j]));
      List<Integer> other = Objects.requireNonNull(sets.get(network.tail[j]));
      if (!one.get(0).equals(other.get(0)) && round.goesOn(other.size())) {
        one.addAll(other);
        other.forEach(node -> sets.put(node, one));
        offer(round, one);
      }
    }
  }

  private double strength(int arc, Vertex vertex) {
    int row = capacities.rowOf[arc];
    return row < 0
        ? Float.MAX_VALUE
        : Math.abs(capacities.bought(row, Double.POSITIVE_INFINITY, vertex)) + vertex.slack(row);
  }

  private void offer(CutRound round, List<Integer> nodes) {
    markCrossing(nodes, round.vertex);
    reached.clear();
    taken.clear();
    List<Part> parts = new ArrayList<>();
    for (int k = 0; k < crossing.count; k++) {
      int j = crossing.columns[k];
      addPart(network.head[j], parts, round);
      addPart(network.tail[j], parts, round);
    }
    for (boolean enters : new boolean[] {true, false}) {
      round.sum.clear();
      for (Part part : parts) {
        for (int k = part.from; k < part.to && part.enters == enters; k++) {
          round.sum.add(reached.columns[k], part.sign * network.weight[reached.columns[k]]);
        }
      }
      round(round);
    }
  }

  private void markCrossing(List<Integer> nodes, Vertex vertex) {
    inside.clear();
    nodes.forEach(inside::add);
    entering.clear();
    crossing.clear();
    for (int node : nodes) {
      for (int j : vertex.rows.get(node).terms.columns) {
        int row = capacities.rowOf[j];
        int other = network.head[j] == node ? network.tail[j] : network.head[j];
        if (row >= 0 && (other == Network.OUTSIDE || !inside.contains(other))) {
          if (network.head[j] == node) {
            entering.add(row);
          }
          for (int flow : crossing.contains(j) ? new int[0] : vertex.rows.get(row).terms.columns) {
            crossing.add(flow);
          }
        }
      }
    }
  }

  /** Takes the nodes that one is joined to on its side, if only the cut can supply them. */
  private void addPart(int start, List<Part> parts, CutRound round) {
    if (start == Network.OUTSIDE || reached.contains(start) || taken.contains(commodity[start])) {
      return;
    }
    Vertex vertex = round.vertex;
    int from = reached.count;
    boolean isClosed = growsWithin(start, vertex);
    double demand = 0;
    for (int k = from; k < reached.count; k++) {
      int node = reached.columns[k];
      demand += network.weight[node] * vertex.activity[node];
      round.sum.work += vertex.rows.get(node).terms.size();
    }
    int row = isClosed && Math.abs(demand) > 1e-6 ? supplier(from, demand, vertex) : -1;
    if (row >= 0) {
      parts.add(new Part(from, reached.count, Math.signum(demand), entering.contains(row)));
      // Its other side would say the same.
      taken.add(commodity[start]);
    }
  }

  /** Reaches the nodes on one side of the cut, and tells whether no arc leads on to the outside. */
  private boolean growsWithin(int start, Vertex vertex) {
    boolean isClosed = true;
    int next = reached.count;
    reached.add(start);
    for (; next < reached.count; next++) {
      int node = reached.columns[next];
      for (int j : vertex.rows.get(node).terms.columns) {
        int other = network.head[j] == node ? network.tail[j] : network.head[j];
        if (!crossing.contains(j) && network.head[j] != network.tail[j]) {
          isClosed &= other != Network.OUTSIDE;
          reached.add(other == Network.OUTSIDE ? node : other);
        }
      }
    }
    return isClosed;
  }

  /** Returns the capacity of an arc that can meet the demand of the last nodes reached, or -1. */
  private int supplier(int from, double demand, Vertex vertex) {
    for (int k = from; k < reached.count; k++) {
      int node = reached.columns[k];
      for (int j : vertex.rows.get(node).terms.columns) {
        if (crossing.contains(j) && (demand > 0 ? network.head : network.tail)[j] == node) {
          return capacities.rowOf[j];
        }
      }
    }
    return -1;
  }

  /** Replaces the inflows by their capacities: first those that are used up, and then all. */
  private void round(CutRound round) {
    Aggregation sum = round.sum;
    for (boolean all : new boolean[] {false, true}) {
      int before = sum.weights.count;
      for (int k = 0; k < crossing.count; k++) {
        int j = crossing.columns[k];
        int row = capacities.rowOf[j];
        if (row >= 0
            && sum.terms.value[j] > 1e-90
            && sum.weights.value[row] == 0
            && (all || round.vertex.slack(row) < 1e-7 * round.vertex.norm[row])) {
          sum.eliminate(j, row);
        }
      }
      if (sum.weights.count > before) {
        round.roundSum();
      }
    }
  }
}
