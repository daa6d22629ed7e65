package dev.farkas.solver.walkvertices.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.SolveContext;
import dev.farkas.testkit.OracleContract;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WalkVerticesOracleTest implements OracleContract {
  @Override
  public FeasibilityOracle oracle() {
    return new WalkVerticesOracle();
  }

  @Property(seed = "31", tries = 200)
  void keepsThePapersLemmas(@ForAll("anyCone") IntegerMatrix matrix) {
    if (matrix.rows() > 0) {
      requireLemmas(steps(matrix));
    }
  }

  @Example
  void longWalksKeepTheLemmasAndShortNumbers() {
    List<VertexWalk.Step> steps = steps(random(40, 10, 3, false));
    assertTrue(steps.size() > 100, "the case is too easy to show growth");
    requireLemmas(steps);
    assertTrue(steps.stream().allMatch(step -> step.to().combination().bits() < 2000));
  }

  @Example
  void decidesTallRandomCones() {
    for (int seed = 1; seed <= 5; seed++) {
      SolveContext context = SolveContext.builder().oracles(List.of(oracle())).build();
      assertInstanceOf(OracleAnswer.Direction.class, context.decide(random(1000, 5, seed, true)));
      assertInstanceOf(OracleAnswer.Multipliers.class, context.decide(random(40, 5, seed, false)));
    }
  }

  @Example
  void aVertexMetInAnEarlierCallGivesAPerfectExit() {
    VertexVisits visits = new VertexVisits(() -> {});
    VertexVisits.Visit first = new VertexVisits.Visit(null, combination(1, 1, 1));
    VertexVisits.Visit nested = new VertexVisits.Visit(first, combination(1, 1, 0));
    BitSet vertex = BitSet.valueOf(new long[] {1});
    visits.record(BitSet.valueOf(new long[] {3}), first);
    assertTrue(visits.record(vertex, nested).isEmpty());
    visits.closeCallOf(first);
    VertexVisits.Visit second = new VertexVisits.Visit(null, combination(4, 3, 1));
    ConicCombination exit = visits.progress(visits.record(vertex, second).orElseThrow(), second);
    assertEquals(List.of(combination(3, 2, 0).weights()), List.of(exit.weights()));
  }

  private static void requireLemmas(List<VertexWalk.Step> steps) {
    Set<List<BitSet>> left = new HashSet<>();
    for (VertexWalk.Step step : steps) {
      BitSet from = step.from().lowest();
      BitSet to = step.to().lowest();
      assertTrue(step.to().isAbove(step.from()), "the lowest height rises strictly");
      ConicCombination added = step.to().combination().minus(step.from().combination(), () -> {});
      assertTrue(added.isNonnegative(), "weights only grow");
      assertTrue(added.support().stream().allMatch(step.call()::get), "on the call's own rows");
      if (step.perfect()) {
        assertTrue(from.stream().allMatch(to::get), "a perfect exit keeps the vertex");
        assertTrue(to.cardinality() > from.cardinality(), "and enlarges it");
      } else {
        assertTrue(left.add(List.of(step.call(), from)), "no vertex takes two ordinary exits");
      }
    }
  }

  private static List<VertexWalk.Step> steps(IntegerMatrix matrix) {
    List<VertexWalk.Step> steps = new ArrayList<>();
    new VertexWalk(new ScaledCone(matrix, () -> {}), SolveContext.builder().build(), steps::add)
        .run();
    return steps;
  }

  private static ConicCombination combination(long... weights) {
    return new ConicCombination(
        Arrays.stream(weights).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new),
        BigInteger.ONE);
  }

  private static IntegerMatrix random(int rows, int columns, long seed, boolean solvable) {
    Random random = new Random(seed);
    long[] inward = random.longs(columns, -99, 100).toArray();
    long[][] entries = new long[rows][];
    for (int i = 0; i < rows; i++) {
      long[] row = random.longs(columns, -999, 1000).toArray();
      long height = IntStream.range(0, columns).mapToLong(j -> row[j] * inward[j]).sum();
      entries[i] = solvable && height < 0 ? Arrays.stream(row).map(a -> -a).toArray() : row;
    }
    return IntegerMatrix.of(columns, entries);
  }
}
