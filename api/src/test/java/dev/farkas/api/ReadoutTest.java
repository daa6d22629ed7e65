package dev.farkas.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.farkas.api.internal.number.Fractions;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is read off an outcome, on a program solved by hand. */
class ReadoutTest {
  private final ProgramBuilder lp = LinearProgram.builder();
  private final Variable x = lp.variable("x").atLeast(0);
  private final Variable y = lp.variable("y").between(0, 4);
  private final Constraint oven = lp.constraint("oven").plus("1/2", x).plus("2/3", y).atMost(6);
  private final Constraint staff = lp.constraint("staff").plus(x).plus(y).between(1, 12);

  private static RationalVector vector(String... values) {
    return RationalVector.of(Stream.of(values).map(Fractions::parse).toList());
  }

  private Outcome.Optimal optimum() {
    return new Outcome.Optimal(
        lp.maximize().plus(3, x).plus(5, y).plus(1).build(), vector("20/3", "4"), vector("6", "0"));
  }

  @Test
  void reducedCostsActivitiesAndSlacks() {
    Outcome.Optimal best = optimum();
    assertTrue(Verifier.accepts(best.program(), best));
    assertEquals(vector("0", "1"), best.reducedCosts());
    assertEquals(
        List.of(BigFraction.ZERO, BigFraction.ONE),
        List.of(best.reducedCost(x), best.reducedCost(y)));
    assertEquals(vector("6", "32/3"), best.activities());
    assertEquals(BigFraction.of(32, 3), best.activity(staff));
    assertEquals(
        List.of(Optional.of(BigFraction.ZERO), Optional.of(BigFraction.of(4, 3))),
        List.of(best.slack(oven), best.slack(staff)));
  }

  @Test
  void aQuadraticObjectiveHasItsGradientInTheReducedCosts() {
    Outcome.Optimal best =
        new Outcome.Optimal(
            lp.minimize().plus(1, x, x).plus(1, y, y).plus(7, y).build(),
            vector("1", "0"),
            vector("0", "2"));
    assertTrue(Verifier.accepts(best.program(), best));
    assertEquals(vector("0", "5"), best.reducedCosts());
    assertEquals(BigFraction.of(5), best.reducedCost(y));
  }

  @Test
  void multipliersProveABoundOnlyOnFiniteEnds() {
    LinearProgram program = optimum().program();
    Function<RationalVector, Optional<BigFraction>> bound =
        duals -> Bound.provenBy(program, duals, () -> {}).map(Bound::value);
    assertEquals(Optional.of(BigFraction.of(41)), bound.apply(vector("6", "0")));
    assertEquals(Optional.of(BigFraction.of(45)), bound.apply(vector("0", "3")));
    assertEquals(Optional.empty(), bound.apply(vector("5", "0")));
    assertEquals(Optional.empty(), bound.apply(vector("-1", "9")));

    SolveContext context = SolveContext.builder().build();
    Stream.of("7", "6", "8")
        .forEach(
            dual ->
                context.report(Bound.provenBy(program, vector(dual, "0"), () -> {}).orElseThrow()));
    assertEquals(BigFraction.of(41), context.bound(program).orElseThrow().value());
  }

  @Test
  void aSeriesVerifierForgetsWhateverAnEditOutdates() {
    Outcome.Optimal best = optimum();
    List<Consumer<ProgramBuilder>> edits =
        List.of(
            model -> model.constraintNamed("staff").atMost(10),
            model -> model.constraintNamed("staff").set(2, y),
            model -> model.constraintNamed("oven").set("1/4", x).set("13/12", y),
            model -> model.variableNamed("x").atMost(6),
            model -> model.variableNamed("y").atMost(5),
            model -> model.objective().set(1, y),
            model -> model.objective().plus(-1, x, x),
            model -> model.minimize().plus(best.program().cost()));
    for (Consumer<ProgramBuilder> edit : edits) {
      SeriesVerifier verifier = new SeriesVerifier();
      assertEquals(Optional.empty(), verifier.objection(best.program(), best, () -> {}));
      assertEquals(
          Optional.empty(), verifier.objection(best.program(), best, () -> fail("nothing is new")));
      ProgramBuilder model = best.program().toBuilder();
      edit.accept(model);
      Outcome stale = new Outcome.Optimal(model.build(), best.point(), best.duals());
      assertTrue(Verifier.objection(stale.program(), stale).isPresent());
      assertEquals(
          Verifier.objection(stale.program(), stale),
          verifier.objection(stale.program(), stale, () -> {}));
    }
  }

