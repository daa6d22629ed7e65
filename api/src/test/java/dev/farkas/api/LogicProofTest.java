package dev.farkas.api;

import static dev.farkas.api.trusted.Draws.terms;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.internal.logic.LazyRowsFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/**
 * Tries to cheat the rules for indicators and lazy rows. About: maximise x, which is at most 2 if b
 * is 1, and from 0 to 3 if b is 0.
 */
class LogicProofTest {
  private static final SparseVector B = terms(1);
  private static final SparseVector OTHER = terms(0, 1);
  private static final SparseVector X = terms(0, 0, 1);
  private static final String NO_VALUE = "needs the value of its binary";

  private final IntegerProgramBuilder ip = IntegerProgram.builder();
  private final Variable b = ip.binary("b");
  private final Variable other = ip.binary("other");
  private final Variable x = ip.variable("x");
  private final IntegerProgram program = program();
  private final IntegerProof proof = new IntegerProof(program);
  private final Fact on = proof.assume(atLeast(B, 1));
  private final Fact off = proof.assume(atMost(B, 0));

  private IntegerProgram program() {
    ip.indicator("on", b, true).plus(x).atMost(2);
    ip.indicator("off", b, false).plus(x).between(0, 3);
    return ip.maximize(x).build();
  }

  private static Inequality atLeast(SparseVector terms, double side) {
    return Inequality.atLeast(terms, BigFraction.from(side));
  }

  private static Inequality atMost(SparseVector terms, double side) {
    return Inequality.atMost(terms, BigFraction.from(side));
  }

  private static RationalVector at(long value) {
    return RationalVector.of(0, 0, value);
  }

  private static void rejects(String why, Executable step) {
    String message = assertThrows(IllegalArgumentException.class, step).getMessage();
    assertTrue(message.contains(why), message);
  }

  private Fact costBound(int indicator, Fact value) {
    Fact side = proof.indicator(indicator, false, value).orElseThrow();
    return proof.combine(atLeast(proof.cost(), -3), new Combination().plus(-1, side));
  }

  @Test
  void anIndicatorGivesItsSidesUnderItsValue() {
    assertEquals(atMost(X, 2), proof.indicator(0, false, on).orElseThrow().claim());
    assertEquals(Optional.empty(), proof.indicator(0, true, on));
    assertEquals(atLeast(X, 0), proof.indicator(1, true, off).orElseThrow().claim());
    assertTrue(proof.indicator(0, false, proof.assume(atLeast(B, 2))).isPresent());
    assertTrue(proof.indicator(1, false, proof.assume(atMost(B, -1))).isPresent());
    proof.conclude(
        proof.join(atLeast(proof.cost(), -3), costBound(0, on), on, costBound(1, off), off));
    assertEquals(Optional.empty(), proof.objection(new IntegerOutcome.Optimal(program, at(3))));
  }

  @Test
  void nothingElseStandsInForThatValue() {
    for (Inequality claim :
        List.of(
            atLeast(B, 0),
            atLeast(B, 0.999),
            atMost(B, 1),
            atMost(B, 0.001),
            atLeast(OTHER, 1),
            atMost(OTHER, 0),
            atLeast(terms(2), 1),
            atLeast(terms(-1), 1),
            atMost(terms(-1), 0),
            atLeast(terms(1, 1), 1),
            atMost(terms(1, -1), 0),
            atMost(terms(), 0))) {
      rejects("'on' " + NO_VALUE, () -> proof.indicator(0, false, proof.assume(claim)));
      rejects("'off' " + NO_VALUE, () -> proof.indicator(1, false, proof.assume(claim)));
    }
    rejects(NO_VALUE, () -> proof.indicator(0, false, off));
    rejects(NO_VALUE, () -> proof.indicator(1, false, on));
    rejects(NO_VALUE, () -> proof.indicator(0, false, proof.bound(0, false).orElseThrow()));
    rejects("another proof", () -> new IntegerProof(program).indicator(0, false, on));
    assertThrows(IndexOutOfBoundsException.class, () -> proof.side(0, false));
  }

  @Test
  void itsRowRestsOnTheBranchUntilThatIsJoined() {
    Fact bound = costBound(0, on);
    rejects("rests on an assumption", () -> proof.conclude(bound));
    rejects("rests on an assumption", () -> proof.unconditional(bound));
    Fact twice = proof.join(bound.claim(), bound, on, bound, off);
    rejects("rests on an assumption", () -> proof.conclude(twice));
    Fact up = proof.assume(atLeast(OTHER, 1));
    Fact down = proof.assume(atMost(OTHER, 0));
    Fact elsewhere = proof.join(bound.claim(), bound, up, costBound(1, off), down);
    rejects("rests on an assumption", () -> proof.conclude(elsewhere));
  }

  /** Returns the program with the lazy row x ≤ 1, whose callback notes each x that it sees. */
  private IntegerProgram capped(List<Integer> seen) {
    return ip.lazyRows(
            point -> {
              seen.add(point.value(x).intValue());
              if (point.approximate(x) > 1) {
                point.constraint("cap").plus(x).atMost(1);
                point.constraint("again").plus(x).atMost(1);
              }
            })
        .build();
  }

