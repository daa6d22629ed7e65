package dev.farkas.api.trusted.integer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Sense;
import dev.farkas.api.internal.logic.Logic;
import dev.farkas.api.trusted.Draws;
import dev.farkas.api.trusted.arithmetic.Quotient;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

/** A proof backs just the outcomes that its best point and its conclusion show. */
class ProofRulesTest {
  private static IntegerProgram program(Sense sense, BigFraction cost, BigFraction constant) {
    var ip = IntegerProgram.builder();
    return ip.optimize(sense).plus(cost, ip.integer("n").between(-2, 2)).plus(constant).build();
  }

  /** Returns a claim as if steps had led to it. */
  private static Sequent given(ProofCheck proof, Inequality claim) {
    return new Sequent(proof.steps(), claim, Sequent.NONE);
  }

  @Property(seed = "1", tries = 1000)
  void anOutcomeIsBackedJustIfNoPointIsLeftBeyondIt(@ForAll long seed) {
    Draws draws = new Draws(seed);
    Sense sense = draws.oneIn(2) ? Sense.MINIMIZE : Sense.MAXIMIZE;
    BigFraction cost = BigFraction.of(draws.oneIn(2) ? 2 : -1, draws.between(1, 2));
    BigFraction constant = draws.small();
    IntegerProgram program = program(sense, cost.multiply(sense.sign()), constant);
    ProofCheck proof = new ProofCheck(program, Logic.NONE, null);
    BigFraction infinite = BigFraction.of(99);
    BigFraction best = infinite;
    BigFraction least = infinite.negate();
    for (int turn = draws.between(0, 4); turn > 0; turn--) {
      int n = draws.between(-2, 2);
      if (draws.oneIn(2)) {
        boolean better = cost.multiply(n).compareTo(best) < 0;
        assertEquals(better, proof.solution(draws.dense(List.of(BigFraction.of(n)))));
        best = better ? cost.multiply(n) : best;
        int step = cost.getDenominator().equals(BigInteger.ONE) ? 1 : 0;
        assertEquals(Inequality.atMost(proof.cost(), best.subtract(step)), proof.cutoff().claim());
      } else {
        BigFraction side = draws.oneIn(5) ? infinite : cost.multiply(n);
        Inequality claim =
            side.equals(infinite)
                ? Inequality.CONTRADICTION
                : Inequality.atLeast(draws.sparse(List.of(cost)), side);
        assertEquals(side.compareTo(least) > 0, proof.conclude(given(proof, claim)));
        least = side.compareTo(least) > 0 ? side : least;
      }
    }

    BigFraction shown = least.compareTo(best) < 0 ? least : best;
    UnaryOperator<BigFraction> objective = value -> value.multiply(sense.sign()).add(constant);
    assertEquals(shown.equals(infinite), proof.isInfeasible());
    assertEquals(shown.equals(best) && !best.equals(infinite), proof.isOptimal());
    assertEquals(
        Optional.of(best).filter(value -> !value.equals(infinite)),
        proof.best().map(point -> cost.multiply(point.get(0))));
    assertEquals(
        Optional.of(shown).filter(value -> !value.abs().equals(infinite)).map(objective),
        proof.bound().map(Quotient::toFraction));

    Predicate<IntegerOutcome> backed = outcome -> proof.objection(outcome).isEmpty();
    assertEquals(shown.equals(infinite), backed.test(new IntegerOutcome.Infeasible(program)));
    for (int halves = -6; halves <= 6; halves++) {
      BigFraction n = BigFraction.of(halves, 2);
      RationalVector point = draws.dense(List.of(n));
      boolean feasible = halves % 2 == 0 && Math.abs(halves) <= 4;
      boolean unbeaten = cost.multiply(n).compareTo(shown) <= 0;
      assertEquals(feasible && unbeaten, backed.test(new IntegerOutcome.Optimal(program, point)));
      Optional<BigFraction> bound = Optional.of(objective.apply(cost.multiply(n)));
      assertEquals(feasible, backed.test(stopped(program, Optional.of(point), Optional.empty())));
      assertEquals(unbeaten, backed.test(stopped(program, Optional.empty(), bound)));
    }
  }

  private static IntegerOutcome stopped(
      IntegerProgram program, Optional<RationalVector> point, Optional<BigFraction> bound) {
    return new IntegerOutcome.Stopped(program, IntegerOutcome.Reason.GAP, "", point, bound);
  }

  @Example
  void aConclusionIsALowerSideOfTheCostInThisProof() {
    IntegerProgram program = program(Sense.MINIMIZE, BigFraction.ONE, BigFraction.ZERO);
    ProofCheck proof = new ProofCheck(program, Logic.NONE, null);
    for (Sequent wrong :
        List.of(
            given(proof, Inequality.atMost(proof.cost(), BigFraction.ONE)),
            given(proof, Inequality.atLeast(Draws.terms(2), BigFraction.ONE)),
            given(proof, Inequality.atLeast(Draws.terms(), BigFraction.ZERO)),
            given(new ProofCheck(program, Logic.NONE, null), Inequality.CONTRADICTION),
            proof.steps().assume(Inequality.CONTRADICTION))) {
      assertThrows(IllegalArgumentException.class, () -> proof.conclude(wrong));
    }
    assertEquals(Optional.empty(), proof.bound());
  }
}
