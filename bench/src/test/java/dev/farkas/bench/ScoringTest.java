package dev.farkas.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ScoringTest {
  @Test
  void exactOptimaMustBeEqual() {
    assertTrue(Verdict.exactly("2/6").agrees(Verdict.exactly("1/3")));
    assertFalse(Verdict.exactly("1/3").agrees(Verdict.exactly("333333333333/1000000000000")));
    assertFalse(Verdict.exactly("0").agrees(Verdict.INFEASIBLE));
  }

  @Test
  void roundedOptimaMustBeClose() {
    assertTrue(Verdict.roughly("-3.3333333e+05").agrees(Verdict.exactly("-1000000/3")));
    assertTrue(Verdict.roughly("1e+20").agrees(Verdict.exactly("100000000000000000001")));
    assertFalse(Verdict.roughly("0.3333").agrees(Verdict.exactly("1/3")));
  }

  @Test
  void aMissCountsAsTheLimitAndASkipNotAtAll() {
    List<OwnRun> runs = List.of(run(0.1), run(0.7), run(5));
    List<Attempt> peer = List.of(answered(0.3), Attempt.OVER, Attempt.SKIPPED);
    String summary = new Comparison(runs, Map.of("peer", peer), 9.9).summary().toString();
    // The peer's mean is sqrt(0.4 * 10) - 0.1, and Farkas's on those two is sqrt(0.2 * 0.8) - 0.1.
    assertTrue(summary.contains("| peer | 1 of 2 | 1.90 | 0.158 | 0.333 |"), summary);
  }

  @Test
  void aCrashIsReportedAndNotTimed() {
    Attempt crash = new Child(true, 139, 0.01, "").attempt(Optional.empty());
    String summary =
        new Summary(
                List.of(answered(1), answered(9)),
                Map.of("peer", List.of(answered(2), crash)),
                60,
                1)
            .table()
            .toString();
    assertTrue(
        summary.contains("| peer | 1 of 1, and 1 crashed | 2.00 | 0.500 | 0.500 |"), summary);
    assertEquals(Attempt.FAILED, new Child(true, 1, 0.01, "").attempt(Optional.empty()));
    assertEquals(Attempt.OVER, new Child(false, 137, 60, "").attempt(Optional.empty()));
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
    return Attempt.of(Optional.of(Verdict.INFEASIBLE), seconds);
  }

  private static OwnRun run(double seconds) {
    Case subject = new Case(Path.of("a.mps"), Optional.empty());
    return new OwnRun(subject, 1, 1, answered(seconds), "", List.of());
  }
}