  @Test
  void aPointCountsOnlyOnceTheCallbackHasPassedIt() {
    List<Integer> seen = new ArrayList<>();
    IntegerProgram lazy = capped(seen);
    IntegerOutcome stop =
        new IntegerOutcome.Stopped(
            lazy, IntegerOutcome.Reason.GAP, "", Optional.of(at(2)), Optional.empty());
    for (IntegerOutcome claim : List.of(stop, new IntegerOutcome.Optimal(lazy, at(2)))) {
      assertEquals(
          Optional.of("the point breaks a lazy row"), new IntegerProof(lazy).objection(claim));
    }
    seen.clear();
    IntegerProof checked = new IntegerProof(lazy);
    rejects("the indicator 'off'", () -> checked.solution(at(4)));
    rejects("the indicator 'off'", () -> checked.brokenLazySides(at(4)));
    for (long value : new long[] {3, 3, 2}) {
      rejects("breaks a lazy row", () -> checked.solution(at(value)));
    }
    rejects("needs a solution", checked::cutoff);
    assertEquals(List.of(), checked.brokenLazySides(at(1)));
    checked.solution(at(1));
    checked.solution(at(0));
    assertEquals(List.of(3, 1, 0), seen);
  }

  @Test
  void aRevealedRowIsAFactAndIsListedOnce() {
    IntegerProgram lazy = capped(new ArrayList<>());
    IntegerProof checked = new IntegerProof(lazy);
    List<Fact> broken = checked.brokenLazySides(at(3));
    assertEquals(checked.lazySides(), broken);
    assertEquals(List.of(atMost(X, 1)), broken.stream().map(Fact::claim).toList());
    assertEquals(-2, broken.get(0).index());
    checked.conclude(
        checked.combine(atLeast(checked.cost(), -1), new Combination().plus(-1, broken.get(0))));
    assertEquals(Optional.empty(), checked.objection(new IntegerOutcome.Optimal(lazy, at(1))));
    assertEquals(
        List.of(new Row(0, "cap_1", X, Interval.atMost(BigFraction.ONE))), checked.lazyRows());
  }

  @Test
  void aLowerSideCutsOffJustWhatIsBelowIt() {
    IntegerProof checked =
        new IntegerProof(
            ip.lazyRows(point -> point.constraint("floor").plus(x).atLeast(2)).build());
    assertEquals(1, checked.brokenLazySides(at(1)).size());
    assertEquals(List.of(), checked.brokenLazySides(at(2)));
    assertEquals(List.of(), checked.brokenLazySides(at(3)));
  }

  @Test
  void noRayIsBelievedBesideLazyRows() {
    IntegerProgram open = ip.minimize(x).build();
    IntegerProgram lazy = ip.lazyRows(point -> {}).build();
    RationalVector point = RationalVector.of(1, 0, 0);
    assertEquals(
        Optional.empty(),
        new IntegerProof(open).objection(new IntegerOutcome.Unbounded(open, point, at(-1))));
    assertEquals(
        Optional.of("a lazy row may end the ray"),
        new IntegerProof(lazy).objection(new IntegerOutcome.Unbounded(lazy, point, at(-1))));
  }

  @Test
  void aRowThatCutsOffTheBestPointEndsTheProofForGood() {
    IntegerProgram lazy =
        ip.lazyRows(
                new LazyRows() {
                  @Override
                  public void check(Candidate point) {}

                  @Override
                  public void separate(Candidate relaxed) {
                    relaxed.constraint("late").plus(x).atMost(relaxed.value("x"));
                  }
                })
            .build();
    IntegerProof checked = new IntegerProof(lazy);
    checked.solution(at(2));
    checked.separateLazyRows(new double[] {0, 0, 2});
    LazyRowsFailure failure =
        assertThrows(LazyRowsFailure.class, () -> checked.separateLazyRows(new double[] {0, 0, 1}));
    assertEquals(
        "the lazy row 'late' cuts off a point that has passed the check",
        failure.getCause().getMessage());
    for (Executable goOn :
        List.<Executable>of(
            () -> checked.outcome(IntegerOutcome.Reason.STALLED, ""),
            () -> checked.objection(new IntegerOutcome.Optimal(lazy, at(2))),
            () -> checked.solution(at(0)))) {
      assertSame(failure, assertThrows(LazyRowsFailure.class, goOn));
    }
  }

  @Test
  void aCandidateHasOnlyTheUsersColumnsAndLastsOneCall() {
    List<Candidate> kept = new ArrayList<>();
    ip.sos1("set", other, x).lazyRows(kept::add);
    Reformulation reformulation = ip.build().reformulation();
    new IntegerProof(reformulation.program()).solution(reformulation.extend(at(1)));
    String extra = reformulation.program().relaxation().columns().get(3).name();
    rejects(extra, () -> kept.get(0).value(extra));
    assertThrows(IllegalStateException.class, () -> kept.get(0).constraint("late"));
    ip.lazyRows(point -> point.constraint("wide").plus(terms(0, 0, 0, 1)));
    IntegerProof checked = new IntegerProof(ip.build().reformulation().program());
    LazyRowsFailure failure =
        assertThrows(LazyRowsFailure.class, () -> checked.solution(reformulation.extend(at(1))));
    assertTrue(failure.getMessage().contains("there are 3 variables"), failure.getMessage());
  }
}
