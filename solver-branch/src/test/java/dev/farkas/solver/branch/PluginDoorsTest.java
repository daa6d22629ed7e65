package dev.farkas.solver.branch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.BranchingRule;
import dev.farkas.api.Column;
import dev.farkas.api.CutRecipe;
import dev.farkas.api.CutView;
import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.NodeView;
import dev.farkas.api.PluginException;
import dev.farkas.api.Row;
import dev.farkas.api.SolveContext;
import dev.farkas.api.SparseVector;
import dev.farkas.solver.branch.method.Method;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/**
 * What a stranger's separator, heuristic and branching rule see, and what becomes of their faults.
 */
class PluginDoorsTest {
  private static final BigFraction HALF = BigFraction.of(1, 2);
  private static final Set<Method> CUTS_AND_SUBSTITUTION =
      Set.of(Method.CUTS, Method.SUBSTITUTION, Method.DUAL_FIXING);

  /** An odd cycle of five. Presolve substitutes one of b1 and b6, and fixes b7. */
  private static final IntegerProgram CYCLE =
      Models.of(
          "- 3 b1 - 3 b2 - 3 b3 - 3 b4 - 3 b5 + b7",
          "b1 + b2 <= 1",
          "b2 + b3 <= 1",
          "b3 + b4 <= 1",
          "b4 + b5 <= 1",
          "b5 + b1 <= 1",
          "b1 + b6 = 1",
          "b2 + b7 <= 1");

  private static int column(NodeView node, String name) {
    return node.program().relaxation().column(name).orElseThrow().index();
  }

  private static SparseVector sum(NodeView node, String... names) {
    SparseVector.Builder terms = SparseVector.builder();
    List.of(names).forEach(name -> terms.add(column(node, name), BigFraction.ONE));
    return terms.build();
  }

  private static boolean offerCycle(CutView node, int side) {
    CutRecipe recipe = CutRecipe.sum();
    node.program().relaxation().rows().subList(0, 5).forEach(row -> recipe.plus(HALF, row));
    return node.offer(
        Inequality.atMost(sum(node, "b1", "b2", "b3", "b4", "b5"), BigFraction.of(side)), recipe);
  }

  private static PluginException fault(
      Set<Method> methods, IntegerProgram program, SolveContext.Builder context) {
    PluginException fault =
        assertThrows(PluginException.class, () -> Solved.with(methods, program, context));
    assertEquals("home-made", fault.pluginId());
    return fault;
  }

  @Test
  void aCutInTheUsersColumnsClosesTheRootWhateverPresolveDid() {
    List<Double> values = new ArrayList<>();
    Solved solved =
        Solved.with(
            CUTS_AND_SUBSTITUTION,
            CYCLE,
            Doors.separator(
                node -> {
                  assertEquals(5, node.integers().length);
                  List.of("b1", "b6", "b7").forEach(b -> values.add(node.value(column(node, b))));
                  assertTrue(offerCycle(node, 2));
                }));
    assertEquals(List.of(0.5, 0.5, 0.0), values);
    assertEquals("-6", solved.answer());
    assertEquals(0, solved.nodes());
    assertEquals(1, solved.statistics().count("home_made_cuts"));
    assertTrue(Solved.with(CUTS_AND_SUBSTITUTION, CYCLE, SolveContext.builder()).nodes() > 0);
  }

  @Test
  void aWrongCutIsRefusedByName() {
    String message =
        fault(CUTS_AND_SUBSTITUTION, CYCLE, Doors.separator(node -> offerCycle(node, 1)))
            .getMessage();
    assertTrue(message.startsWith("plug-in 'home-made'"), message);
    assertTrue(message.contains("gave a wrong cut, b1 + b2 + b3 + b4 + b5 <= 1: "), message);
  }

  @Test
  void catchingTheRefusalDoesNotHideIt() {
    fault(
        CUTS_AND_SUBSTITUTION,
        CYCLE,
        Doors.separator(node -> assertThrows(PluginException.class, () -> offerCycle(node, 1))));
  }

  @Test
  void aGenericSumIsRoundedIntoACut() {
    Solved solved =
        Solved.with(
            Set.of(Method.CUTS),
            CYCLE,
            Doors.separator(
                node -> {
                  CutView.RowSum sum = node.sum();
                  node.tightRows().stream()
                      .filter(row -> row.side(true) == Double.NEGATIVE_INFINITY)
                      .filter(row -> row.column(1) != column(node, "b7"))
                      .forEach(row -> sum.plus(0.5, row));
                  sum.round();
                }));
    assertEquals(0, solved.nodes());
    assertEquals("-6", solved.answer());
  }

  @Test
  void aSeparatorKeepsItsStateBetweenRoundsAndSeesOnlyTheMainSearch() {
    Set<Object> states = new HashSet<>();
    List<Thread> calls = new ArrayList<>();
    IntegerProgram program = Models.knapsacks(3, 50, 8, 1);
    Set<Method> methods =
        EnumSet.of(Method.CUTS, Method.ROUNDING_CUTS, Method.DIVING, Method.RENS, Method.RINS);
    Solved solved =
        Solved.with(
            methods,
            program,
            Doors.separator(
                    node -> {
                      states.add(node.kept(Object.class, Object::new));
                      calls.add(Thread.currentThread());
                      assertEquals(program.relaxation().columns().size(), node.columns());
                    })
                .nodeLimit(0));
    assertTrue(solved.statistics().count("neighbourhood_nodes") > 0);
    assertTrue(calls.size() > 1);
    assertEquals(Set.of(Thread.currentThread()), Set.copyOf(calls));
    assertEquals(1, states.size());
  }

