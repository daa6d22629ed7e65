package dev.farkas.ojalgo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Column;
import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.engine.Pipeline;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.State;

class FarkasIntegrationTest {
  private final ExpressionsBasedModel model = new ExpressionsBasedModel();
  private FarkasIntegration farkas;

  @BeforeEach
  void install() {
    farkas = FarkasIntegration.install();
  }

  @AfterEach
  void uninstall() {
    FarkasIntegration.uninstall();
  }

  private Outcome.Optimal optimum() {
    return assertInstanceOf(Outcome.Optimal.class, farkas.outcome(model));
  }

  private static Map<String, Double> multipliers(Optimisation.Result result) {
    Map<String, Double> byEnd = new HashMap<>();
    result
        .getMatchedMultipliers()
        .forEach(
            entry ->
                byEnd.put(
                    entry.getKey().getKey().getName() + " " + entry.getKey().getValue(),
                    entry.doubleValue()));
    return byEnd;
  }

  /** ojAlgo's presolve would fix x at 0.333..., and nothing exact would be left to solve. */
  @Test
  void aResultIsRoundedAndItsOutcomeExact() {
    var x = model.addVariable("x").weight(0.1);
    var y = model.addVariable("y").lower(0).weight(1);
    model.addExpression("third").set(x, 3).level(1);
    model.addExpression("cap").set(x, 1).set(y, 7).upper(1);
    Optimisation.Result result = model.maximise();
    assertEquals(State.OPTIMAL, result.getState());
    assertEquals(9.0 / 70, result.getValue(), 1e-13);
    assertEquals(1.0 / 3, x.getValue().doubleValue(), 1e-13);
    assertEquals(BigFraction.of(9, 70), optimum().objective());
    assertEquals(BigFraction.of(1, 7), optimum().dual("cap"));
    assertSame(optimum(), optimum());
  }

  @ParameterizedTest
  @EnumSource(Optimisation.Sense.class)
  void multipliersAreThoseOfOjAlgosOwnSimplex(Optimisation.Sense sense) {
    int sign = sense == Optimisation.Sense.MIN ? 1 : -1;
    var x = model.addVariable("x").lower(0).weight(3 * sign);
    var y = model.addVariable("y").lower(0).weight(-5 * sign);
    var z = model.addVariable("z").lower(0).weight(7 * sign);
    var w = model.addVariable("w").lower(1).upper(9).weight(2 * sign);
    model.addExpression("least").set(x, 200).set(y, -100).lower(300);
    model.addExpression("most").set(y, 1).set(z, 1).upper(10);
    model.addExpression("just").set(z, 2).set(w, 1).level(6);
    Map<String, Double> ours = multipliers(sense.solve(model));
    ExpressionsBasedModel.clearIntegrations();
    Map<String, Double> theirs = multipliers(sense.solve(model));
    assertEquals(3, theirs.size());
    theirs.forEach((end, value) -> assertEquals(value, ours.get(end), 1e-12, end));
    assertEquals(6.5, ours.get("z LOWER"), 1e-12);
    assertEquals(0, ours.get("w UPPER"));
  }

  @Test
  void aQuadraticObjectiveIsTheWeightedSumOfItsExpressions() {
    var x = model.addVariable("x").weight(-3);
    var y = model.addVariable("y").weight(-2);
    model.addExpression("square").set(x, x, 2).set(y, y, 2).set(x, y, 2).weight(0.5);
    model.addExpression("cap").set(x, 1).set(y, 1).upper(1);
    Optimisation.Result result = model.minimise();
    assertEquals(BigFraction.of(-2), optimum().objective());
    assertEquals(-2, result.getValue(), 1e-13);
    assertEquals(1, multipliers(result).get("cap UPPER"), 1e-13);
    assertTrue(
        assertThrows(IllegalArgumentException.class, model::maximise)
            .getMessage()
            .contains("concave"));
  }

  @Test
  void everyStatusHasItsState() {
    var x = model.addVariable("x").lower(0).weight(1);
    var y = model.addVariable("y").lower(0);
    Expression gap = model.addExpression("gap").set(x, 1).set(y, -1).upper(1);
    assertEquals(State.UNBOUNDED, model.maximise().getState());
    assertInstanceOf(Outcome.Unbounded.class, farkas.outcome(model));
    gap.set(y, 1).upper(new BigDecimal("-1e-30"));
    assertEquals(State.INFEASIBLE, model.maximise().getState());
    assertInstanceOf(Outcome.Infeasible.class, farkas.outcome(model));
    model.options.time_abort = 0;
    assertEquals(State.FAILED, model.maximise().getState());
    assertInstanceOf(Outcome.Stopped.class, farkas.outcome(model));
  }

  @Test
  void anOutcomeIsNeverThatOfAnEarlierModel() {
    var x = model.addVariable("x").lower(0).upper(5).weight(2);
    model.maximise();
    x.upper(4);
    assertEquals(BigFraction.of(8), optimum().objective());
    x.lower(6);
    assertEquals(State.INFEASIBLE, model.maximise().getState());
    assertInstanceOf(Outcome.Infeasible.class, farkas.outcome(model));
  }

  @Test
  void namesMayRepeatOrBeEmpty() {
    for (String name : List.of("x", "x", "", "x#1")) {
      model.addVariable(name).lower(1).weight(1);
    }
    LinearProgram program = FarkasIntegration.program(model, Optimisation.Sense.MIN);
    assertEquals(
        List.of("x", "x#1", "#2", "x#1#3"), program.columns().stream().map(Column::name).toList());
  }

  @Test
  void anIntegerModelHasAnIntegerOutcome() {
    var x = model.addVariable("x").lower(0).integer().weight(1);
    model.addExpression("cap").set(x, 2).upper(7);
    var open = model.addVariable("open").binary().weight(-1);
    model.addExpression("only").set(x, 1).set(open, -1e9).upper(0);
    assertEquals(2, model.maximise().getValue());
    assertEquals(Optimisation.State.OPTIMAL, model.maximise(farkas).getState());
    assertEquals(
        BigFraction.ONE, ((IntegerOutcome.Optimal) farkas.integerOutcome(model)).value("open"));
    model.getExpression("cap").level(5);
    assertEquals(Optimisation.State.INFEASIBLE, model.maximise().getState());
    assertInstanceOf(IntegerOutcome.Infeasible.class, farkas.integerOutcome(model));
    model.addExpression("curve").set(x, x, -1).weight(1);
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> farkas.outcome(model))
            .getMessage()
            .contains("'x' is an integer"));
    assertThrows(IllegalArgumentException.class, () -> model.maximise(farkas));
    model.relax();
    assertTrue(farkas.isCapable(model));
    model.addExpression("ball").set(x, x, 1).upper(4);
    assertFalse(farkas.isCapable(model));
  }

  @Test
  void theLastInstalledPipelineRunsUntilItIsUninstalled() {
    List<String> ran = new ArrayList<>();
    FarkasIntegration.install(Pipeline.builder().solver("slidejump").onStart(ran::add).build());
    var x = model.addVariable("x").lower(0).weight(1);
    var y = model.addVariable("y").lower(0).weight(1);
    model.addExpression("cap").set(x, 2).set(y, 3).upper(7);
    model.maximise();
    FarkasIntegration.uninstall();
    assertEquals(3.5, model.maximise().getValue(), 1e-9);
    assertEquals(List.of("slidejump"), ran);
  }
}
