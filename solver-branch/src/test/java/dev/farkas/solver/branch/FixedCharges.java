package dev.farkas.solver.branch;

import static dev.farkas.solver.branch.Models.term;

import dev.farkas.api.IntegerProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** A random program of flows with fixed charges, and its optimum by a method that needs no LP. */
record FixedCharges(IntegerProgram program, long optimum) {
  private static final long NEVER = Long.MAX_VALUE / 1024;

  private record Arc(int tail, int head, int charge, int cost) {}

  /** Lot sizing with capacities in a range, by dynamic programming over the stock. */
  static FixedCharges lots(long seed, int periods, int leastCapacity, int mostCapacity) {
    Random random = new Random(seed);
    int[] demand = random.ints(periods, 5, 21).toArray();
    StringBuilder cost = new StringBuilder();
    List<String> rows = new ArrayList<>();
    long[] byStock = new long[Arrays.stream(demand).sum() + 1];
    Arrays.fill(byStock, 1, byStock.length, NEVER);
    for (int t = 0; t < periods; t++) {
      int setup = random.nextInt(200, 400);
      int unit = random.nextInt(3);
      int capacity = random.nextInt(leastCapacity, mostCapacity + 1);
      cost.append(term(setup, "b" + t)).append(term(unit, "x" + t)).append(term(1, "s" + t));
      rows.add("x" + t + " - s" + t + (t > 0 ? " + s" + (t - 1) : "") + " = " + demand[t]);
      rows.add("x" + t + term(-capacity, "b" + t) + " <= 0");
      long[] next = new long[byStock.length];
      Arrays.fill(next, NEVER);
      for (int stock = 0; stock < next.length; stock++) {
        for (int made = 0; made <= Math.min(capacity, stock + demand[t]); made++) {
          int before = stock + demand[t] - made;
          if (before < byStock.length) {
            long paid = (made > 0 ? setup : 0) + unit * made + stock;
            next[stock] = Math.min(next[stock], byStock[before] + paid);
          }
        }
      }
      byStock = next;
    }
    return new FixedCharges(Models.of(cost.toString(), rows), byStock[0]);
  }

  /** A path with chords that node 0 serves, by shortest paths in each set of open arcs. */
  static FixedCharges network(long seed, int nodes, int arcCount) {
    Random random = new Random(seed);
    int[] demand = random.ints(nodes, 0, 4).toArray();
    StringBuilder cost = new StringBuilder();
    List<String> rows = new ArrayList<>();
    List<Arc> arcs = new ArrayList<>();
    String[] balance = new String[nodes];
    Arrays.fill(balance, "");
    for (int k = 0; k < arcCount; k++) {
      int head = 1 + k % (nodes - 1);
      int tail = k < nodes - 1 ? k : (head + random.nextInt(1, nodes)) % nodes;
      Arc arc = new Arc(tail, head, random.nextInt(20, 100), random.nextInt(4));
      arcs.add(arc);
      cost.append(term(arc.charge, "b" + k)).append(term(arc.cost, "x" + k));
      rows.add("x" + k + " - 1000 b" + k + " <= 0");
      balance[tail] += " - x" + k;
      balance[head] += " + x" + k;
    }
    for (int node = 1; node < nodes; node++) {
      rows.add(balance[node] + " = " + demand[node]);
    }
    long least = NEVER;
    for (int open = 0; open < 1 << arcCount; open++) {
      least = Math.min(least, costOf(arcs, open, demand));
    }
    return new FixedCharges(Models.of(cost.toString(), rows), least);
  }

  private static long costOf(List<Arc> arcs, int open, int[] demand) {
    long total = 0;
    long[] distance = new long[demand.length];
    Arrays.fill(distance, 1, distance.length, NEVER);
    for (int pass = 0; pass < demand.length; pass++) {
      for (int rest = open; rest != 0; rest &= rest - 1) {
        Arc arc = arcs.get(Integer.numberOfTrailingZeros(rest));
        total += pass == 0 ? arc.charge : 0;
        distance[arc.head] = Math.min(distance[arc.head], distance[arc.tail] + arc.cost);
      }
    }
    for (int node = 0; node < demand.length; node++) {
      total += demand[node] * distance[node];
    }
    return total;
  }
}
