package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Bounded;
import dev.farkas.api.Constraint;
import dev.farkas.api.Guess;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Objective;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Sense;
import dev.farkas.api.Statistics;
import dev.farkas.api.Sum;
import dev.farkas.api.Variable;
import dev.farkas.engine.Farkas;
import dev.farkas.engine.Pipeline;
import dev.farkas.engine.Result;
import dev.farkas.engine.Session;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.state.Action;
import net.jqwik.api.state.ActionChain;
import net.jqwik.api.state.Transformer;
import org.apache.commons.numbers.fraction.BigFraction;

/** Sessions against fresh solves of a model that is kept apart from the builder. */
class SessionTest {
  private static final Arbitrary<Integer> PICK = Arbitraries.integers().between(0, 99);
  private static final Arbitrary<BigFraction> NUMBER =
      Combinators.combine(Arbitraries.integers().between(-6, 9), Arbitraries.of(1, 1, 1, 2, 7))
          .as(BigFraction::of);
  private static final Arbitrary<Interval> ENDS =
      Combinators.combine(PICK, NUMBER, NUMBER)
          .as(
              (kind, a, b) ->
                  switch (kind % 12) {
                    case 0 -> Interval.FREE;
                    case 1 -> Interval.exactly(a);
                    case 2 -> Interval.between(a, b);
                    case 3, 4 -> Interval.atLeast(a.abs().negate());
                    case 5, 6, 7 -> Interval.atMost(a);
                    default -> Interval.between(a.subtract(5), a.add(b.abs()));
                  });
  private static final String COST = "cost";

  /** A session, with its handles and a plain record of what they should hold. */
  static final class Twins {
    final ProgramBuilder lp = LinearProgram.builder();
    final List<Variable> variables = new ArrayList<>();
    final List<Constraint> constraints = new ArrayList<>();
    final Map<String, Interval> ends = new HashMap<>();
    final Map<String, BigFraction> entries = new HashMap<>();
    final Session session;
    Sense sense = Sense.MINIMIZE;
    int names;
    int checkpointsLeft = Integer.MAX_VALUE;

    Twins(String solver) {
      session =
          Pipeline.builder()
              .solver(solver)
              .cancelWhen(() -> checkpointsLeft-- <= 0)
              .build()
              .session(lp);
    }

    void addColumn(Interval bounds, int seed) {
      Variable added = lp.variable("x" + names++).within(bounds);
      variables.add(added);
      ends.put(added.name(), bounds);
      Random random = new Random(seed);
      IntStream.rangeClosed(0, constraints.size())
          .forEach(i -> set(i, variables.size() - 1, BigFraction.of(random.nextInt(-2, 4))));
    }

    void addRow(Interval sides, int seed) {
      Constraint added = lp.constraint("r" + names++).within(sides);
      constraints.add(added);
      ends.put(added.name(), sides);
      Random random = new Random(seed);
      IntStream.range(0, variables.size())
          .forEach(j -> set(constraints.size() - 1, j, BigFraction.of(random.nextInt(-2, 4))));
    }

    /** The row after the last is the objective. */
    void set(int row, int column, BigFraction value) {
      if (!variables.isEmpty()) {
        int i = row % (constraints.size() + 1);
        Variable variable = variables.get(column % variables.size());
        Sum<?> sum = i == constraints.size() ? lp.objective() : constraints.get(i);
        sum.set(value, variable);
        entries.put((i == constraints.size() ? COST : sum) + " " + variable, value);
      }
    }

    void confine(List<? extends Bounded<?>> lines, int pick, Interval interval) {
      if (!lines.isEmpty()) {
        ends.put(lines.get(pick % lines.size()).within(interval).toString(), interval);
      }
    }

    void remove(int pick) {
      if (pick % 2 == 0 && !variables.isEmpty()) {
        lp.remove(variables.remove(pick / 2 % variables.size()));
      }
      if (pick % 2 == 1 && !constraints.isEmpty()) {
        lp.remove(constraints.remove(pick / 2 % constraints.size()));
      }
    }

    void turn() {
      sense = sense == Sense.MINIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE;
      Objective objective = lp.optimize(sense);
      variables.forEach(variable -> objective.plus(entries.get(COST + " " + variable), variable));
    }

    void stopAfter(int checkpoints) {
      checkpointsLeft = checkpoints;
      session.solve();
      checkpointsLeft = Integer.MAX_VALUE;
    }

