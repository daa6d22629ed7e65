package dev.farkas.solver.branch.cuts;

import dev.farkas.solver.branch.cuts.derivation.Vertex;
import dev.farkas.solver.branch.cuts.network.Capacities;
import dev.farkas.solver.branch.cuts.network.MinimumCut;
import dev.farkas.solver.branch.cuts.network.Network;
import dev.farkas.solver.branch.cuts.network.Tightening;
import dev.farkas.solver.branch.domain.ColumnSet;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Cuts of a network with fixed charges: the arcs into a set of nodes must be open for its demand. A
 * minimum cut finds such a set for each node that has one, with an arc's capacity at most the
 * demand times its switch.
 *
 * @see "Ortega and Wolsey, Networks 41(3), 2003"
 */
final class NetworkCuts implements Separator {
  private static final int MOST_NESTED = 2;
  private static final double LEAST_VIOLATION = 1e-3;

  private final Network network;

  /** The place among the nodes at which the last round ran out of work. */
  private int next;

  private final Capacities capacities;
  private final @Nullable Cutsets cutsets;

  NetworkCuts(Network network, Capacities capacities, Vertex vertex) {
    this.network = network;
    this.capacities = capacities;
    cutsets = capacities.isEmpty() ? null : new Cutsets(network, capacities, vertex);
  }

  @Override
  public void separate(CutRound round) {
    Vertex vertex = round.vertex;
    int[] arcs = new int[vertex.point.length];
    int count = 0;
    boolean hasFraction = false;
    for (int j = 0; j < arcs.length; j++) {
      if (network.head[j] != network.tail[j]
          && vertex.rise(j) > 1e-7 * vertex.unit[j]
          && Double.isFinite(vertex.rise(j))) {
        arcs[count++] = j;
        hasFraction |= vertex.switchOf(j) >= 0 && vertex.isFractional(vertex.switchOf(j));
      }
    }
    if (cutsets != null) {
      cutsets.separate(round);
    }
    for (int way = -1; way <= 1 && (hasFraction || !capacities.isEmpty()); way += 2) {
      separate(round, Arrays.copyOf(arcs, count), way);
    }
  }

  /** Takes the arcs that have a flow, as they are or all reversed. */
  private void separate(CutRound round, int[] used, int way) {
    Vertex vertex = round.vertex;
    double[] demand = new double[network.weight.length];
    int[] sources = new int[used.length + network.nodes.length];
    int[] targets = new int[sources.length];
    // By arc: its flow and its column. The supplies follow, as arcs that have no column.
    double[] flow = new double[sources.length];
    int[] columns = new int[used.length];
    int count = 0;
    for (int j : used) {
      if (network.source(j, way) != Network.OUTSIDE) {
        demand[network.source(j, way)] -= vertex.rise(j);
      }
      if (network.target(j, way) != Network.OUTSIDE) {
        demand[network.target(j, way)] += vertex.rise(j);
        columns[count] = j;
        flow[count] = vertex.rise(j);
        sources[count] = network.source(j, way);
        targets[count++] = network.target(j, way);
      }
    }
    int firstSupply = count;
    for (int node : network.nodes) {
      if (demand[node] < -1e-6) {
        flow[count] = -demand[node];
        sources[count] = Network.OUTSIDE;
        targets[count++] = node;
      }
    }
    MinimumCut graph =
        new MinimumCut(demand.length, Arrays.copyOf(sources, count), Arrays.copyOf(targets, count));
    Set<Long> seen = new HashSet<>();
    for (int k = 0; k < network.nodes.length; k++) {
      next = (next + 1) % network.nodes.length;
      int node = network.nodes[next];
      if (demand[node] > 1e-6) {
        if (!round.goesOn(count / 2 + graph.work)) {
          return;
        }
        graph.work = 0;
        for (int arc = 0; arc < count; arc++) {
          double switched =
              arc < firstSupply
                  ? capacities.switchedOn(columns[arc], 1, demand[node], vertex)
                  : flow[arc];
          graph.capacity[arc] = Math.min(flow[arc], switched) / demand[node];
        }
        offerNested(round, graph, node, way, seen);
      }
    }
  }

  private void offerNested(CutRound round, MinimumCut graph, int node, int way, Set<Long> seen) {
    graph.clear();
    for (int k = 0; k < MOST_NESTED && !graph.draws(node, 1 - LEAST_VIOLATION); k++) {
      long hash = 0;
      for (int place = 0; place < graph.reached.count; place++) {
        long mixed = (graph.reached.columns[place] + 1L) * 0x9E3779B97F4A7C15L;
        hash += mixed * (mixed >>> 29);
      }
      if (seen.add(hash)) {
        offer(round, graph.reached, way);
      }
      graph.widenCut();
    }
  }

  /** Where capacities are below the demand, a flow cover of the same nodes may cut instead. */
  private void offer(CutRound round, ColumnSet nodes, int way) {
    Tightening inflow = round.tightening;
    inflow.clear();
    for (int k = 0; k < nodes.count; k++) {
      int node = nodes.columns[k];
      inflow.add(round.vertex.rows.get(node), way * network.weight[node]);
    }
    if (inflow.tighten(capacities) && inflow.violation() > LEAST_VIOLATION) {
      round.offer(inflow.cut(round.mostTerms));
      return;
    }
    round.sum.clear();
    for (int k = 0; k < nodes.count; k++) {
      round.sum.add(nodes.columns[k], network.weight[nodes.columns[k]]);
    }
    FlowCoverCuts.cover(round, -way);
    round.roundSum();
  }
}
