package dev.farkas.solver.branch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Candidate;
import dev.farkas.api.Constraint;
import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProgramBuilder;
import dev.farkas.api.Interval;
import dev.farkas.api.LazyRows;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Variable;
import dev.farkas.solver.branch.method.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Indicators with no big M and lazy rows, in searches too long for enumeration. */
class HiddenRowsTest {
  /**
   * Drops the fewest of some random inequalities in free columns, so that the rest can be met. With
   * a box the indicators have big Ms, and one that is wide enough changes no answer.
   */
  private static IntegerProgram outliers(long seed, int rows, boolean hasBox) {
    Random random = new Random(seed);
    var ip = IntegerProgram.builder();
    List<Variable> point = List.of(ip.variable("u"), ip.variable("v"), ip.variable("w"));
    for (int i = 0; i < rows; i++) {
      Variable dropped = ip.binary("drop" + i);
      ip.objective().plus(1 + random.nextInt(3), dropped);
      Constraint row = ip.indicator("row" + i, dropped, false).atMost(random.nextInt(7) - 5);
      point.forEach(x -> row.plus(random.nextInt(7) - 3, x));
    }
    point.stream().filter(x -> hasBox).forEach(x -> x.between(-1000, 1000));
    return ip.build().reformulation().program();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void branchingOnIndicatorsAgreesWithTheirBigMs(long seed) {
    IntegerProgram open = outliers(seed, 30, false);
    IntegerProgram boxed = outliers(seed, 30, true);
    assertTrue(open.indicators().size() > 25);
    assertEquals(List.of(), boxed.indicators());
    Solved solved = Solved.fully(open);
    assertEquals(Solved.fully(boxed).answer(), solved.answer());
    assertTrue(solved.nodes() > 0);
    assertTrue(solved.uses(Method.RELAXATION_CONFLICTS) > 0);
  }

  @Test
  void aSecondThreadOnTheTreeKnowsTheIndicators() {
    Set<Method> methods = EnumSet.allOf(Method.class);
    methods.remove(Method.HEURISTIC_THREAD);
    Solved solved = Solved.with(methods, outliers(4, 36, false), SolveContext.builder());
    assertTrue(solved.uses(Method.SHARED_TREE) > 0);
    assertEquals(Solved.fully(outliers(4, 36, true)).answer(), solved.answer());
  }

  /** Only the cutoff bounds a flow, since it may go round and round. */
  @Test
  void theFirstPointGivesIndicatorsTheBigMsThatCutsNeed() {
    Random random = new Random(1);
    var ip = IntegerProgram.builder();
    int size = 14;
    List<Constraint> nodes =
        IntStream.range(0, size)
            .mapToObj(v -> ip.constraint("node" + v).equalTo(v == 0 ? 1 - size : 1))
            .toList();
    for (int arc = 0; arc < 3 * size; arc++) {
      Variable flow = ip.variable("flow" + arc).atLeast(0);
      Variable open = ip.binary("open" + arc);
      ip.objective().plus("0.3", flow).plus(20 + random.nextInt(60), open);
      ip.indicator("shut" + arc, open, false).plus(flow).atMost(0);
      nodes.get(arc % size).minus(flow);
      nodes.get((arc + 1 + arc / size * random.nextInt(6)) % size).plus(flow);
    }
    IntegerProgram program = ip.build().reformulation().program();
    assertEquals(3 * size, program.indicators().size());
    Set<Method> once = EnumSet.complementOf(EnumSet.of(Method.RESTARTS));
    Solved branching = Solved.with(once, program, SolveContext.builder());
    Solved restarting = Solved.fully(program);
    assertEquals(branching.answer(), restarting.answer());
    assertTrue(restarting.uses(Method.NETWORK_CUTS) > 0);
    assertTrue(restarting.nodes() < branching.nodes());
  }

  /** Returns a program whose rows from some index on are lazy. */
  private static IntegerProgram hiding(IntegerProgram stated, int from) {
    LinearProgram linear = stated.relaxation();
    List<Row> hidden = linear.rows().subList(from, linear.rows().size());
    IntegerProgramBuilder ip = stated.toBuilder();
    hidden.forEach(row -> ip.remove(ip.constraintNamed(row.name())));
    return ip.lazyRows(
            point -> {
              RationalVector values =
                  RationalVector.of(
                      linear.columns().stream().map(x -> point.value(x.name())).toList());
              hidden.stream()
                  .filter(row -> !isWithin(row.coefficients().dot(values), row.sides()))
                  .limit(2)
                  .forEach(
                      row ->
                          point
                              .constraint(row.name())
                              .plus(row.coefficients())
                              .within(row.sides()));
            })
        .build();
  }

  private static boolean isWithin(BigFraction value, Interval sides) {
    return sides.lower().stream().allMatch(end -> end.compareTo(value) <= 0)
        && sides.upper().stream().allMatch(end -> end.compareTo(value) >= 0);
  }

  @Test
  void lazyRowsGiveTheAnswerOfStatedOnes() {
    List<IntegerProgram> programs =
        new ArrayList<>(
            List.of(Models.cover(1, 60, 40, 4), Models.jobShop(1, 3), new CutModels(1).lots(12)));
    LongStream.range(11, 40).mapToObj(Models::mixed).forEach(programs::add);
    for (IntegerProgram stated : programs) {
      String answer = Solved.fully(stated).answer();
      Solved lazy = Solved.fully(hiding(stated, stated.relaxation().rows().size() / 3));
      assertEquals(
          answer.equals("Unbounded") ? "Stopped" : answer, lazy.answer(), stated::toString);
    }
  }

  /** Each edge of a dense graph is a row, so a dive that knew only the root's would break some. */
  @Test
  void aDiveAsksForLazyRowsOnItsWay() {
    Random random = new Random(1);
    var ip = IntegerProgram.builder();
    List<Variable> items = IntStream.range(0, 40).mapToObj(j -> ip.binary("x" + j)).toList();
    items.forEach(item -> ip.objective().minus(10 + random.nextInt(5), item));
    LazyRows clashes =
        new LazyRows() {
          @Override
          public void check(Candidate point) {
            separate(point);
          }

          @Override
          public void separate(Candidate point) {
            for (int pair = 0; pair < 40 * 40; pair++) {
              Variable one = items.get(pair / 40);
              Variable other = items.get(pair % 40);
              if (pair / 40 < pair % 40
                  && pair % 3 == 0
                  && point.approximate(one) + point.approximate(other) > 1.01) {
                point.constraint("clash").plus(one).plus(other).atMost(1);
                return;
              }
            }
          }
        };
    IntegerProgram program = ip.lazyRows(clashes).build();
    Solved solved =
        Solved.with(Set.of(Method.DIVING), program, SolveContext.builder().nodeLimit(0));
    assertTrue(solved.points(Method.DIVING) > 0);
  }

  @Test
  void aLazyRowEndsARay() {
    assertEquals("-7", Solved.fully(hiding(Models.of("- i1", "2 i1 <= 15"), 0)).answer());
  }

  @Test
  void aRayThatNoLazyRowSeemsToEndIsNoAnswer() {
    IntegerOutcome outcome = Solved.fully(hiding(Models.of("- i1", "i1 >= 3"), 0)).outcome();
    IntegerOutcome.Stopped stop = assertInstanceOf(IntegerOutcome.Stopped.class, outcome);
    assertTrue(stop.message().endsWith("bound the variables"), stop.message());
    assertTrue(stop.point().isPresent());
  }

  @Test
  void aLazyRowMayBeTooLongForDoubles() {
    String big = BigInteger.TWO.pow(400).toString();
    String next = BigInteger.TWO.pow(400).add(BigInteger.ONE).toString();
    IntegerProgram stated = Models.of("- 2 b1 - 3 b2", big + " b1 + " + next + " b2 <= " + big);
    assertEquals("-2", Solved.fully(hiding(stated, 0)).answer());
  }

  @Test
  void heuristicsTakeTurnsWithTheTreeOnTheSolvingThread() {
    IntegerProgram stated = Models.assignment(2, 60, 8);
    IntegerProgram lazy = hiding(stated, stated.relaxation().rows().size() - 2);
    Set<Thread> threads = new HashSet<>();
    SolveContext.Builder context =
        Doors.heuristic(node -> threads.add(Thread.currentThread()) || node.goesOn(1));
    Solved solved = Solved.with(Set.of(), lazy, context.nodeLimit(20_000));
    assertTrue(solved.statistics().count("home_made_tries") > 1);
    assertEquals(Set.of(Thread.currentThread()), threads);
  }
}
