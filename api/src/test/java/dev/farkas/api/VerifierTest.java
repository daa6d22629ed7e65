package dev.farkas.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.internal.number.Fractions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each table begins with sound certificates and then corrupts them; "ok" means accepted. */
class VerifierTest {
  private final ProgramBuilder lp = LinearProgram.builder();
  private final Variable x = lp.variable("x").atLeast(0);
  private final Variable y = lp.variable("y");

  @ParameterizedTest
  @CsvSource({
    "MINIMIZE, 2/5 1/5, 2/5 3/5 0, ok",
    "MAXIMIZE, 2/5 1/5, -2/5 -3/5 0, ok",
    "MAXIMIZE, 2/5 1/5, 2/5 3/5 0, dual of row 'a' leans on its upper end",
    "MINIMIZE, 2/5 1/5, -2/5 -3/5 0, dual of row 'a' leans on its upper end",
    "MINIMIZE, 2/5 1/5, 0 0 0, reduced cost of column 'x' leans on its lower end",
    "MINIMIZE, 2/5 1/5, 1/2 0 0, reduced cost of column 'y'",
    "MINIMIZE, 2/5 1/5, 2/5 3/5 1e-400, dual of row 'free'",
    "MINIMIZE, 0 1, 2/5 3/5 0, dual of row 'b' leans on its lower end",
    "MINIMIZE, 2/5 0.19999999999999999999999, 2/5 3/5 0, row 'a' below",
    "MINIMIZE, 2/5 9, 2/5 3/5 0, row 'b' above",
    "MINIMIZE, -1 3, 2/5 3/5 0, column 'x' below",
    "MINIMIZE, 2/5, 2/5 3/5 0, the point has 1 entries",
    "MINIMIZE, 2/5 1/5, 2/5 3/5, the duals have 2 entries"
  })
  void optimal(Sense sense, String point, String duals, String verdict) {
    lp.constraint("a").plus(2, x).plus(y).atLeast(1);
    lp.constraint("b").plus("1/3", x).plus(y).atLeast("1/3").atMost(5);
    lp.constraint("free").plus(x);
    LinearProgram program = lp.optimize(sense).plus(sense.sign(), x).plus(sense.sign(), y).build();
    check(verdict, new Outcome.Optimal(program, vector(point), vector(duals)));
  }

  @Test
  void aCheckpointCanAbandonTheCheck() {
    lp.constraint("a").plus(x).atLeast(0);
    LinearProgram program = lp.build();
    Outcome outcome = new Outcome.Optimal(program, vector("0 0"), vector("0"));
    SolveContext over = SolveContext.builder().cancelWhen(() -> true).build();
    assertThrows(
        StoppedException.class, () -> Verifier.objection(program, outcome, over::checkpoint));
  }

  @ParameterizedTest
  @CsvSource({
    "1/2 1/2, 3/2, ok",
    "1/2 1/2, 1/2, reduced cost of column 'x'",
    "0 1, 1, reduced cost of column 'y'"
  })
  void quadraticOptimal(String point, String duals, String verdict) {
    lp.constraint("a").plus(x).plus(y).atLeast(1);
    lp.minimize(x, y).plus("1/2", x, x).plus("1/2", y, y);
    check(verdict, new Outcome.Optimal(lp.build(), vector(point), vector(duals)));
  }

  @ParameterizedTest
  @CsvSource({
    "1/2 -1 0, ok",
    "5 -10 0, ok",
    "0 0 0, no contradiction",
    "0 -1 1, no contradiction",
    "1/4 -1 1/2, ok",
    "-1/2 1 0, infinite end of row 'a'",
    "1/2 -1.0000000000000000000001 0, infinite end of column 'y'",
    "1 0 -2, infinite end of row 'c'",
    "1/2 -1, the multipliers have 2 entries"
  })
  void infeasible(String farkas, String verdict) {
    lp.constraint("a").plus(2, y).atLeast(3);
    lp.constraint("b").plus("1/3", x).plus(y).atMost(1);
    lp.constraint("c").plus(y).atLeast(1);
    check(verdict, new Outcome.Infeasible(lp.maximize(x).build(), vector(farkas)));
  }

  @Test
  void crossedEndsNeedNoMultipliersButTouchingOnesDo() {
    x.atMost(0);
    check("no contradiction", new Outcome.Infeasible(lp.build(), vector("")));
    x.atMost("-1e-400");
    check("ok", new Outcome.Infeasible(lp.build(), vector("")));
  }

