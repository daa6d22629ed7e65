package dev.farkas.walk.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Variable;
import dev.farkas.api.Verifier;
import dev.farkas.oracle.chubanov.ChubanovOracle;
import dev.farkas.walk.internal.exact.Polyhedron;
import dev.farkas.walk.internal.exact.Position;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** Small programs with known answers, and shorthand for the tests of all packages. */
public final class Fixtures {
  public static final Runnable NO_CHECKPOINT = () -> {};

  private Fixtures() {}

  /**
   * Max 3x + 2y, which is 10 at (2, 2) with duals (1, 1). The halfspaces are x + y ≤ 4, 2x + y ≤ 6,
   * x ≥ 0 and y ≥ 0, in that order.
   */
  public static LinearProgram polygon() {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x").atLeast(0);
    Variable y = lp.variable("y").atLeast(0);
    lp.constraint("sum").plus(x).plus(y).atMost(4);
    lp.constraint("steep").plus(2, x).plus(y).atMost(6);
    return lp.maximize().plus(3, x).plus(2, y).build();
  }

  /** Minimises a cost over free columns. Each row is its coefficients and then its lower side. */
  public static LinearProgram inequalities(long[] cost, long[]... rows) {
    ProgramBuilder lp = LinearProgram.builder();
    for (int i = 0; i < rows.length; i++) {
      lp.constraint("r" + i).atLeast(rows[i][cost.length]);
    }
    for (int j = 0; j < cost.length; j++) {
      Variable x = lp.variable("x" + j);
      lp.objective().plus(cost[j], x);
      for (int i = 0; i < rows.length; i++) {
        lp.constraintNamed("r" + i).plus(rows[i][j], x);
      }
    }
    return lp.build();
  }

  /** Returns a random cost over random halfspaces through the origin. */
  public static Polyhedron cone(long seed, int rows, int columns) {
    Random random = new Random(seed);
    long[][] sides = new long[rows][];
    Arrays.setAll(sides, i -> Arrays.copyOf(random.longs(columns, -9, 10).toArray(), columns + 1));
    return new Polyhedron(inequalities(random.longs(columns, -9, 10).toArray(), sides));
  }

  public static SolveContext.Builder context() {
    return SolveContext.builder().oracles(List.of(new ChubanovOracle()));
  }

  public static Position at(Polyhedron polyhedron, long... point) {
    return new Position(polyhedron, RationalVector.of(point), NO_CHECKPOINT);
  }

  public static long[] row(long... entries) {
    return entries;
  }

  public static BigInteger[] integers(long... values) {
    return RationalVector.of(values).numerators();
  }

  public static RationalVector over(long denominator, long... numerators) {
    return RationalVector.of(integers(numerators), BigInteger.valueOf(denominator));
  }

  public static BitSet set(int... members) {
    BitSet set = new BitSet();
    IntStream.of(members).forEach(set::set);
    return set;
  }

  /** Requires an outcome of the known kind whose certificate the verifier accepts. */
  public static void assertProves(Outcome known, Outcome found) {
    assertEquals(known.getClass(), found.getClass());
    assertEquals(Optional.empty(), Verifier.objection(known.program(), found));
  }
}