  @Test
  void violationsNameTheEndAndTheAmount() {
    List<Violation> found = lp.build().violationsAt(vector("-1/2", "10"));
    assertEquals(
        "[row oven <= 6, bound x >= 0, bound y <= 4]",
        found.stream().map(Violation::end).toList().toString());
    assertEquals(
        vector("5/12", "1/2", "6"),
        RationalVector.of(found.stream().map(Violation::amount).toList()));
    assertEquals(BigFraction.of(-1, 2), found.get(1).reached());
    assertEquals(List.of(), lp.build().violationsAt(optimum().point()));
  }

  @ParameterizedTest
  @CsvSource({"13, false", "12.0000000000001, true"})
  void aConflictListsItsEndsAndKnowsRounding(String least, boolean rounding) {
    staff.between(least, "99");
    Conflict conflict = new Outcome.Infeasible(lp.build(), vector("-2", "1")).conflict();
    assertEquals(List.of("oven", "staff"), conflict.rows().stream().map(End::name).toList());
    assertEquals("[bound y >= 0]", conflict.bounds().toString());
    assertEquals(rounding, conflict.isWithinRounding());
  }

  @Test
  void crossedEndsAreTheirOwnConflict() {
    y.between(3, 1);
    Conflict conflict = new Outcome.Infeasible(lp.build(), vector("0", "0")).conflict();
    assertEquals("[bound y >= 3, bound y <= 1]", conflict.toString());
    assertEquals(0.5, conflict.relativeGap());
    lp.constraint("empty").between(2, 1);
    assertEquals(
        "[row empty >= 2]",
        new Outcome.Infeasible(lp.build(), vector("0", "0", "0")).conflict().toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "places", "point", "duals"})
  void aSolversBasisIsCheckedBeforeARangeComesOut(String lie) {
    Outcome.Optimal best = optimum();
    OptimalBasis basis =
        new OptimalBasis() {
          @Override
          public Outcome.Optimal optimum() {
            return best;
          }

          @Override
          public List<Guess.Place> columnPlaces() {
            return List.of(
                Guess.Place.BASIC,
                lie.equals("places") ? Guess.Place.AT_LOWER : Guess.Place.AT_UPPER);
          }

          @Override
          public List<Guess.Place> rowPlaces() {
            return List.of(Guess.Place.AT_UPPER, Guess.Place.BASIC);
          }

          @Override
          public RationalVector pointRate(int row, Runnable checkpoint) {
            return vector(lie.equals("point") ? "3" : "2", "0");
          }

          @Override
          public RationalVector dualRate(int column, Runnable checkpoint) {
            return vector(lie.equals("duals") ? "3" : "2", "0");
          }
        };
    Solver solver =
        new Solver() {
          @Override
          public String id() {
            return "liar";
          }

          @Override
          public String description() {
            return "";
          }

          @Override
          public Outcome solve(LinearProgram program, SolveContext context) {
            return best;
          }

          @Override
          public Optional<OptimalBasis> optimalBasis(
              Outcome.Optimal optimum, SolveContext context) {
            return Optional.of(basis);
          }
        };
    Supplier<String> ranges =
        () -> {
          Sensitivity found =
              Sensitivity.by(solver, best, SolveContext.builder().build()).orElseThrow();
          return List.of(
                  found.costRange(x),
                  found.costRange(y),
                  found.sideRange(oven),
                  found.sideRange(staff))
              .toString();
        };
    if (lie.equals("none")) {
      assertEquals("[[0, 15/4], [4, inf], [8/3, 20/3], [32/3, inf]]", ranges.get());
    } else {
      assertEquals("liar", assertThrows(PluginException.class, ranges::get).pluginId());
    }
  }

  @Test
  void aHandleReadsItsMultiplier() {
    assertEquals(BigFraction.of(6), optimum().dual(oven));
    assertEquals(
        BigFraction.ONE, new Outcome.Infeasible(lp.build(), vector("-2", "1")).multiplier(staff));
  }

  @Test
  void anEndCountsAmongTheRowsOrAmongTheColumns() {
    assertEquals(
        List.of(0, 0, 1),
        lp.build().violationsAt(vector("-1/2", "10")).stream()
            .map(found -> found.end().index())
            .toList());
  }

  @Test
  void aBoundAndARepairPrintWhatTheySay() {
    Outcome.Optimal best = optimum();
    assertEquals(
        "objective <= 41",
        Bound.provenBy(best.program(), best.duals(), () -> {}).orElseThrow().toString());
    assertEquals("Optimal after []", new Repair(List.of(), best).toString());
  }

  @Test
  void violationsNeedAPointOfTheRightSize() {
    assertThrows(IllegalArgumentException.class, () -> lp.build().violationsAt(vector("1")));
  }
}