  @ParameterizedTest
  @CsvSource({
    "MAXIMIZE, 0 -3, 1 1, ok",
    "MAXIMIZE, 0 -3, 1e-400 1, ok",
    "MINIMIZE, 0 -3, 1 1, does not improve",
    "MAXIMIZE, 0 -3, 0 1, does not improve",
    "MAXIMIZE, 0 -3, 0 0, does not improve",
    "MAXIMIZE, 0 -3, 2 1, the ray takes row 'a' above",
    "MINIMIZE, 0 -3, -1 0, the ray takes column 'x' below",
    "MAXIMIZE, 0 -4, 1 1, the point puts row 'a' above",
    "MAXIMIZE, 0 -3, 1, the ray has 1 entries"
  })
  void unbounded(Sense sense, String point, String ray, String verdict) {
    lp.constraint("a").plus(x).minus(y).atMost(3);
    LinearProgram program = lp.optimize(sense).plus(x).build();
    check(verdict, new Outcome.Unbounded(program, vector(point), vector(ray)));
  }

  @Test
  void aRayMustNotCurve() {
    LinearProgram program = lp.maximize(x).plus(-1, y, y).build();
    check("ok", new Outcome.Unbounded(program, vector("0 0"), vector("1 0")));
    check("curves", new Outcome.Unbounded(program, vector("0 0"), vector("1 1e-9")));
  }

  @Test
  void aStopClaimsOnlyItsPoint() {
    StoppedException stop = new StoppedException(StopReason.STALLED, "stalled");
    check("ok", stop.toOutcome(lp.build(), Optional.empty()));
    check("ok", stop.toOutcome(lp.build(), Optional.of(vector("1 1"))));
    check("column 'x' below", stop.toOutcome(lp.build(), Optional.of(vector("-1 1"))));
  }

  @Test
  void anAnswerToAnotherProgramIsRejected() {
    Outcome outcome = new Outcome.Optimal(lp.minimize(x).build(), vector("0 0"), vector(""));
    assertTrue(Verifier.accepts(lp.build(), outcome));
    assertFalse(Verifier.accepts(lp.objective().plus(1).build(), outcome));
  }

  @ParameterizedTest
  @CsvSource({
    "2 1, ok",
    "1 1, row 0 is not",
    "0 0, row 0 is not",
    "1 -1, row 1 is not",
    "1, x has 1"
  })
  void direction(String x, String verdict) {
    IntegerMatrix matrix = IntegerMatrix.of(2, new long[][] {{1, -1}, {1, 1}});
    OracleAnswer answer = new OracleAnswer.Direction(List.of(vector(x).numerators()));
    check(verdict, Verifier.objection(matrix, answer));
  }

  @ParameterizedTest
  @CsvSource({"2 1 0, ok", "0 0 0, is zero", "1 0 -1, negative", "1 1 0, column 1", "2 1, y has 2"})
  void multipliers(String y, String verdict) {
    IntegerMatrix matrix = IntegerMatrix.of(2, new long[][] {{0, 1}, {0, -2}, {0, 1}});
    OracleAnswer answer = new OracleAnswer.Multipliers(List.of(vector(y).numerators()));
    check(verdict, Verifier.objection(matrix, answer));
  }

  @Test
  void noRowsHaveADirectionAndNoColumnsHaveMultipliers() {
    IntegerMatrix nothing = IntegerMatrix.of(0, new long[0][]);
    assertTrue(Verifier.accepts(nothing, new OracleAnswer.Direction(List.of())));
    assertFalse(Verifier.accepts(nothing, new OracleAnswer.Multipliers(List.of())));
    assertFalse(
        Verifier.accepts(
            IntegerMatrix.of(0, new long[1][0]), new OracleAnswer.Direction(List.of())));
  }

  private static RationalVector vector(String text) {
    return RationalVector.of(
        Arrays.stream(text.split(" ")).filter(s -> !s.isEmpty()).map(Fractions::parse).toList());
  }

  private static void check(String verdict, Outcome outcome) {
    check(verdict, Verifier.objection(outcome.program(), outcome));
  }

  private static void check(String verdict, Optional<String> objection) {
    assertEquals(verdict.equals("ok"), objection.isEmpty(), objection::toString);
    objection.ifPresent(why -> assertTrue(why.contains(verdict), why));
  }
}
