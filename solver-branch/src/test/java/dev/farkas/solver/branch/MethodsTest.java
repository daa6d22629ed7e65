package dev.farkas.solver.branch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.IntegerProgram;
import dev.farkas.api.SolveContext;
import dev.farkas.solver.branch.method.Method;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** All methods together, against a plain search with none. */
class MethodsTest {
  /** It must also use each method now and then, or it would show nothing of that one. */
  @Property(tries = 1, seed = "1", shrinking = ShrinkingMode.OFF)
  void allMethodsAgreeWithAPlainSearch(@ForAll int first) {
    Set<Method> unused = EnumSet.allOf(Method.class);
    // These programs end before the heuristic thread has got far. HeuristicsTest has its methods.
    unused.removeAll(EnumSet.range(Method.TRIVIAL, Method.FEASIBILITY_PUMP));
    unused.removeAll(EnumSet.range(Method.DROP, Method.PROXIMITY));
    // CutsTest and SharedTreeTest have these, for which the programs are too small or lack flows.
    unused.removeAll(
        EnumSet.of(
            Method.TREE_CUTS,
            Method.SHARED_TREE,
            Method.NETWORK_CUTS,
            Method.PATH_CUTS,
            Method.FLOW_COVER_CUTS));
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
}
