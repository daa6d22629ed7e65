package dev.farkas.bench;

import dev.farkas.api.Constraint;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Objective;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Sense;
import dev.farkas.api.Variable;
import java.util.SplittableRandom;

/** Sparse transport programs. A random flow sets supplies and demands, so each is feasible. */
final class Transport {
  /** As many plants as markets, and this many routes into each market: five columns to a row. */
  static final int ROUTES_PER_MARKET = 10;

  private static final int MOST_COST = 1000;
  private static final int MOST_FLOW = 20;

  private Transport() {}

  static LinearProgram of(int columns, long seed) {
    int markets = Math.max(1, columns / ROUTES_PER_MARKET);
    SplittableRandom random = new SplittableRandom(seed);
    ProgramBuilder builder = LinearProgram.builder().name("transport");
    Objective cost = builder.optimize(Sense.MINIMIZE);
    Constraint[] plants = new Constraint[markets];
    long[] supplies = new long[markets];
    for (int i = 0; i < markets; i++) {
      plants[i] = builder.constraint("p" + i);
    }
    for (int j = 0; j < markets; j++) {
      Constraint market = builder.constraint("m" + j);
      long demand = 0;
      for (int k = 0; k < ROUTES_PER_MARKET; k++) {
        int plant = k == 0 ? j : random.nextInt(markets);
        int flow = 1 + random.nextInt(MOST_FLOW);
        Variable route = builder.variable("x" + (j * ROUTES_PER_MARKET + k)).atLeast(0);
        cost.plus(1 + random.nextInt(MOST_COST), route);
        plants[plant].plus(1, route);
        market.plus(1, route);
        supplies[plant] += flow;
        demand += flow;
      }
      market.atLeast(demand);
    }
    for (int i = 0; i < markets; i++) {
      plants[i].atMost(supplies[i] + random.nextInt(MOST_FLOW));
    }
    return builder.build();
  }
}
