package dev.farkas.ojalgo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Outcome;
import dev.farkas.engine.Pipeline;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation.Sense;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.Presolvers;
import org.ojalgo.optimisation.Variable;

class AsWrittenTest {
  private static final String PRESOLVED = "has presolved this model";
  private static final String ANY_SET = "addSpecialOrderedSet has been called";

  private final List<String> solves = new ArrayList<>();

  @AfterEach
  void restoreOjAlgo() {
    FarkasIntegration.uninstall();
    ExpressionsBasedModel.clearPresolvers();
    ExpressionsBasedModel.resetPresolvers();
  }

  private FarkasIntegration install() {
    return FarkasIntegration.install(Pipeline.builder().onStart(solves::add).build());
  }

  /** Infeasible, until presolve fixes both variables just above their bounds. */
  private static ExpressionsBasedModel square() {
    var model = new ExpressionsBasedModel();
    var x = model.addVariable("x").lower(0).upper(1).weight(1);
    var y = model.addVariable("y").lower(0).upper(1).weight(1);
    model.addExpression("far").set(x, 1).set(y, 1).lower(new BigDecimal("2.0000000000001"));
    return model;
  }

  /** Presolve gives both variables an upper bound, and marks nothing. */
  private static ExpressionsBasedModel triangle() {
    var model = new ExpressionsBasedModel();
    var x = model.addVariable("x").lower(0).weight(1);
    var y = model.addVariable("y").lower(0).weight(1);
    model.addExpression("cap").set(x, 2).set(y, 3).upper(7);
    return model;
  }

  private static ExpressionsBasedModel binaries(int... weights) {
    var model = new ExpressionsBasedModel();
    IntStream.of(weights).forEach(weight -> model.addVariable().binary().weight(weight));
    return model;
  }

  private static ExpressionsBasedModel withLinkedSet() {
    var model = binaries(3, 1, 3);
    var two = model.addExpression("two").upper(2);
    two.setLinearFactorsSimple(model.getVariables());
    model.addSpecialOrderedSet(model.getVariables(), 2, two);
    return model;
  }

