package dev.farkas.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

class FaultyPluginsTest {
  @ParameterizedTest
  @CsvSource({
    "DropsDuals, findsPlantedOptima, leans on",
    "GivesUpOnRays, provesThatThereIsNoOptimum, expected unbounded",
    "GivesUpOnRays, agreesWithVertexEnumeration, expected unbounded",
    "NeedsSteering, provesItsAnswer, steering off",
    "TrustsItsStart, startsAnywhere, the point puts",
    "KeepsState, repeatsItself, the repeated counts",
    "NeverStops, honoursCancellation, was cancelled",
    "StopsAtTheOrigin, stopsCleanly, the point puts",
    "OverstatesItsForm, takesTheFormsItDeclares, STALLED",
    "RoundsToDoubles, provesItsAnswer, row",
    "AnswersZero, provesBothSides, y is zero",
    "NeverDecides, decidesSomething, decides neither",
    "NeverDecides, honoursCancellation, was cancelled",
    "ClaimsToBeComplete, provesDegenerateCones, claims to be complete",
    "SuggestsTooLittle, suggestsInShape, suggested 1 values",
    "BadlyNamed, hasAnIdAndADescription, My Oracle",
    "ForgetsToMapBack, provesItsAnswer, another program",
    "UnderstatesItsOutput, provesItsAnswer, declares SYSTEM",
    "TakesStopsForInfeasible, mapsStopsBack, no contradiction"
  })
  void theContractNamesTheFault(String plugin, String property, String complaint)
      throws ClassNotFoundException {
    String message = failure(Class.forName(Faulty.class.getName() + "$" + plugin), property);
    assertTrue(message.contains(complaint), message);
  }

  @Test
  void aFailingProgramShrinks() {
    String message = failure(Faulty.DropsDualsAndShrinks.class, "findsPlantedOptima");
    assertTrue(
        message.contains("r0") && !message.contains("r1") && !message.contains("x2"), message);
  }

  private static String failure(Class<?> contract, String property) {
    Method method =
        Arrays.stream(contract.getMethods())
            .filter(candidate -> candidate.getName().equals(property))
            .findFirst()
            .orElseThrow();
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectMethod(contract, method))
                .configurationParameter("jqwik.database", "")
                .configurationParameter("jqwik.reporting.usejunitplatform", "true")
                .build(),
            listener);
    assertEquals(1, listener.getSummary().getTestsFailedCount());
    return listener.getSummary().getFailures().get(0).getException().getMessage();
  }
}
