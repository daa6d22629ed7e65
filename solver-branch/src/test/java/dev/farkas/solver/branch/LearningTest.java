package dev.farkas.solver.branch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.IntegerProgram;
import dev.farkas.api.SolveContext;
import dev.farkas.solver.branch.method.Method;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Each method of the search, on programs where it alone saves most of the work. */
class LearningTest {
  private static final int SEEDS = 4;

  private static List<Solved> solve(LongFunction<IntegerProgram> family, Method... methods) {
    return LongStream.range(0, SEEDS)
        .mapToObj(seed -> Solved.only(family.apply(seed), methods))
        .toList();
  }

  private static double share(LongFunction<IntegerProgram> family, Method method) {
    return share(solve(family, method), solve(family), method);
  }

  /** Returns the nodes with one more method over those without it, which give the same answers. */
  private static double share(List<Solved> better, List<Solved> plain, Method method) {
    long with = 0;
    long without = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      assertEquals(plain.get(seed).answer(), better.get(seed).answer());
      assertEquals(0, plain.get(seed).uses(method));
      with += better.get(seed).nodes();
      without += plain.get(seed).nodes();
    }
    return (double) with / without;
  }

  /** Random clauses of three literals, of which the relaxation sees nothing. */
  private static IntegerProgram satisfiability(long seed) {
    Random random = new Random(seed);
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 380; i++) {
      StringBuilder terms = new StringBuilder();
      int side = 1;
      for (int j : random.ints(0, 80).distinct().limit(3).toArray()) {
        int sign = random.nextBoolean() ? 1 : -1;
        terms.append(Models.term(sign, "b" + j));
        side -= sign < 0 ? 1 : 0;
      }
      rows.add(terms + " >= " + side);
    }
    return Models.of("", rows);
  }

  @Example
  void clausesFromPropagationPruneOtherNodesAndTheirScoresLeadToTheConflicts() {
    List<Solved> plain = solve(LearningTest::satisfiability);
    List<Solved> learning = solve(LearningTest::satisfiability, Method.PROPAGATION_CONFLICTS);
    List<Solved> scoring =
        solve(LearningTest::satisfiability, Method.PROPAGATION_CONFLICTS, Method.CONFLICT_SCORES);
    assertTrue(share(learning, plain, Method.PROPAGATION_CONFLICTS) < 0.9);
    assertTrue(share(scoring, learning, Method.CONFLICT_SCORES) < 0.9);
  }

  @Example
  void clausesFromRelaxationsPruneOtherNodes() {
    assertTrue(share(seed -> Models.knapsacks(seed, 25, 3, 1), Method.RELAXATION_CONFLICTS) < 0.9);
  }

  @Example
  void dualProofsPruneOtherNodes() {
    assertTrue(share(seed -> Models.knapsacks(seed, 17, 3, 1), Method.DUAL_PROOFS) < 0.6);
  }

  @Example
  void reducedCostsFixColumns() {
    assertTrue(share(seed -> Models.knapsacks(seed, 40, 2, 1), Method.REDUCED_COST_FIXING) < 0.9);
  }

  /** At most 9 of the 27 points of the space over GF(3) have no line among them. */
  @Example
  void aLongSearchPausesPropagationThatSeldomPrunes() {
    StringBuilder cost = new StringBuilder();
    List<String> lines = new ArrayList<>();
    for (int a = 0; a < 27; a++) {
      cost.append(Models.term(1, "b" + a));
      for (int b = 0; b < a; b++) {
        int c = 0;
        for (int place = 1; place < 27; place *= 3) {
          c += place * Math.floorMod(-(a / place) - b / place, 3);
        }
        if (c < b) {
          lines.add("b%d + b%d + b%d >= 1".formatted(a, b, c));
        }
      }
    }
    Set<Method> noCuts = EnumSet.complementOf(EnumSet.of(Method.CUTS));
    Solved solved = Solved.with(noCuts, Models.of(cost.toString(), lines), SolveContext.builder());
    assertEquals("18", solved.answer());
    assertTrue(solved.statistics().count("unpropagated_nodes") > 0, solved.statistics()::toString);
  }

  /** The first point shows the odd item to be too dear, and then the row can be halved. */
  @Example
  void aRestartPresolvesWhatTheCutoffLeaves() {
    StringBuilder cost = new StringBuilder("1000 bodd");
    StringBuilder weight = new StringBuilder("3 bodd");
    for (int j = 0; j < 8; j++) {
      cost.append(Models.term(100 + j, "b" + j));
      weight.append(Models.term(2, "b" + j));
    }
    IntegerProgram program = Models.of(cost.toString(), weight + " >= 7");
    Solved restarted = Solved.only(program, Method.DIVING, Method.RESTARTS);
    Solved plain = Solved.only(program, Method.DIVING);
    assertEquals("406", restarted.answer());
    assertEquals(1, restarted.uses(Method.RESTARTS));
    assertEquals(0, restarted.nodes());
    assertTrue(plain.nodes() > 10);
  }

  /** The makespan is no integer column, so a schedule as long as the best is only a tie. */
  @Property(tries = 25, seed = "1")
  void clausesLearnedFromTiesLoseNoOptimum(@ForAll long seed) {
    IntegerProgram program = Models.jobShop(seed, 4);
    assertEquals(Solved.only(program).answer(), Solved.fully(program).answer());
  }
}
