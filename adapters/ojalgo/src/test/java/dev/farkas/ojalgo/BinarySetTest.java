package dev.farkas.ojalgo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.SpecialOrderedSet;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation.Sense;
import org.ojalgo.optimisation.Variable;

/** Special ordered sets through the real ojAlgo. */
class BinarySetTest {
  private static final int SIZE = 7;

  private final Logger log = Logger.getLogger(FarkasIntegration.class.getName());
  private final List<String> warnings = new ArrayList<>();
  private final FarkasIntegration farkas = FarkasIntegration.install();

  @BeforeEach
  void listen() {
    log.setFilter(
        entry -> {
          warnings.add(entry.getMessage());
          return false;
        });
  }

  @AfterEach
  void restoreOjAlgo() {
    log.setFilter(null);
    FarkasIntegration.uninstall();
    ExpressionsBasedModel.clearPresolvers();
    ExpressionsBasedModel.resetPresolvers();
  }

  /** The best two are no neighbours, so the optimum is 5 and not 7. */
  private static ExpressionsBasedModel shifts(String... names) {
    var model = new ExpressionsBasedModel();
    for (int j = 0; j < 3; j++) {
      model
          .addVariable(names.length == 0 ? "x" + j : names[j])
          .binary()
          .weight(j == 1 ? 1 : 3 + j / 2);
    }
    model.addSpecialOrderedSet(model.getVariables(), 0, 2);
    return model;
  }

  private double proven(ExpressionsBasedModel model) {
    return ((IntegerOutcome.Optimal) farkas.integerOutcome(model)).objective().doubleValue();
  }

  private static void assertRefused(String reason, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(reason), message);
  }

  private boolean hasWarned(String words) {
    return warnings.stream().anyMatch(warning -> warning.contains(words));
  }

  @Test
  void severalSetsInAnyOrderAgreeWithEnumeration() {
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      var model = new ExpressionsBasedModel();
      int[] weights = random.ints(SIZE, -3, 10).toArray();
      IntStream.of(weights).forEach(weight -> model.addVariable().binary().weight(weight));
      IntStream points = IntStream.range(0, 1 << SIZE);
      for (int set = 0; set < 2; set++) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, SIZE).boxed().toList());
        Collections.shuffle(order, random);
        List<Integer> members = order.subList(0, 3 + random.nextInt(3));
        int least = random.nextInt(2);
        int most = 1 + random.nextInt(2);
        List<Variable> variables = members.stream().map(model.getVariables()::get).toList();
        model.addSpecialOrderedSet(variables, least, most);
        points = points.filter(point -> meets(point, members, least, most));
      }
      int best =
          points
              .map(point -> IntStream.range(0, SIZE).map(j -> (point >> j & 1) * weights[j]).sum())
              .max()
              .orElseThrow();
      ExpressionsBasedModel.clearPresolvers();
      assertEquals(best, model.maximise().getValue());
      assertEquals(best, proven(model));
    }
    assertEquals(List.of(), warnings);
  }

  private static boolean meets(int point, List<Integer> members, int least, int most) {
    int[] on =
        IntStream.range(0, members.size())
            .filter(k -> (point >> members.get(k) & 1) == 1)
            .toArray();
    return on.length >= least && (on.length == 0 || on[on.length - 1] - on[0] < most);
  }

  @Test
  void aSetIsProvenUnderThePresolveThatItSwitchesOn() {
    for (var model : List.of(shifts(), shifts())) {
      model.addExpression("pair").set(0, 3).set(1, 3).upper(7);
      assertEquals(5, model.maximise().getValue());
      assertEquals(5, proven(model));
    }
    assertEquals(2, warnings.size());
    assertTrue(hasWarned("linked to an expression"));
  }

  @Test
  void aModelThatPresolveMayHaveRoundedKeepsItsSetsButHasNoOutcome() {
    var model = shifts();
    model.addExpression("single").set(model.addVariable("y").lower(0).weight(3), 3).upper(1);
    assertEquals(6, model.maximise().getValue(), 1e-9);
    assertTrue(hasWarned("there is no exact outcome"));
    assertRefused("has presolved this model", () -> farkas.integerOutcome(model));
  }

  @Test
  void norHasOneThatIsEditedAfterPresolve() {
    var model = shifts();
    var y = model.addVariable("y").lower(0).weight(1);
    model.addExpression("pair").set(0, 1).set(y, 1).upper(2);
    assertEquals(7, model.maximise().getValue());
    assertEquals(7, proven(model));
    model.getExpression("pair").upper(9);
    model.maximise();
    assertRefused("has presolved this model", () -> farkas.integerOutcome(model));
  }

  @Test
  void theOrderIsReadWhateverTheNamesAndValues() {
    var model = new ExpressionsBasedModel();
    var first = model.addVariable("a, b [1]").binary();
    var second = model.addVariable("a").binary().weight(-0.25);
    var third = model.addVariable("a: (x)").binary().weight(2);
    third.setValue(1);
    model.addSpecialOrderedSet(List.of(third, first, second), 1, 2);
    assertEquals(
        List.of(new SpecialOrderedSet("set0", 2, List.of(2, 0, 1))),
        FarkasIntegration.integerProgram(model.copy(), Sense.MIN).sets());
  }

  @Test
  void anOrderThatIsInDoubtIsRefusedAndWarnedOf() {
    for (var model : List.of(shifts("a", "b", "a"), shifts("a", "a (3)", "c"))) {
      warnings.clear();
      assertRefused("members of different names", () -> farkas.integerOutcome(model));
      assertFalse(farkas.isCapable(model));
      assertTrue(hasWarned("ojAlgo ignores the order"));
    }
    var relaxed = shifts();
    relaxed.relax();
    assertRefused("is a special ordered set", () -> farkas.outcome(relaxed));
  }

  @Test
  void aLinkedSetBesideThemIsRefusedIfOjAlgoHasKeptIt() {
    var model = new ExpressionsBasedModel();
    List<Variable> members = List.of(model.addVariable().binary(), model.addVariable().binary());
    model.addSpecialOrderedSet(members, 1, model.addExpression().set(0, 1).upper(1));
    model.addSpecialOrderedSet(members, 0, 2);
    assertRefused("linked to an expression cannot be read", () -> farkas.integerOutcome(model));
  }

  /** The manual says so. Should ojAlgo come to keep these, the adapter must take them. */
  @Test
  void ojAlgosReaderLeavesNoTraceOfASetOrASemiContinuousBound() {
    String columns =
        """
        NAME          PLAN
        ROWS
         N  COST
        COLUMNS
            X         COST               1.0
            Y         COST               1.0
        BOUNDS
         LO BND       X                  2.0
        """;
    String logic = " SC BND       X                  5.0\nSOS\n S1 SOS\n    X  1\n    Y  2\n";
    assertEquals(
        FarkasIntegration.program(
            parse(columns + " UP BND       X                  5.0\n"), Sense.MIN),
        FarkasIntegration.program(parse(columns + logic), Sense.MIN));
  }

  private static ExpressionsBasedModel parse(String text) {
    return ExpressionsBasedModel.parse(
        new ByteArrayInputStream((text + "ENDATA\n").getBytes(StandardCharsets.UTF_8)),
        ExpressionsBasedModel.FileFormat.MPS);
  }
}
