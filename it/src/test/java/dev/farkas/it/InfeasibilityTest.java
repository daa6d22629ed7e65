package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Bounded;
import dev.farkas.api.Constraint;
import dev.farkas.api.End;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Repair;
import dev.farkas.api.SparseVector;
import dev.farkas.api.Start;
import dev.farkas.api.StoppedException;
import dev.farkas.api.Variable;
import dev.farkas.api.Verifier;
import dev.farkas.engine.Farkas;
import dev.farkas.engine.Pipeline;
import dev.farkas.formats.ModelReader;
import dev.farkas.testkit.Programs;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Minimal conflicts and repairs. */
class InfeasibilityTest {
  @Provide
  Arbitrary<Outcome> infeasible() {
    Programs programs = Programs.upTo(12, 6);
    return Arbitraries.oneOf(
            List.of(programs.infeasible(), programs.mixed(), programs.huge(), programs.empty()))
        .filter(Outcome.Infeasible.class::isInstance);
  }

  @Property(seed = "1", tries = 200)
  void droppingAnyEndOfAMinimalConflictMakesItFeasible(
      @ForAll("infeasible") Outcome known, @ForAll boolean sparse) {
    Pipeline pipeline = Pipeline.builder().solver(sparse ? "simplex" : "auto").build();
    requireMinimal(pipeline.minimalConflict((Outcome.Infeasible) known), known.program());
  }

  @ParameterizedTest
  @CsvSource({"galenet, 2", "klein1, 51", "box1, 8", "refinery, 60"})
  void netlibConflictsAreMinimalAndShort(String name, int mostRows) throws IOException {
    LinearProgram program =
        ModelReader.standard().read(Repository.sharedData("infeasible").resolve(name + ".mps.gz"));
    Outcome.Infeasible minimal = Farkas.minimalConflict((Outcome.Infeasible) Farkas.solve(program));
    requireMinimal(minimal, program);
    assertTrue(
        minimal.conflict().rows().size() <= mostRows, minimal.conflict().rows().size() + " rows");
  }

  private static void requireMinimal(Outcome.Infeasible minimal, LinearProgram program) {
    assertTrue(Verifier.accepts(program, minimal));
    List<End> ends =
        Stream.concat(minimal.conflict().rows().stream(), minimal.conflict().bounds().stream())
            .toList();
    assertInstanceOf(Outcome.Infeasible.class, Farkas.solve(only(program, ends)));
    for (End dropped : ends) {
      assertInstanceOf(
          Outcome.Optimal.class,
          Farkas.solve(only(program, ends.stream().filter(end -> !end.equals(dropped)).toList())),
          dropped.toString());
    }
  }

  private static LinearProgram only(LinearProgram program, List<End> ends) {
    ProgramBuilder lp = program.toBuilder();
    program.rows().forEach(row -> lp.constraintNamed(row.name()).within(Interval.FREE));
    program.columns().forEach(column -> lp.variableNamed(column.name()).within(Interval.FREE));
    for (End end : ends) {
      Bounded<?> line =
          end.isSide() ? lp.constraintNamed(end.name()) : lp.variableNamed(end.name());
      if (end.isLower()) {
        line.atLeast(end.value());
      } else {
        line.atMost(end.value());
      }
    }
    return lp.minimize().build();
  }

  /** The other formulation has a row for each end, and no part in common with the engine's. */
  @Property(seed = "2", tries = 150)
  void aRepairIsFeasibleAndNoSmallerOneExists(@ForAll("infeasible") Outcome known) {
    LinearProgram program = known.program();
    Repair repair = Farkas.repair(program);
    assertTrue(
        repair.outcome() instanceof Outcome.Optimal
            || repair.outcome() instanceof Outcome.Unbounded);
    ProgramBuilder lp = LinearProgram.builder();
    program.columns().forEach(column -> lp.variable("x" + column.index()));
    program.rows().forEach(row -> soften(lp, "r" + row.index(), row.coefficients(), row.sides()));
    program
        .columns()
        .forEach(
            column ->
                soften(
                    lp,
                    "b" + column.index(),
                    SparseVector.builder().add(column.index(), BigFraction.ONE).build(),
                    column.bounds()));
    assertEquals(((Outcome.Optimal) Farkas.solve(lp.build())).objective(), repair.total());
    RationalVector point = Start.from(repair.outcome()).orElseThrow().pointFor(program);
    assertEquals(repair.moves(), program.violationsAt(point));
  }

  private static void soften(ProgramBuilder lp, String name, SparseVector terms, Interval ends) {
    ends.lower()
        .ifPresent(
            end -> lp.constraint(name + "l").plus(terms).plus(move(lp, name + "l")).atLeast(end));
    ends.upper()
        .ifPresent(
            end -> lp.constraint(name + "u").plus(terms).minus(move(lp, name + "u")).atMost(end));
  }

  private static Variable move(ProgramBuilder lp, String name) {
    Variable move = lp.variable(name).atLeast(0);
    lp.objective().plus(move);
    return move;
  }

  @Test
  void transportProblemsThatBalanceOnlyInDoublesSolveInOneCall() {
    int infeasible = 0;
    for (int seed = 0; seed < 100; seed++) {
      LinearProgram program = transport(new Random(seed));
      if (Farkas.solve(program) instanceof Outcome.Infeasible proof) {
        infeasible++;
        assertTrue(proof.conflict().isWithinRounding());
      }
      Repair repair = Farkas.repair(program);
      assertInstanceOf(Outcome.Optimal.class, repair.outcome());
      assertTrue(repair.total().doubleValue() < 1e-12);
    }
    assertTrue(infeasible > 90, infeasible + " infeasible");
  }

  private static LinearProgram transport(Random random) {
    double[] supply = random.doubles(6, 1, 100).toArray();
    double[] shares = random.doubles(8, 1, 2).toArray();
    ProgramBuilder lp = LinearProgram.builder();
    for (int j = 0; j < shares.length; j++) {
      lp.constraint("to" + j)
          .equalTo(
              BigDecimal.valueOf(
                  Arrays.stream(supply).sum() * shares[j] / Arrays.stream(shares).sum()));
    }
    for (int i = 0; i < supply.length; i++) {
      Constraint from = lp.constraint("from" + i).equalTo(BigDecimal.valueOf(supply[i]));
      for (int j = 0; j < shares.length; j++) {
        Variable flow = lp.variable(i + "-" + j).atLeast(0);
        from.plus(flow);
        lp.constraintNamed("to" + j).plus(flow);
        lp.objective().plus(BigDecimal.valueOf(random.nextDouble()), flow);
      }
    }
    return lp.build();
  }

  @Test
  void aStopEndsEither() {
    LinearProgram program = transport(new Random(1));
    Pipeline cancelled = Pipeline.builder().cancelWhen(() -> true).build();
    assertInstanceOf(Outcome.Stopped.class, cancelled.repair(program).outcome());
    Outcome.Infeasible proof = (Outcome.Infeasible) Farkas.solve(program);
    assertThrows(StoppedException.class, () -> cancelled.minimalConflict(proof));
  }
}