    void compare() {
      ProgramBuilder fresh = LinearProgram.builder();
      Objective objective = fresh.optimize(sense);
      constraints.forEach(row -> fresh.constraint(row.name()).within(ends.get(row.name())));
      for (Variable old : variables) {
        Variable variable = fresh.variable(old.name()).within(ends.get(old.name()));
        objective.plus(entries.get(COST + " " + old), variable);
        constraints.forEach(
            row -> fresh.constraintNamed(row.name()).plus(entries.get(row + " " + old), variable));
      }
      Outcome outcome = session.solve().outcome();
      assertEquals(fresh.build(), outcome.program());
      assertEquals(Answers.verdict(Farkas.solve(fresh.build())), Answers.verdict(outcome));
    }
  }

  private static Action.Independent<Twins> action(String name, BiConsumer<Twins, Draw> edit) {
    return () ->
        Combinators.combine(PICK, PICK, NUMBER, ENDS)
            .as(Draw::new)
            .map(draw -> Transformer.mutate(name + " " + draw, twins -> edit.accept(twins, draw)));
  }

  private record Draw(int first, int second, BigFraction number, Interval ends) {}

  @Provide
  Arbitrary<ActionChain<Twins>> edits() {
    return Arbitraries.of("simplex", "simplex", "concurrent", "auto", "barrier")
        .flatMap(
            solver ->
                ActionChain.startWith(() -> new Twins(solver))
                    .withAction(
                        3,
                        action(
                            "add column", (twins, draw) -> twins.addColumn(draw.ends, draw.first)))
                    .withAction(
                        2, action("add row", (twins, draw) -> twins.addRow(draw.ends, draw.first)))
                    .withAction(
                        3,
                        action(
                            "bounds",
                            (twins, draw) -> twins.confine(twins.variables, draw.first, draw.ends)))
                    .withAction(
                        3,
                        action(
                            "sides",
                            (twins, draw) ->
                                twins.confine(twins.constraints, draw.first, draw.ends)))
                    .withAction(
                        2,
                        action(
                            "coefficient",
                            (twins, draw) -> twins.set(draw.first, draw.second, draw.number)))
                    .withAction(
                        2,
                        action(
                            "cost",
                            (twins, draw) ->
                                twins.set(twins.constraints.size(), draw.second, draw.number)))
                    .withAction(2, action("remove", (twins, draw) -> twins.remove(draw.first)))
                    .withAction(1, action("turn", (twins, draw) -> twins.turn()))
                    .withAction(1, action("stop", (twins, draw) -> twins.stopAfter(draw.first / 3)))
                    .withAction(10, action("solve", (twins, draw) -> twins.compare()))
                    .withMaxTransformations(80));
  }

  @Property(seed = "1", tries = 120)
  void anySeriesOfEditsGivesTheAnswersOfFreshSolves(@ForAll("edits") ActionChain<Twins> chain) {
    chain.run().compare();
  }

  @Example
  void aSessionGoesOnFromItsBasisAlsoAfterAnInfeasibleAnswer() {
    Session session =
        Pipeline.builder().preprocessors().build().session(Answers.packing(40, 1).toBuilder());
    Result cold = session.solve();
    assertEquals(0, session.solve().statistics().count(Statistics.PIVOTS));
    Constraint row = session.model().constraintNamed("r0");
    Interval sides = row.interval();
    row.atMost(-1);
    assertInstanceOf(Outcome.Infeasible.class, session.solve().outcome());
    row.within(sides);
    Result again = session.solve();
    assertEquals(Answers.verdict(cold.outcome()), Answers.verdict(again.outcome()));
    assertTrue(
        again.statistics().count(Statistics.PIVOTS) < cold.statistics().count(Statistics.PIVOTS),
        again + " against " + cold);
  }

  @Example
  void anOptimumInDoublesIsAGoodStart() {
    LinearProgram program = Answers.packing(200, 2);
    Pipeline pipeline = Pipeline.builder().solver("simplex").build();
    Result cold = pipeline.solve(program);
    Guess rounded = Guess.none().withPoint(((Outcome.Optimal) cold.outcome()).point().toDoubles());
    for (Result warm :
        List.of(
            pipeline.solve(program, rounded.toStart(program).orElseThrow()),
            pipeline.certify(program, rounded))) {
      assertEquals(Answers.verdict(cold.outcome()), Answers.verdict(warm.outcome()));
      assertTrue(
          10 * warm.statistics().count(Statistics.PIVOTS)
              <= cold.statistics().count(Statistics.PIVOTS),
          warm + " against " + cold);
    }
  }

  @Example
  void aQuadraticObjectiveMayComeAndGo() {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x").between(-3, 5);
    Session session = Farkas.session(lp);
    lp.minimize(x);
    assertEquals("-3", Answers.verdict(session.solve().outcome()));
    lp.objective().plus(1, x, x);
    assertEquals(BigFraction.of(-1, 4).toString(), Answers.verdict(session.solve().outcome()));
    lp.maximize(x);
    assertEquals("5", Answers.verdict(session.solve().outcome()));
  }
}
