package dev.farkas.solver.branch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerStart;
import dev.farkas.api.SolveContext;
import dev.farkas.solver.branch.method.Method;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each heuristic alone, in a search that may not branch. */
class HeuristicsTest {
  private static Solved atRoot(
      IntegerProgram program, SolveContext.Builder context, Method... methods) {
    return Solved.with(EnumSet.of(Method.HEURISTIC_THREAD, methods), program, context.nodeLimit(0));
  }

  private static void assertFindsAlone(Method heuristic, IntegerProgram program) {
    assertTrue(atRoot(program, SolveContext.builder()).best().isEmpty());
    Solved solved = atRoot(program, SolveContext.builder(), heuristic);
    assertTrue(solved.best().isPresent());
    assertTrue(solved.points(heuristic) > 0, solved.statistics()::toString);
  }

  @Test
  void aTrivialPointOpensEverySite() {
    assertFindsAlone(
        Method.TRIVIAL, Models.of("b1 + b2 + b3", "b1 + b2 >= 1", "b2 + b3 >= 1", "b1 + b3 >= 1"));
  }

  /** Half of the columns must go up and half down, so no trivial point holds. */
  @Test
  void locksSendEachColumnItsOwnWay() {
    IntegerProgram program = Models.of("b1 + b2 - b3 - b4", "7 b1 + 6 b2 - 8 b3 - 9 b4 >= 2");
    assertTrue(atRoot(program, SolveContext.builder(), Method.TRIVIAL).best().isEmpty());
    assertFindsAlone(Method.LOCKS, program);
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "FEASIBILITY_JUMP",
        "FIX_AND_PROPAGATE",
        "ROUNDING",
        "FEASIBILITY_PUMP",
        "DIVING",
        "RENS"
      })
  void findsAnAssignmentWithinCapacities(Method heuristic) {
    assertFindsAlone(heuristic, Models.assignment(1, 30, 4));
  }

  @ParameterizedTest
  @EnumSource(names = {"FEASIBILITY_JUMP", "FIX_AND_PROPAGATE", "FEASIBILITY_PUMP", "DIVING"})
  void findsAScheduleWithContinuousTimes(Method heuristic) {
    assertFindsAlone(heuristic, Models.jobShop(1, 4));
  }

  /**
   * Its first solve begins at the root's basis, so only a distance that it minimises has pivots.
   */
  @Test
  void thePumpGoesOnFromARoundingThatFails() {
    Solved solved =
        atRoot(Models.assignment(6, 30, 6), SolveContext.builder(), Method.FEASIBILITY_PUMP);
    assertEquals(1, solved.points(Method.FEASIBILITY_PUMP));
    assertTrue(solved.statistics().count("side_pivots") > 0, solved.statistics()::toString);
  }

  @ParameterizedTest
  @EnumSource(names = {"RINS", "MUTATION", "CONSTRAINT_GRAPH", "PROXIMITY"})
  void improvesAPoorStart(Method heuristic) {
    IntegerProgram program = Models.knapsacks(1, 30, 3, 1);
    SolveContext.Builder context = SolveContext.builder().integerStart(nothingIn(program));
    assertEquals(BigFraction.ZERO, atRoot(program, context).best().orElseThrow());
    Solved solved = atRoot(program, context, heuristic);
    assertTrue(solved.best().orElseThrow().signum() < 0);
    assertTrue(solved.points(heuristic) > 0, solved.statistics()::toString);
  }

  @Test
  void dropClosesSitesThatTheStartHasOpen() {
    List<String> rows = new ArrayList<>(List.of("x0 + x1 + x2 + x3 + x4 + x5 >= 15"));
    StringBuilder cost = new StringBuilder();
    IntegerStart.Builder start = IntegerStart.builder();
    for (int site = 0; site < 6; site++) {
      rows.add("x%d - 10 b%d <= 0".formatted(site, site));
      cost.append(Models.term(100, "b" + site)).append(Models.term(1 + site, "x" + site));
      start.set("b" + site, 1);
    }
    IntegerProgram program = Models.of(cost.toString(), rows);
    SolveContext.Builder context = SolveContext.builder().integerStart(start.build());
    assertEquals(BigFraction.of(620), atRoot(program, context).best().orElseThrow());
    assertTrue(atRoot(program, context, Method.DROP).best().orElseThrow().doubleValue() < 300);
  }

  private static IntegerStart nothingIn(IntegerProgram program) {
    IntegerStart.Builder start = IntegerStart.builder();
    program.relaxation().columns().forEach(column -> start.set(column.name(), 0));
    return start.build();
  }
}
