package dev.farkas.api.trusted.integer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Inequality;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.api.trusted.Draws;
import dev.farkas.api.trusted.arithmetic.Quotient;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

/** Both sums beside fractions, with numbers in words, at the edge of what they hold, and beyond. */
class PremiseSumTest {
  private static final int COLUMNS = 3;

  private final WordTerms scratch = new WordTerms(COLUMNS);

  private static Sequent sequent(SparseVector terms, BigFraction side) {
    return new Sequent(null, Inequality.atLeast(terms, side), null);
  }

  private static BigFraction side(Draws draws) {
    return BigFraction.of(
        draws.integer(draws.oneIn(3) ? draws.between(58, 66) : draws.between(0, 66)),
        BigInteger.valueOf(draws.oneIn(4) ? 3 : 1));
  }

  private static SparseVector row(Draws draws, int bits) {
    BigInteger[] numerators = new BigInteger[COLUMNS];
    Arrays.setAll(numerators, j -> draws.oneIn(3) ? BigInteger.ZERO : draws.integer(bits));
    return Draws.sparse(RationalVector.of(numerators, BigInteger.valueOf(draws.oneIn(30) ? 6 : 1)));
  }

  @Property(seed = "1", tries = 3000)
  void eachHasTheWeightsTheRemainderAndTheSideThatFractionsGive(@ForAll long seed) {
    Draws draws = new Draws(seed);
    int termBits = draws.oneIn(4) ? draws.between(58, 65) : draws.between(0, 60);
    int spread = Math.max(0, draws.between(110, 126) - termBits);
    int least = -draws.between(0, spread);
    BigInteger divisor = draws.integer(draws.oneIn(4) ? 64 : 2).abs().max(BigInteger.ONE);
    Premises premises = new Premises();
    premises.divideBy(divisor);
    Inequality claim = Inequality.atLeast(row(draws, termBits), BigFraction.ZERO);
    List<BigFraction> weights = new ArrayList<>();
    List<BigFraction> remainder = Draws.values(claim.terms(), COLUMNS);
    BigFraction side = BigFraction.ZERO;
    for (int k = draws.between(0, 6); k > 0; k--) {
      int bits = draws.between(0, Math.min(53, spread));
      int shift = draws.oneIn(2) ? spread - bits : draws.between(0, spread - bits);
      double near = Math.scalb(draws.integer(bits).doubleValue(), least + shift);
      boolean isDouble = !draws.oneIn(30);
      BigFraction weight = isDouble ? BigFraction.from(near) : draws.small();
      Sequent premise = sequent(row(draws, termBits), side(draws));
      boolean taken =
          isDouble ? premises.add(near, premise) : premises.add(Quotient.of(weight), premise);
      assertEquals(weight.signum() != 0, taken);
      if (taken) {
        weight = weight.divide(divisor);
        assertEquals(weight.signum(), premises.way(weights.size()));
        weights.add(weight);
        side = side.add(weight.multiply(premise.claim.side()));
        remainder =
            Draws.plus(remainder, weight.negate(), Draws.values(premise.claim.terms(), COLUMNS));
      }
    }

    // As a sum that ran out of memory leaves it.
    scratch.add(3, 70, new WordRow(Inequality.atLeast(Draws.terms(1, -1, 1), side)));
    check(new BigPremiseSum(premises, claim.terms()), weights, remainder, side, draws);
    PremiseSum quick = WordPremiseSum.of(premises, claim, scratch);
    if (quick != null) {
      check(quick, weights, remainder, side, draws);
    }
  }

  private static void check(
      PremiseSum sum,
      List<BigFraction> weights,
      List<BigFraction> remainder,
      BigFraction side,
      Draws draws) {
    for (int k = 0; k < weights.size(); k++) {
      assertEquals(weights.get(k), BigFraction.of(sum.weight(k), sum.scale()));
    }
    assertEquals(side, sum.side().toFraction());
    List<BigFraction> listed = new ArrayList<>(Draws.zeros(COLUMNS));
    BigFraction withBounds = side;
    for (int k = 0; k < sum.count; k++) {
      BigFraction rest = BigFraction.of(sum.remainder(k), sum.scale());
      assertEquals(BigFraction.ZERO, listed.set(sum.columns[k], rest));
      assertNotEquals(0, rest.signum());
      assertEquals(rest.signum(), sum.remainderSign(k));
      BigFraction end = side(draws);
      sum.cancel(k, sequent(Draws.terms(1), end));
      withBounds = withBounds.add(rest.multiply(end));
    }
    assertEquals(remainder, listed);
    assertEquals(withBounds, sum.side().toFraction());
  }

  /** Takes so many premises, of which the last has a term of one size and a weight of another. */
  private boolean fitsWords(int count, double weight, BigInteger term, BigInteger divisor) {
    Premises premises = new Premises();
    for (int k = 1; k < count; k++) {
      premises.add(1, sequent(Draws.terms(1), BigFraction.ONE));
    }
    RationalVector terms = RationalVector.of(new BigInteger[] {term}, BigInteger.ONE);
    premises.add(weight, sequent(Draws.sparse(terms), BigFraction.ONE));
    premises.divideBy(divisor);
    return WordPremiseSum.of(premises, Inequality.CONTRADICTION, scratch) != null;
  }

  private static BigInteger ofBits(int bits) {
    return BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
  }

  @Example
  void wordsAreUsedJustWhileAllProductsTogetherHave124Bits() {
    BigInteger one = BigInteger.ONE;
    // A term counts one bit more than it has, and the claim is a premise too.
    assertTrue(fitsWords(2, -0x7p78, ofBits(40), one));
    assertFalse(fitsWords(2, -0x7p79, ofBits(40), one));
    assertFalse(fitsWords(2, -0x7p78, ofBits(41), one));
    assertFalse(fitsWords(3, -0x7p78, ofBits(40), one));
    assertTrue(fitsWords(1, 0x1p-121, one, one));
    assertFalse(fitsWords(1, 0x1p-122, one, one));
    assertTrue(fitsWords(1, 1, ofBits(61), ofBits(62)));
    assertFalse(fitsWords(1, 1, ofBits(62), one));
    assertFalse(fitsWords(1, 1, one, ofBits(63)));
    assertTrue(WordRow.of(sequent(Draws.terms(1), BigFraction.of(ofBits(61)))).hasWordSide);
    assertFalse(WordRow.of(sequent(Draws.terms(1), BigFraction.of(ofBits(62)))).hasWordSide);
  }

  @Example
  void weightsMustBeFiniteAndTheirDivisorPositive() {
    Sequent any = sequent(Draws.terms(1), BigFraction.ONE);
    assertThrows(IllegalArgumentException.class, () -> new Premises().add(Double.NaN, any));
    assertThrows(IllegalArgumentException.class, () -> new Premises().divideBy(BigInteger.ZERO));
  }
}
