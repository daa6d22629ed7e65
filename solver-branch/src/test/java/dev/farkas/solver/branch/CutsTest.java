package dev.farkas.solver.branch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.IntegerProgram;
import dev.farkas.api.SolveContext;
import dev.farkas.solver.branch.method.Method;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** For each family of cuts, a model whose root it closes, and all the others together do not. */
class CutsTest {
  private static Solved withCuts(IntegerProgram program, Set<Method> families) {
    Set<Method> methods = EnumSet.of(Method.CUTS);
    methods.addAll(families);
    return Solved.with(methods, program, SolveContext.builder());
  }

  private static void assertOnlyClosedBy(Method family, IntegerProgram program) {
    Solved alone = withCuts(program, Set.of(family));
    assertEquals(0, alone.nodes());
    assertTrue(alone.uses(family) > 0);
    Set<Method> others = EnumSet.range(Method.IMPLIED_BOUND_CUTS, Method.GOMORY_CUTS);
    others.remove(family);
    Solved without = withCuts(program, others);
    assertTrue(without.nodes() > 0);
    assertEquals(without.answer(), alone.answer());
  }

  @Test
  void probingShowsThatAClosedSiteServesNobody() {
    assertOnlyClosedBy(Method.IMPLIED_BOUND_CUTS, new CutModels(6).sites(5, 20));
  }

  @Test
  void cliquesCloseADenseGraph() {
    assertOnlyClosedBy(Method.CLIQUE_CUTS, new CutModels(1).stableSet(30, 70));
  }

  @Test
  void zeroHalfCutsCloseTheOddCyclesOfASparseGraph() {
    assertOnlyClosedBy(Method.MOD_K_CUTS, new CutModels(0).stableSet(60, 8));
  }

  @Test
  void minimumCutsCloseASteinerTree() {
    assertOnlyClosedBy(Method.NETWORK_CUTS, new CutModels(21).steinerTree(6));
  }

  @Test
  void cutsetsCloseARingThatCommoditiesShare() {
    assertOnlyClosedBy(Method.NETWORK_CUTS, new CutModels(22).ringOfModules(6));
  }

  @Test
  void pathsCloseLotSizing() {
    assertOnlyClosedBy(Method.PATH_CUTS, new CutModels(5).lots(40));
  }

  @Test
  void flowCoversCloseASingleNode() {
    assertOnlyClosedBy(Method.FLOW_COVER_CUTS, new CutModels(222).singleNode(8));
  }

  @Test
  void coversCloseKnapsacksOfGeneralIntegers() {
    assertOnlyClosedBy(Method.COVER_CUTS, new CutModels(432).knapsacks(6, 2, true));
  }

  @Test
  void roundingClosesKnapsacksWithAnOverload() {
    assertOnlyClosedBy(Method.ROUNDING_CUTS, new CutModels(1).knapsacks(8, 2, true));
  }

  @Test
  void gomoryCutsCloseKnapsacksThatNoOneRowExplains() {
    assertOnlyClosedBy(Method.GOMORY_CUTS, new CutModels(125).knapsacks(6, 3, true));
  }

  @Test
  void cutsInALongTreeSaveNodes() {
    Set<Method> methods = EnumSet.of(Method.CUTS, Method.CUT_POOL, Method.COVER_CUTS);
    IntegerProgram program = Models.assignment(2, 35, 6);
    Solved plain = Solved.with(methods, program, SolveContext.builder().nodeLimit(15_000));
    assertEquals("Stopped", plain.answer());
    methods.add(Method.TREE_CUTS);
    assertTrue(withCuts(program, methods).nodes() < 10_000);
  }

  @Test
  void roundingOpensAnArcForADemandThatIsTinyBesideItsBigM() {
    IntegerProgram program =
        Models.of(
            "10 b1 + 11 b2 + x3", "x1 + x2 - x3 = 2", "x1 - 5000 b1 <= 0", "x2 - 5000 b2 <= 0");
    assertTrue(Solved.only(program).nodes() > 0);
    Solved solved = withCuts(program, Set.of(Method.ROUNDING_CUTS));
    assertEquals("10", solved.answer());
    assertEquals(0, solved.nodes());
  }
}
