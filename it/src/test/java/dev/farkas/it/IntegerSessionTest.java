package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import dev.farkas.api.Constraint;
import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Variable;
import dev.farkas.engine.Farkas;
import dev.farkas.engine.Goal;
import dev.farkas.engine.IntegerResult;
import dev.farkas.engine.IntegerSession;
import dev.farkas.engine.Pipeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

/** Sessions on an integer builder, and objectives in order of priority. */
class IntegerSessionTest {
  private final IntegerProgramBuilder ip = IntegerProgram.builder();
  private final Variable loaves = ip.integer("loaves").between(0, 20);
  private final Variable cakes = ip.integer("cakes").between(0, 20);
  private final Constraint oven = ip.constraint("oven").plus(2, loaves).plus(3, cakes).atMost(25);

  private static String best(IntegerResult result) {
    return assertInstanceOf(IntegerOutcome.Optimal.class, result.outcome()).objective().toString();
  }

  private static List<String> best(List<IntegerResult> results) {
    return results.stream().map(IntegerSessionTest::best).toList();
  }

  @Example
  void theLastPointIsTheFirstOfTheNextSolve() {
    List<String> seen = new ArrayList<>();
    IntegerSession session =
        Pipeline.builder()
            .onInterim(now -> now.feasiblePoint().ifPresent(point -> seen.add(point.toString())))
            .build()
            .session(ip);
    ip.maximize().plus(3, loaves).plus(5, cakes);
    RationalVector first = session.solve().outcome().feasiblePoint().orElseThrow();
    seen.clear();
    oven.atMost(40);
    ip.maximize(loaves, ip.binary("bun"));
    IntegerResult second = session.solve();
    assertEquals(
        RationalVector.of(List.of(first.get(0), first.get(1), BigFraction.ZERO)).toString(),
        seen.get(0));
    assertEquals("21", best(second));
    assertEquals(List.of(), second.warnings());
  }

  @Example
  void aPointThatNoLongerHoldsIsRepairedAndOutlastsAnInfeasibleEdit() {
    IntegerSession session = Farkas.session(ip);
    Variable spare = ip.binary("spare");
    ip.maximize().plus(3, loaves).plus(5, cakes);
    assertEquals("41", best(session.solve()));
    ip.remove(spare);
    oven.atMost(-1);
    assertInstanceOf(IntegerOutcome.Infeasible.class, session.solve().outcome());
    oven.atMost(20);
    IntegerResult repaired = session.solve();
    assertEquals("33", best(repaired));
    assertEquals(List.of("the start was repaired: it breaks the row 'oven'"), repaired.warnings());
  }

  @Example
  void eachGoalIsHeldExactlyOrWithinItsSlack() {
    Pipeline pipeline = Pipeline.builder().build();
    Goal most = Goal.maximize(sum -> sum.plus(loaves).plus(100));
    Goal sweet = Goal.maximize(cakes);
    assertEquals(List.of("112", "0"), best(pipeline.solveInOrder(ip.build(), most, sweet)));
    Goal loose = most.withSlack(BigFraction.of(1));
    assertEquals(List.of("112", "1"), best(pipeline.solveInOrder(ip.build(), loose, sweet)));
    Goal looser = loose.withRelativeSlack(BigFraction.of(4, 112));
    assertEquals(
        List.of("112", "3", "8"),
        best(Farkas.session(ip).solveInOrder(looser, sweet, Goal.minimize(loaves))));
    assertEquals(1, ip.build().relaxation().rows().size());
  }

  @Property(tries = 40, seed = "1")
  void goalsInOrderAreTheLeastOfAllPointsInThatOrder(@ForAll long seed) {
    Random random = new Random(seed);
    int[][] costs = {random.ints(2, -2, 3).toArray(), random.ints(2, -2, 3).toArray()};
    int slack = random.nextInt(3);
    List<int[]> points = new ArrayList<>();
    for (int x = 0; x <= 20; x++) {
      for (int y = 0; 2 * x + 3 * y <= 25; y++) {
        points.add(new int[] {x, y});
      }
    }
    List<Goal> goals = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (int[] cost : costs) {
      goals.add(
          Goal.minimize(sum -> sum.plus(cost[0], loaves).plus(cost[1], cakes))
              .withSlack(BigFraction.of(slack)));
      ToIntFunction<int[]> value = point -> cost[0] * point[0] + cost[1] * point[1];
      int least = points.stream().mapToInt(value).min().orElseThrow();
      points.removeIf(point -> value.applyAsInt(point) > least + slack);
      expected.add(Integer.toString(least));
    }
    assertEquals(expected, best(Farkas.session(ip).solveInOrder(goals.toArray(Goal[]::new))));
  }

  @Example
  void theListEndsWithAGoalThatIsNotReached() {
    Variable debt = ip.integer("debt");
    List<IntegerResult> results =
        Farkas.session(ip)
            .solveInOrder(Goal.maximize(loaves), Goal.minimize(debt), Goal.maximize(cakes));
    assertEquals(2, results.size());
    assertInstanceOf(IntegerOutcome.Unbounded.class, results.get(1).outcome());
  }

  @Example
  void lazyRowsAndLogicHoldForEveryGoal() {
    ip.sos1("either", loaves, cakes)
        .lazyRows(point -> point.constraint("shelf").plus(cakes).atMost(6));
    assertEquals(
        List.of("6", "0"),
        best(Farkas.session(ip).solveInOrder(Goal.maximize(cakes), Goal.maximize(loaves))));
  }

  @Example
  void badGoalsAreRefusedBeforeAnySolve() {
    Pipeline pipeline = Pipeline.builder().onStart(solver -> fail("a solve began")).build();
    Goal foreign = Goal.minimize(IntegerProgram.builder().binary("other"));
    assertThrows(
        IllegalArgumentException.class,
        () -> pipeline.solveInOrder(ip.build(), Goal.maximize(cakes), foreign));
    assertThrows(IllegalArgumentException.class, () -> pipeline.solveInOrder(ip.build()));
    assertThrows(IllegalArgumentException.class, () -> foreign.withSlack(BigFraction.of(-1)));
  }
}