  private static void assertRefused(String reason, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @Test
  void aSetInAnotherModelLeadsToNoFalseProof() {
    FarkasIntegration farkas = install();
    withLinkedSet();
    var model = square();
    model.minimise();
    assertRefused(ANY_SET, () -> farkas.outcome(model));
    ExpressionsBasedModel.clearPresolvers();
    assertRefused(PRESOLVED, () -> farkas.outcome(model));
    assertEquals(List.of(), solves);
    var anew = square();
    assertEquals(State.INFEASIBLE, anew.minimise().getState());
    assertInstanceOf(Outcome.Infeasible.class, farkas.outcome(anew));
  }

  @Test
  void noModelIsSolvedWithoutItsSet() {
    FarkasIntegration farkas = install();
    // ojAlgo keeps the first set only.
    for (var model : List.of(withLinkedSet(), withLinkedSet())) {
      assertRefused(ANY_SET, () -> FarkasIntegration.integerProgram(model, Sense.MAX));
      assertRefused(ANY_SET, () -> model.maximise(farkas));
      model.maximise();
      assertRefused(ANY_SET, () -> farkas.integerOutcome(model));
    }
    assertEquals(List.of(), solves);
  }

  @Test
  void aSetAddedAfterASolveVoidsItsOutcome() {
    FarkasIntegration farkas = install();
    var model = triangle();
    model.maximise();
    model.addSpecialOrderedSet(model.getVariables(), 1, model.getExpression("cap"));
    assertRefused(ANY_SET, () -> farkas.outcome(model));
  }

  @Test
  void installingKeepsASet() {
    var model = withLinkedSet();
    assertFalse(install().isCapable(model));
  }

  @Test
  void aSetOfBinariesOfAHigherTypeIsKnownByItsRow() {
    var model = binaries(3, 1, 3);
    model.addSpecialOrderedSet(model.getVariables(), 0, 3);
    ExpressionsBasedModel.clearPresolvers();
    assertRefused("is a special ordered set", () -> install().integerOutcome(model.copy()));
  }

  /** With the set as its only presolver, ojAlgo calls this model infeasible. */
  @Test
  void aModelWithALinkedSetGetsOjAlgosPresolversBack() {
    install();
    var model = binaries(10, 1, 10, 7, 1, 2);
    model.addExpression("r0").set(0, 4).set(3, 2).set(4, -1).level(2);
    model.addExpression("r1").set(1, 3).set(2, 6).set(3, -1).set(5, 2).upper(4.5);
    var two = model.addExpression("two").upper(2);
    two.setLinearFactorsSimple(model.getVariables());
    model.addSpecialOrderedSet(model.getVariables(), 2, two);
    assertEquals(9, model.maximise().getValue(), 1e-9);
  }

  @Test
  void presolversThatComeBackMakeFarkasDecline() {
    FarkasIntegration farkas = install();
    ExpressionsBasedModel.addPresolver(Presolvers.INTEGER);
    for (var model : List.of(square(), triangle())) {
      model.maximise();
      assertRefused(PRESOLVED, () -> farkas.outcome(model));
    }
    assertEquals(List.of(), solves);
    assertInstanceOf(Outcome.Infeasible.class, farkas.outcome(square()));
  }

  @Test
  void aModelSolvedBeforeInstallingIsDeclined() {
    var lone = new ExpressionsBasedModel();
    lone.addVariable("fixed at the end that suits one sense").lower(0).upper(1).weight(1);
    for (var model : List.of(square(), triangle(), lone)) {
      FarkasIntegration.uninstall();
      model.minimise();
      assertRefused(PRESOLVED, () -> FarkasIntegration.program(model, Sense.MAX));
      FarkasIntegration farkas = install();
      model.maximise();
      assertRefused(PRESOLVED, () -> farkas.outcome(model));
    }
    assertEquals(List.of(), solves);
  }

  @Test
  void simplifyingAndReducingArePresolve() {
    FarkasIntegration farkas = install();
    var model = square();
    var simplified = model.simplify();
    assertRefused(PRESOLVED, () -> farkas.outcome(model));
    assertRefused(PRESOLVED, () -> farkas.outcome(simplified));
    var twice = triangle();
    twice.addExpression("alike").set(0, 2).set(1, 3.00000000000001).upper(7);
    assertRefused(PRESOLVED, () -> farkas.outcome(twice.reduce()));
  }

  @Test
  void lookingAtAModelOrSolvingItsCopyIsNoPresolve() {
    var model = triangle();
    Variable fixed = model.addVariable("fixed").level(1);
    model.getExpression("cap").set(fixed, 1);
    assertEquals(2, model.getFreeVariables().size());
    model.copy().maximise();
    FarkasIntegration farkas = install();
    model.maximise();
    assertEquals(1, solves.size());
    Outcome outcome = farkas.outcome(model);
    FarkasIntegration.uninstall();
    assertSame(outcome, farkas.outcome(model));
    assertEquals(outcome.program(), FarkasIntegration.program(model, Sense.MAX));
  }

  @Test
  void behaviourShowsPresolveAndSetsWhereFieldsAreClosed() {
    AsWritten closed = new AsWritten(new PublicEvidence());
    var before = square();
    assertEquals(Optional.empty(), closed.doubt(before));
    before.minimise();
    install();
    assertTrue(closed.doubt(before).orElseThrow().contains(PRESOLVED));
    var model = triangle();
    model.maximise();
    assertEquals(Optional.empty(), closed.doubt(model));
    withLinkedSet();
    model.maximise();
    assertTrue(closed.doubt(model).orElseThrow().contains(ANY_SET));
    ExpressionsBasedModel.clearPresolvers();
    assertTrue(closed.doubt(model).orElseThrow().contains(PRESOLVED));
  }
}
