package dev.farkas.bench.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.bench.peers.TimedProcess;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ScoringTest {
  @Test
  void exactOptimaMustBeEqual() {
    assertTrue(Conclusion.exactly("2/6").agrees(Conclusion.exactly("1/3")));
    assertFalse(Conclusion.exactly("1/3").agrees(Conclusion.exactly("333333333333/1000000000000")));
    assertFalse(Conclusion.exactly("0").agrees(Conclusion.INFEASIBLE));
  }

  @Test
  void roundedOptimaMustBeClose() {
    assertTrue(Conclusion.roughly("-3.3333333e+05").agrees(Conclusion.exactly("-1000000/3")));
    assertTrue(Conclusion.roughly("1e+20").agrees(Conclusion.exactly("100000000000000000001")));
    assertFalse(Conclusion.roughly("0.3333").agrees(Conclusion.exactly("1/3")));
  }

  @Test
  void aMissCountsAsTheLimitAndASkipNotAtAll() {
    List<Attempt> own = List.of(answered(0.1), answered(0.7), answered(5));
    List<Attempt> peer = List.of(answered(0.3), Attempt.OVER, Attempt.SKIPPED);
    String summary = new Comparison(own, Map.of("peer", peer), 9.9, 0.1).table().markdown();
    // The peer's mean is sqrt(0.4 * 10) - 0.1, and Farkas's on those two is sqrt(0.2 * 0.8) - 0.1.
    assertTrue(summary.contains("| peer | 1 of 2 | 1.90 | 0.158 | 0.333 |"), summary);
  }

  @Test
  void aCrashIsReportedAndNotTimed() {
    Attempt crash = new TimedProcess(true, 139, 0.01, "").attempt(Optional.empty());
    String summary =
        new Comparison(
                List.of(answered(1), answered(9)),
                Map.of("peer", List.of(answered(2), crash)),
                60,
                1)
            .table()
            .markdown();
    assertTrue(
        summary.contains("| peer | 1 of 1, and 1 crashed | 2.00 | 0.500 | 0.500 |"), summary);
    assertEquals(Attempt.FAILED, new TimedProcess(true, 1, 0.01, "").attempt(Optional.empty()));
    assertEquals(Attempt.OVER, new TimedProcess(false, 137, 60, "").attempt(Optional.empty()));
  }

  @Test
  void theBetterOfTwoMethodsIsTheQuickerRightOne() {
    assertEquals(answered(2), answered(3).orBetter(answered(2)));
    assertEquals(answered(2), answered(2).orBetter(answered(3)));
    assertEquals(answered(3), answered(3).orBetter(Attempt.OVER));
    assertEquals(answered(3), Attempt.OVER.orBetter(answered(3)));
    assertEquals(Attempt.OVER, Attempt.OVER.orBetter(Attempt.CRASHED));
  }

  private static Attempt answered(double seconds) {
    return Attempt.of(Optional.of(Conclusion.INFEASIBLE), seconds);
  }
}
