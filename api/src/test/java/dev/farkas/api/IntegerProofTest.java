package dev.farkas.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.internal.number.Fractions;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.function.Executable;

/** About: maximise x + y, with 2x + 2y ≤ 3 and x − y = z/2, for binary x and y and z in [−9, 9]. */
class IntegerProofTest {
  private static final SparseVector X = terms(1, 0, 0);
  private static final SparseVector COST = terms(-1, -1, 0);

  private final IntegerProgram program = program();
  private final IntegerProof proof = new IntegerProof(program);
  private final Fact capacity = proof.side(0, false).orElseThrow();
  private final Combination.Box bounds =
      (column, isLower) -> proof.bound(column, isLower).orElse(null);

  private static IntegerProgram program() {
    var ip = IntegerProgram.builder();
    var x = ip.binary("x");
    var y = ip.binary("y");
    var z = ip.variable("z").between(-9, 9);
    ip.constraint("capacity").plus(2, x).plus(2, y).atMost(3);
    ip.constraint("difference").plus(x).minus(y).minus("1/2", z).equalTo(0);
    return ip.maximize(x, y).plus(10).build();
  }

  private static SparseVector terms(long... values) {
    SparseVector.Builder terms = SparseVector.builder();
    for (int j = 0; j < values.length; j++) {
      terms.add(j, BigFraction.of(values[j]));
    }
    return terms.build();
  }

  private static Inequality atLeast(SparseVector terms, String side) {
    return Inequality.atLeast(terms, Fractions.parse(side));
  }

  private static Inequality atMost(SparseVector terms, String side) {
    return Inequality.atMost(terms, Fractions.parse(side));
  }

  private static void rejects(String why, Executable step) {
    String message = assertThrows(IllegalArgumentException.class, step).getMessage();
    assertTrue(message.contains(why), message);
  }

  private Combination half() {
    return new Combination().plus(-0.5, capacity);
  }

  @Example
  void aRoundedRowAndAPointProveTheOptimum() {
    IntegerOutcome claim = new IntegerOutcome.Optimal(program, RationalVector.of(1, 0, 2));
    assertTrue(proof.objection(claim).orElseThrow().contains("no point beats 11"));
    proof.conclude(proof.combine(atLeast(COST, "-3/2"), half()));
    var stopped = (IntegerOutcome.Stopped) proof.outcome(IntegerOutcome.Reason.GAP, "");
    assertEquals(BigFraction.of(23, 2), stopped.bound().orElseThrow());
    assertTrue(proof.objection(claim).isPresent());
    proof.conclude(proof.round(atLeast(COST, "-1"), half()));
    assertEquals(Optional.empty(), proof.objection(claim));
    assertTrue(proof.objection(new IntegerOutcome.Infeasible(program)).isPresent());
    assertTrue(
        proof
            .objection(new IntegerOutcome.Optimal(program, RationalVector.of(0, 0, 0)))
            .isPresent());
  }

  @Example
  void aCombinationMustGiveItsClaim() {
    rejects("weaker", () -> proof.combine(atLeast(COST, "-1.4999999999999999999999"), half()));
    rejects("other terms", () -> proof.combine(atLeast(terms(-1, -2, 0), "-9"), half()));
    rejects("other way", () -> proof.combine(atMost(COST, "9"), half()));
    rejects("different ways", () -> proof.combine(atLeast(COST, "-9"), half().plus(1, capacity)));
    rejects("other terms", () -> proof.combine(Inequality.CONTRADICTION, half()));
    rejects("lacks", () -> proof.combine(atLeast(terms(0, 0, 0, 1), "0"), half()));
    Fact foreign = new IntegerProof(program).side(0, false).orElseThrow();
    rejects(
        "another proof", () -> proof.combine(foreign.claim(), new Combination().plus(1, foreign)));
  }

  @Example
  void boundsAbsorbWhatTheWeightsMissAtTheirTrueCost() {
    Combination quarter = new Combination().plus(-0.25, capacity).within(bounds);
    proof.combine(atLeast(COST, "-7/4"), quarter);
    rejects("weaker", () -> proof.combine(atLeast(COST, "-1.7499"), quarter));
    rejects(
        "an upper bound of column 'x'",
        () -> proof.combine(atLeast(COST, "-9"), quarter.within((j, lower) -> null)));
    rejects(
        "bound of column",
        () ->
            proof.combine(
                atLeast(COST, "-9"), quarter.within((j, lower) -> bounds.bound(j, !lower))));
    rejects(
        "bound of column 'y'",
        () ->
            proof.combine(
                atLeast(COST, "-9"), quarter.within((j, lower) -> bounds.bound(0, lower))));
  }

