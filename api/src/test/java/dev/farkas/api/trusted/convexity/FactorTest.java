package dev.farkas.api.trusted.convexity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.api.trusted.Draws;
import dev.farkas.api.trusted.arithmetic.Integers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

/** Factors and kernels are checked against the block, however they were come by. */
class FactorTest {
  private static BigFraction powerOfTwo(int exponent) {
    return BigFraction.of(2).pow(exponent);
  }

  @Property(seed = "1", tries = 300)
  void aScaledEntryIsLessThanOnePlaceOffAndTheDiagonalJustBelowOne(@ForAll long seed) {
    Draws draws = new Draws(seed);
    BigFraction[][] matrix = Blocks.draw(draws, 4);
    BigFraction unit = powerOfTwo(draws.between(-40, 40));
    Stream.of(matrix).forEach(row -> Arrays.setAll(row, j -> row[j].multiply(unit)));
    HessianBlock block = Blocks.proofOf(Blocks.rows(matrix, draws)).block;
    int places = draws.between(4, 30);
    for (int j = 0; j < 4; j++) {
      BigInteger[] column = block.scaledColumn(j, places);
      for (int a = 0; a < column.length; a++) {
        int i = block.pattern.below[j][a];
        BigFraction exact =
            matrix[i][j].multiply(powerOfTwo(places - block.exponent[i] - block.exponent[j]));
        assertTrue(exact.subtract(column[a]).abs().compareTo(BigFraction.ONE) < 0);
      }
      int bits = column[0].abs().bitLength();
      assertTrue(matrix[j][j].signum() <= 0 || (bits <= places && bits > places - 3));
    }
  }

  @Property(seed = "2", tries = 300)
  void bothProductsAreThoseOfPlainIntegers(@ForAll long seed) {
    Draws draws = new Draws(seed);
    HessianBlock block = Blocks.proofOf(Blocks.rows(Blocks.draw(draws, 5), draws)).block;
    BigInteger[][] dense = new BigInteger[5][];
    BigInteger[][] factor = new BigInteger[5][];
    long[][] words = new long[5][];
    for (int j = 0; j < 5; j++) {
      dense[j] = Integers.zeros(5);
      int[] rows = block.pattern.below[j];
      factor[j] =
          Stream.generate(() -> draws.integer(62)).limit(rows.length).toArray(BigInteger[]::new);
      words[j] = Stream.of(factor[j]).mapToLong(BigInteger::longValueExact).toArray();
      for (int a = 0; a < rows.length; a++) {
        dense[j][rows[a]] = factor[j][a];
      }
    }
    Gram exact = new BigGram(block, factor, 62);
    Gram quick = new WordGram(block, words, 62);
    assertEquals(List.of(124, 60), List.of(exact.places(), quick.places()));
    for (int j = 0; j < 5; j++) {
      BigInteger[] inFull = exact.nextColumn(j);
      BigInteger[] cut = quick.nextColumn(j);
      for (int a = 0; a < inFull.length; a++) {
        BigInteger sum = BigInteger.ZERO;
        for (BigInteger[] column : dense) {
          sum = sum.add(column[j].multiply(column[block.pattern.below[j][a]]));
        }
        assertEquals(sum, inFull[a]);
        BigInteger error = sum.subtract(cut[a].shiftLeft(64)).abs();
        assertTrue(error.compareTo(BigInteger.valueOf(quick.errorBound(j)).shiftLeft(64)) < 0);
      }
      assertEquals(0, exact.errorBound(j));
    }
  }

  /** Returns Q = L·Lᵀ + rest, in 8 binary places, for L = (12, 0, 0; 4, 11, 0; −4, 4, 10) / 16. */
  private static BlockProof withRest(long[][] rest) {
    long[][] product = {{144, 48, -48}, {48, 137, 28}, {-48, 28, 132}};
    List<SparseVector> rows = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      int row = i;
      BigInteger[] sum = new BigInteger[3];
      Arrays.setAll(sum, j -> BigInteger.valueOf(product[row][j] + rest[row][j]));
      rows.add(Draws.sparse(RationalVector.of(sum, BigInteger.valueOf(256))));
    }
    return Blocks.proofOf(rows);
  }

  @Property(seed = "3", tries = 500)
  void theRestMustBeDominantWithEveryErrorCountedAgainstIt(@ForAll long seed) {
    Draws draws = new Draws(seed);
    boolean inWords = draws.oneIn(2);
    long[][] rest = new long[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < i; j++) {
        rest[i][j] = draws.between(-5, 5);
        rest[j][i] = rest[i][j];
      }
    }
    boolean dominant = true;
    for (int i = 0; i < 3; i++) {
      long spare = draws.between(-1, 2);
      dominant &= spare >= 0;
      long sizes = spare;
      for (int j = 0; j < 3; j++) {
        sizes += Math.abs(rest[i][j]) + 1 + (inWords ? Math.min(i, j) + 1 : 0);
      }
      rest[i][i] = sizes;
    }
    BlockProof proof = withRest(rest);
    long[][] factor = {{12, 4, -4}, {11, 4}, {10}};
    boolean accepted =
        inWords
            ? proof.byFactor(
                Stream.of(factor)
                    .map(column -> LongStream.of(column).map(entry -> entry << 32).toArray())
                    .toArray(long[][]::new),
                36)
            : proof.byFactor(
                Stream.of(factor)
                    .map(column -> RationalVector.of(column).numerators())
                    .toArray(BigInteger[][]::new),
                4);
    assertEquals(dominant, accepted);
    assertEquals(dominant, proof.finish(OptionalInt.of(0)).isEmpty());
  }

  /** The square of (1, 2, 3) / 6, with each row over a denominator of its own. */
  private static BlockProof ofRankOne() {
    return Blocks.proofOf(
        IntStream.rangeClosed(1, 3)
            .mapToObj(
                i ->
                    Draws.sparse(
                        RationalVector.of(
                            RationalVector.of(1, 2, 3).numerators(), BigInteger.valueOf(36 / i))))
            .toList());
  }

  private static boolean provenByNoFactor(BlockProof proof) {
    return proof.byFactor(new long[][] {new long[3], new long[2], new long[1]}, 62);
  }

  @Example
  void aStepIsOmittedOnlyByAKernelVectorOfItsOwn() {
    BlockProof proof = ofRankOne();
    assertFalse(proof.omit(1, Draws.terms(2, 1, 0)), "no vector of the kernel");
    assertFalse(proof.omit(1, Draws.terms(3, 0, -1)), "it leaves the step alone");
    assertFalse(proof.omit(1, Draws.terms()), "it is zero");
    assertTrue(proof.omit(1, Draws.terms(-2, 1, 0)));
    assertFalse(proof.omit(0, Draws.terms(-2, 1, 0)), "it changes an omitted step");
    assertFalse(provenByNoFactor(proof));
    assertTrue(proof.omit(2, Draws.terms(3, 0, -1)));
    assertTrue(provenByNoFactor(proof));
  }

  @Example
  void aKernelHidesNoConcavityInTheOtherSteps() {
    BlockProof proof =
        Blocks.proofOf(List.of(Draws.terms(1, 2, 1), Draws.terms(2, 1, 2), Draws.terms(1, 2, 1)));
    assertTrue(proof.omit(0, Draws.terms(1, 0, -1)));
    assertFalse(provenByNoFactor(proof));
    assertEquals(OptionalInt.of(1), proof.finish(OptionalInt.empty()));
  }
}