  /**
   * Offers the rounding of each row by a few divisors, where that has only nonnegative integers.
   */
  private static void offerRoundings(CutView node) {
    for (Row row : node.program().relaxation().rows()) {
      SparseVector terms = row.coefficients();
      for (int divisor = 2; divisor < 9 && row.sides().upper().isPresent(); divisor++) {
        BigFraction weight = BigFraction.of(1, divisor);
        SparseVector.Builder cut = SparseVector.builder();
        boolean isValid = true;
        for (int k = 0; k < terms.nonzeros(); k++) {
          Column column = node.program().relaxation().columns().get(terms.index(k));
          isValid &=
              node.program().isInteger(column.index())
                  && column.bounds().lower().filter(end -> end.signum() >= 0).isPresent();
          cut.add(column.index(), floor(terms.value(k).multiply(weight)));
        }
        if (isValid) {
          node.offer(
              Inequality.atMost(cut.build(), floor(row.sides().upper().get().multiply(weight))),
              CutRecipe.sum().plus(weight, row));
        }
      }
    }
  }

  private static BigFraction floor(BigFraction value) {
    return BigFraction.of(value.bigDecimalValue(0, RoundingMode.FLOOR).toBigInteger());
  }

  private static void assertMeetsTheUsersRows(NodeView node) {
    for (Row row : node.program().relaxation().rows()) {
      SparseVector terms = row.coefficients();
      double value =
          IntStream.range(0, terms.nonzeros())
              .mapToDouble(k -> terms.value(k).doubleValue() * node.value(terms.index(k)))
              .sum();
      row.sides()
          .lower()
          .ifPresent(side -> assertTrue(value > side.doubleValue() - 1e-3, row.name()));
      row.sides()
          .upper()
          .ifPresent(side -> assertTrue(value < side.doubleValue() + 1e-3, row.name()));
    }
  }

  @Test
  void afterEveryReductionTheValuesAreTheUsersAndTheirCutsArrive() {
    Set<Method> methods = EnumSet.range(Method.COEFFICIENT_TIGHTENING, Method.CUTS);
    long cuts = 0;
    long reduced = 0;
    for (long seed = 11; seed < Long.getLong("farkas.tries", 60); seed++) {
      IntegerProgram program = Models.mixed(seed);
      SolveContext.Builder context =
          Doors.separator(
              node -> {
                assertMeetsTheUsersRows(node);
                offerRoundings(node);
              });
      Solved solved = Solved.with(methods, program, context.nodeLimit(300));
      cuts += solved.statistics().count("home_made_cuts");
      reduced += solved.statistics().count("home_made_cuts") * solved.uses(Method.SUBSTITUTION);
    }
    assertTrue(cuts > 0 && reduced > 0);
  }

  @Test
  void aGuessInTheUsersColumnsBecomesThePoint() {
    SolveContext.Builder context =
        Doors.heuristic(
            node -> {
              assertTrue(Double.isNaN(node.best(0)));
              double[] guess = new double[7];
              guess[column(node, "b1")] = 0.9;
              guess[column(node, "b3")] = 1;
              assertTrue(node.offer(guess));
              assertEquals(0, node.best(column(node, "b6")));
              assertFalse(node.offer(guess));
              return false;
            });
    Solved solved = Solved.with(Set.of(Method.SUBSTITUTION), CYCLE, context.nodeLimit(0));
    assertEquals(Optional.of(BigFraction.of(-6)), solved.best());
    assertEquals(1, solved.statistics().count("home_made_points"));
  }

  @Test
  void aFixingPropagatesAndIsUndone() {
    SolveContext.Builder context =
        Doors.heuristic(
            node -> {
              assertTrue(node.fix(column(node, "b2"), 1));
              assertEquals(0, node.upper(column(node, "b3")));
              assertTrue(node.fix(column(node, "b3"), 1));
              assertEquals(0, node.lower(column(node, "b3")));
              node.unfix();
              assertEquals(1, node.upper(column(node, "b3")));
              node.fix(column(node, "b4"), 0);
              node.fix(column(node, "b5"), 0);
              node.fix(column(node, "b1"), 0);
              return false;
            });
    Solved solved = Solved.with(Set.of(), CYCLE, context);
    assertEquals("-6", solved.answer());
    assertEquals(1, solved.statistics().count("home_made_tries"));
  }

  @Test
  void aHeuristicThatThrowsOnTheOtherThreadIsNamed() {
    Thread solving = Thread.currentThread();
    SolveContext.Builder context =
        Doors.heuristic(
            node -> Thread.currentThread().equals(solving) || node.offer(new double[1]));
    PluginException fault =
        fault(Set.of(Method.HEURISTIC_THREAD), Models.assignment(2, 60, 8), context);
    assertTrue(fault.getMessage().contains("the guess has 1 values"), fault.getMessage());
    Solved.assertNoThreadSearches();
  }

  @Test
  void aRuleDecidesTheTreeAndMayPass() {
    IntegerProgram program = Models.knapsacks(3, 25, 5, 1);
    Solved usual = Solved.only(program);
    Solved passing = Solved.with(Set.of(), program, Doors.rule(node -> BranchingRule.PASS));
    Solved first = Solved.with(Set.of(), program, Doors.rule(node -> node.fractional()[0]));
    assertEquals(usual.statistics().counts(), passing.statistics().counts());
    assertEquals(usual.answer(), first.answer());
    assertTrue(first.nodes() > usual.nodes());
  }

  @Test
  void aRuleThatChoosesAWholeColumnIsNamed() {
    String message = fault(Set.of(), CYCLE, Doors.rule(node -> column(node, "b7"))).getMessage();
    assertTrue(message.endsWith("the column 'b7' is not fractional"), message);
    fault(Set.of(), CYCLE, Doors.rule(node -> 99));
  }
}