  @Example
  void roundingTakesWholeTermsInIntegerColumnsAndGainsLessThanOne() {
    rejects("weaker", () -> proof.round(atLeast(COST, "-0.9"), half()));
    rejects(
        "weaker",
        () -> proof.round(atMost(terms(2, 2, 0), "2"), new Combination().plus(1, capacity)));
    SparseVector halves =
        SparseVector.builder().add(0, BigFraction.of(1, 2)).add(1, BigFraction.of(1, 2)).build();
    rejects(
        "whole terms",
        () -> proof.round(atMost(halves, "0"), new Combination().plus(0.25, capacity)));
    rejects(
        "whole terms",
        () -> proof.round(atMost(terms(0, 0, 1), "9"), new Combination().within(bounds)));
  }

  @Example
  void aJoinNeedsBothBranchesAndTheClaimInEach() {
    Fact down = proof.assume(atMost(X, "0"));
    Fact up = proof.assume(atLeast(X, "1"));
    Fact ifDown =
        proof.combine(atLeast(COST, "-1"), new Combination().plus(-1, down).within(bounds));
    Fact ifUp = proof.combine(atLeast(COST, "-3/2"), half());
    rejects("assumption", () -> proof.conclude(ifDown));
    rejects("both branches", () -> proof.join(ifDown.claim(), ifDown, down, ifUp, up));
    rejects("cover", () -> proof.join(ifDown.claim(), ifDown, down, ifDown, down));
    rejects(
        "cover", () -> proof.join(ifUp.claim(), ifDown, down, ifUp, proof.assume(atLeast(X, "2"))));
    rejects(
        "cover",
        () ->
            proof.join(
                ifUp.claim(),
                ifUp,
                proof.assume(atMost(X, "1/2")),
                ifUp,
                proof.assume(atLeast(X, "3/2"))));
    SparseVector z = terms(0, 0, 1);
    rejects(
        "cover",
        () ->
            proof.join(
                ifUp.claim(),
                ifUp,
                proof.assume(atMost(z, "0")),
                ifUp,
                proof.assume(atLeast(z, "1"))));
    rejects(
        "assumption", () -> proof.conclude(proof.join(ifDown.claim(), ifDown, down, ifDown, up)));
    proof.conclude(proof.join(ifUp.claim(), ifDown, down, ifUp, up));
    rejects("neither", () -> proof.conclude(capacity));
  }

  @Example
  void aCutoffComesFromTheBestFeasiblePoint() {
    rejects("needs a solution", proof::cutoff);
    rejects("capacity", () -> proof.solution(RationalVector.of(1, 1, 0)));
    RationalVector halfway =
        RationalVector.of(List.of(BigFraction.of(1, 2), BigFraction.ZERO, BigFraction.ONE));
    rejects("not whole in the integer column 'x'", () -> proof.solution(halfway));
    proof.solution(RationalVector.of(0, 1, -2));
    proof.solution(RationalVector.of(0, 0, 0));
    Fact cutoff = proof.cutoff();
    assertEquals(atMost(COST, "-2"), cutoff.claim());
    proof.conclude(proof.combine(Inequality.CONTRADICTION, half().plus(-1, cutoff)));
    assertEquals(
        BigFraction.of(11),
        ((IntegerOutcome.Optimal) proof.outcome(IntegerOutcome.Reason.GAP, "")).objective());
    assertTrue(proof.objection(new IntegerOutcome.Infeasible(program)).isPresent());
  }

  @Example
  void aRayAndItsPointMustBeWhole() {
    var ip = IntegerProgram.builder();
    IntegerProgram open = ip.maximize(ip.integer("n")).build();
    IntegerProof none = new IntegerProof(open);
    RationalVector one = RationalVector.of(1);
    RationalVector third = RationalVector.of(List.of(BigFraction.of(1, 3)));
    assertEquals(Optional.empty(), none.objection(new IntegerOutcome.Unbounded(open, one, one)));
    assertTrue(none.objection(new IntegerOutcome.Unbounded(open, third, one)).isPresent());
    assertTrue(none.objection(new IntegerOutcome.Unbounded(open, one, third)).isPresent());
    assertTrue(
        none.objection(new IntegerOutcome.Unbounded(open, one, RationalVector.of(-1))).isPresent());
    assertTrue(
        proof
            .objection(new IntegerOutcome.Unbounded(open, one, one))
            .orElseThrow()
            .contains("another program"));
  }

