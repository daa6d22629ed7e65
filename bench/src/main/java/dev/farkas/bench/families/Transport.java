package dev.farkas.bench.families;

import dev.farkas.api.Constraint;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Objective;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Sense;
import dev.farkas.api.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.numbers.fraction.BigFraction;

/** Sparse transport programs. A random flow sets supplies and demands, so each is feasible. */
public final class Transport {
  /** As many plants as markets, and this many routes into each market: five columns to a row. */
  static final int ROUTES_PER_MARKET = 10;

  private static final int BLOCK = 3;
  private static final int MOST_COST = 1000;
  private static final int MOST_FLOW = 20;

  private Transport() {}

  /** Adds, unless the digits are 0, three equations in three new columns that agree in so many. */
  static LinearProgram withBlock(int columns, int digits, long seed) {
    ProgramBuilder builder = of(columns, seed).toBuilder();
    List<Variable> block = new ArrayList<>();
    for (int j = 0; j < BLOCK && digits > 0; j++) {
      block.add(builder.variable("b" + j).atLeast(0));
      builder.objective().plus(j + 1, block.get(j));
    }
    for (int i = 0; i < block.size(); i++) {
      Constraint row = builder.constraint("e" + i);
      BigFraction sum = BigFraction.ZERO;
      for (int j = 0; j < BLOCK; j++) {
        BigFraction entry = BigFraction.of(10).pow(digits).add(i == j ? i + 1 : 0);
        row.plus(entry, block.get(j));
        sum = sum.add(entry);
      }
      row.equalTo(sum);
    }
    return builder.build();
  }

  /** Returns one of about so many columns. */
  public static LinearProgram of(int columns, long seed) {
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
