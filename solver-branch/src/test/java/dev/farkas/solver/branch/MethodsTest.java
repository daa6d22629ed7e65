package dev.farkas.solver.branch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.IntegerProgram;
import dev.farkas.api.SolveContext;
import dev.farkas.solver.branch.method.Method;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** All methods together, against a plain search with none or an optimum that needs no search. */
class MethodsTest {
  private static final Set<Method> FOR_FLOWS =
      EnumSet.of(Method.NETWORK_CUTS, Method.PATH_CUTS, Method.FLOW_COVER_CUTS);
  private static final Set<Method> FOR_LONG_TREES =
      EnumSet.of(Method.TREE_CUTS, Method.SHARED_TREE);

  /** It must also use each method now and then, or it would show nothing of that one. */
  @Property(tries = 1, seed = "1", shrinking = ShrinkingMode.OFF)
  void allMethodsAgreeWithAPlainSearch(@ForAll int first) {
    Set<Method> unused = EnumSet.allOf(Method.class);
    // These programs end before the heuristic thread has got far. HeuristicsTest has its methods.
    unused.removeAll(EnumSet.range(Method.TRIVIAL, Method.FEASIBILITY_PUMP));
    unused.removeAll(EnumSet.range(Method.DROP, Method.PROXIMITY));
    // The tests below have these, for which the programs are too small or lack flows.
    unused.removeAll(FOR_FLOWS);
    unused.removeAll(FOR_LONG_TREES);
    for (long seed = first; seed < (long) first + Integer.getInteger("farkas.tries", 200); seed++) {
      IntegerProgram program = Models.mixed(seed);
      String expected = Solved.only(program).answer();
      Random random = new Random(seed);
      Set<Method> some = EnumSet.allOf(Method.class);
      some.removeIf(method -> random.nextBoolean());
      for (Set<Method> methods : List.of(EnumSet.allOf(Method.class), some)) {
        Solved solved = Solved.with(methods, program, SolveContext.builder().seed(seed));
        assertEquals(expected, solved.answer(), seed + " with " + methods);
        unused.removeIf(method -> solved.uses(method) > 0);
      }
    }
    assertEquals(Set.of(), unused);
  }

  @Example
  void cutsOnFlowsKeepTheOptimaOfNetworks() {
    assertCutsOnFlowsKeepOptima(seed -> FixedCharges.network(seed, 6, 14));
  }

  @Example
  void cutsOnFlowsKeepTheOptimaOfLotSizing() {
    assertCutsOnFlowsKeepOptima(seed -> FixedCharges.lots(seed, 12, 20, 60));
  }

  /** Each family also runs alone, since among all methods the others leave it little to cut. */
  private static void assertCutsOnFlowsKeepOptima(LongFunction<FixedCharges> generator) {
    List<FixedCharges> cases = LongStream.range(0, 20).mapToObj(generator).toList();
    assertKeepOptima(EnumSet.allOf(Method.class), cases, FOR_FLOWS);
    for (Method family : FOR_FLOWS) {
      assertKeepOptima(EnumSet.of(Method.CUTS, family), cases, Set.of(family));
    }
  }

  /** Tight capacities, and no other cuts, leave a tree of some thousand nodes. */
  @Example
  void cutsInTheTreeAndASecondThreadKeepTheOptimaOfLotSizing() {
    Set<Method> methods = EnumSet.of(Method.CUTS, Method.CUT_POOL);
    methods.addAll(FOR_FLOWS);
    methods.addAll(FOR_LONG_TREES);
    List<FixedCharges> cases =
        List.of(FixedCharges.lots(0, 55, 25, 45), FixedCharges.lots(3, 55, 25, 45));
    assertKeepOptima(methods, cases, methods);
  }

  private static void assertKeepOptima(
      Set<Method> methods, List<FixedCharges> cases, Set<Method> mustBeUsed) {
    Set<Method> unused = EnumSet.copyOf(mustBeUsed);
    for (FixedCharges known : cases) {
      Solved solved = Solved.with(methods, known.program(), SolveContext.builder());
      assertEquals(Long.toString(known.optimum()), solved.answer(), methods::toString);
      unused.removeIf(method -> solved.uses(method) > 0);
    }
    assertEquals(Set.of(), unused);
  }
}