  /** Sizes vary so that the sum is taken in words, at the edge of what they hold, and beyond it. */
  @Property(tries = 400, seed = "1")
  void everySumHasExactlyTheSideThatFractionsGive(@ForAll long seed) {
    Random random = new Random(seed);
    int bits = 1 + random.nextInt(66);
    Supplier<BigFraction> number =
        () ->
            BigFraction.of(
                new BigInteger(bits + 1, random).subtract(BigInteger.ONE.shiftLeft(bits)));
    var ip = IntegerProgram.builder();
    List<Variable> columns =
        IntStream.range(0, 3)
            .mapToObj(j -> ip.variable("x" + j).between(number.get(), number.get().divide(1 + j)))
            .toList();
    BigFraction[] remainder = {BigFraction.ZERO, BigFraction.ZERO, BigFraction.ZERO};
    BigFraction side = BigFraction.ZERO;
    double[] weights =
        random.doubles(4).map(weight -> Math.scalb(weight, random.nextInt(40) - 20)).toArray();
    for (int i = 0; i < weights.length; i++) {
      BigFraction weight = BigFraction.from(weights[i]).divide(3);
      Constraint row = ip.constraint("r" + i).atLeast(number.get());
      side = side.add(weight.multiply(row.interval().lower().orElseThrow()));
      for (int j = 0; j < 3; j++) {
        BigFraction coefficient = number.get();
        row.plus(coefficient, columns.get(j));
        remainder[j] = remainder[j].subtract(weight.multiply(coefficient));
      }
    }
    remainder[0] = remainder[0].add(1);
    for (int j = 0; j < 3; j++) {
      side =
          side.add(
              remainder[j].multiply(
                  columns.get(j).interval().end(remainder[j].signum() > 0).orElseThrow()));
    }
    IntegerProof sums = new IntegerProof(ip.build());
    Combination reason =
        new Combination()
            .over(BigInteger.valueOf(3))
            .within((j, lower) -> sums.bound(j, lower).orElse(null));
    IntStream.range(0, weights.length)
        .forEach(i -> reason.plus(weights[i], sums.side(i, true).orElseThrow()));
    sums.combine(Inequality.atLeast(X, side), reason);
    Inequality beyond = Inequality.atLeast(X, side.add(BigFraction.of(2).pow(-300)));
    rejects("weaker", () -> sums.combine(beyond, reason));
  }

  @Example
  void aListenerHearsEachPremiseWithItsWeightAndAWatcherEachImprovement() {
    List<ProofStep> steps = new ArrayList<>();
    AtomicInteger improvements = new AtomicInteger();
    IntegerProof heard = new IntegerProof(program, steps::add);
    heard.onImprovement(improvements::incrementAndGet);
    Fact row = heard.side(0, false).orElseThrow();
    List<Fact> uppers = List.of(heard.bound(0, false).get(), heard.bound(1, false).get());
    Combination reason =
        new Combination()
            .plus(0, row)
            .plus(BigFraction.ZERO, row)
            .plus(-0.25, row)
            .within((column, isLower) -> uppers.get(column));
    Fact bound = heard.combine(atLeast(COST, "-7/4"), reason);
    assertEquals(List.of(row, uppers.get(0), uppers.get(1)), steps.get(0).premises());
    assertEquals("(-1/4, -1/2, -1/2)", steps.get(0).weights().toString());

    heard.conclude(bound);
    heard.conclude(bound);
    heard.solution(RationalVector.of(0, 0, 0));
    heard.solution(RationalVector.of(0, 0, 0));
    assertEquals(2, steps.size());
    assertEquals(2, improvements.get());
  }

  @Example
  void aBinaryCanBeNarrowedButNotWidened() {
    var ip = IntegerProgram.builder();
    assertEquals("[0, 1]", ip.binary("a").atMost(5).interval().toString());
    assertEquals("[0, 1]", ip.binary("b").atLeast(-3).interval().toString());
    assertEquals("[0, 1]", ip.binary("c").equalTo(1).within(Interval.FREE).interval().toString());
    assertEquals("[1, 1]", ip.binary("d").between("1", "7/2").interval().toString());
    assertEquals("[0, 0]", ip.binary("e").atMost(0).interval().toString());
    assertTrue(ip.binary("f").equalTo(2).interval().isEmpty());
  }

  @Example
  void aBuilderKeepsIntegralityThroughChanges() {
    var changed = program.toBuilder();
    changed.remove(changed.variableNamed("x")).variable("x");
    changed.integer("n");
    assertEquals(List.of("y", "n"), changed.objective().build().integerNames());
    assertEquals(program, program.toBuilder().build());
    assertNotEquals(program, IntegerProgram.of(program.relaxation(), List.of("x")));
    rejects("'w'", () -> IntegerProgram.of(program.relaxation(), List.of("w")));
    var lp = LinearProgram.builder();
    var v = lp.variable("v");
    rejects(
        "linear objective",
        () -> IntegerProgram.of(lp.minimize().plus(1, v, v).build(), List.of("v")));
  }

  @Example
  void aFactPrintsItsClaimWhichIsAValue() {
    assertEquals("fact 1: {0: 2, 1: 2} <= 3", capacity.toString());
    assertEquals(atMost(terms(2, 2, 0), "6/2").hashCode(), capacity.claim().hashCode());
  }
}
