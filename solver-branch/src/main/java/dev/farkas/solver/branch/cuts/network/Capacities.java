package dev.farkas.solver.branch.cuts.network;

import dev.farkas.solver.branch.cuts.derivation.Vertex;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import java.util.Arrays;
import java.util.List;

/**
 * The rows by which integer columns buy capacity for several flows of a network: those that are no
 * nodes, with all flows on one side and all integer columns on the other.
 */
public final class Capacities {
  /** By flow, one such row or -1. */
  public final int[] rowOf;

  /** By row, its integer terms over the mean of its flows' coefficients, or none. */
  private final int[][] modules;

  private final double[][] sizes;
  private boolean isEmpty = true;

  public Capacities(List<LinearRow> rows, Network network, Vertex vertex) {
    rowOf = new int[vertex.point.length];
    Arrays.fill(rowOf, -1);
    modules = new int[rows.size()][];
    sizes = new double[rows.size()][];
    for (int i = 0; i < rows.size(); i++) {
      LinearRow row = rows.get(i);
      if (network.weight[i] == 0 && row.terms.size() > 2 && row.has(true) != row.has(false)) {
        offer(i, row.terms, row.has(true) ? -1 : 1, network, vertex);
      }
    }
  }

  private void offer(int row, Terms terms, int sign, Network network, Vertex vertex) {
    int flows = 0;
    double sum = 0;
    for (int k = 0; k < terms.size(); k++) {
      int j = terms.columns[k];
      boolean isFlow = sign * terms.values[k] > 0;
      if (isFlow ? network.head[j] == network.tail[j] : !vertex.integer[j]) {
        return;
      }
      flows += isFlow ? 1 : 0;
      sum += isFlow ? terms.values[k] : 0;
    }
    if (flows == 0 || flows == terms.size()) {
      return;
    }
    isEmpty = false;
    modules[row] = new int[terms.size() - flows];
    sizes[row] = new double[terms.size() - flows];
    for (int k = 0, count = 0; k < terms.size(); k++) {
      if (sign * terms.values[k] > 0) {
        rowOf[terms.columns[k]] = row;
      } else {
        modules[row][count] = terms.columns[k];
        sizes[row][count++] = -terms.values[k] * flows / sum;
      }
    }
  }

  public boolean isEmpty() {
    return isEmpty;
  }

  /** Returns the row that limits a flow: that of its switch, or else one of these, or -1. */
  int limitOf(int flow, Vertex vertex) {
    return vertex.switchOf(flow) >= 0 ? vertex.variableBound[End.slot(flow, false)] : rowOf[flow];
  }

  /**
   * Returns what {@linkplain #limitOf that row} allows a positive multiple of a flow at the point,
   * if no step of an integer column counts for more than a demand. Without a row it is infinite.
   */
  public double switchedOn(int flow, double multiple, double demand, Vertex vertex) {
    int control = vertex.switchOf(flow);
    if (control >= 0) {
      return Math.min(demand, multiple * vertex.capacity(flow)) * vertex.rise(control);
    }
    return rowOf[flow] < 0
        ? Double.POSITIVE_INFINITY
        : multiple * bought(rowOf[flow], demand / multiple, vertex);
  }

  /**
   * Returns the capacity that a row has at the point, if no module counts for more than a demand.
   */
  public double bought(int row, double demand, Vertex vertex) {
    double bought = 0;
    for (int k = 0; k < modules[row].length; k++) {
      bought += Math.min(demand, sizes[row][k]) * vertex.rise(modules[row][k]);
    }
    return bought;
  }
}
