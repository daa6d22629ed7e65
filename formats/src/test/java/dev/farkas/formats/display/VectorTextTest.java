package dev.farkas.formats.display;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.RationalVector;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VectorTextTest {
  @Test
  void spellsLongEntriesInLowestTermsAcrossBlocksAndThreads() {
    Random random = new Random(1);
    BigInteger factor = new BigInteger(9000, random).setBit(0);
    BigInteger denominator = factor.multiply(BigInteger.TEN.pow(300));
    BigInteger[] numerators = new BigInteger[700];
    Arrays.setAll(
        numerators,
        k ->
            BigInteger.valueOf(k % 5 - 2L)
                .multiply(k % 50 == 0 ? new BigInteger(9000, random) : factor)
                .shiftLeft(k));
    RationalVector vector = RationalVector.of(numerators, denominator);
    List<String> expected =
        IntStream.range(0, vector.size()).mapToObj(k -> NumberText.of(vector, k).exact()).toList();
    List<String> texts = NumberText.exact(vector);
    assertEquals(expected, texts);
    assertEquals(expected.get(3), texts.get(3));
  }
}
