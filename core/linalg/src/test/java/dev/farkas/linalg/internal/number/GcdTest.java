package dev.farkas.linalg.internal.number;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.farkas.api.RationalVector;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GcdTest {
  @Property(seed = "1", tries = 1000)
  void agreesWithBigInteger(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger common = Numbers.upTo(10_000, random);
    BigInteger a = Numbers.upTo(25_000, random);
    BigInteger b =
        random.nextBoolean() ? Numbers.upTo(25_000, random) : Numbers.of(a.bitLength(), random);
    BigInteger gcd = a.gcd(b).multiply(common).abs();
    assertEquals(gcd, Gcd.of(a.multiply(common), b.multiply(common)));
    assertEquals(a.multiply(b).abs(), Gcd.lcm(a, b).multiply(Gcd.of(a, b)));
  }

  @Property(seed = "2", tries = 30)
  void copesWithAnyMixOfQuotients(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger gcd = Numbers.upTo(5_000, random).abs().add(BigInteger.ONE);
    BigInteger a = gcd;
    BigInteger b = BigInteger.ZERO;
    int longest = 1 << random.nextInt(14);
    while (a.bitLength() < 25_000) {
      BigInteger next = a.multiply(Numbers.upTo(longest, random).abs().max(BigInteger.ONE)).add(b);
      b = a;
      a = next;
    }
    assertEquals(gcd, Gcd.of(a, b));
  }

  @Property(seed = "3", tries = 200)
  void reconstructsAShortFraction(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger top = Numbers.upTo(6_000, random);
    BigInteger bottom = Numbers.upTo(6_000, random).abs().setBit(0);
    BigInteger modulus = BigInteger.ONE.shiftLeft(top.bitLength() + bottom.bitLength() + 4);
    BigInteger residue = top.multiply(bottom.modInverse(modulus)).mod(modulus);
    BigInteger gcd = top.gcd(bottom);
    assertEquals(
        new Ratio(top.divide(gcd), bottom.divide(gcd)),
        Euclid.reconstruct(residue, modulus, top.bitLength() + 1, () -> {}));
  }

  @Property(seed = "4", tries = 40)
  void reducesVectors(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger[] factors = new BigInteger[5];
    Arrays.setAll(
        factors, k -> new BigInteger(1 + random.nextInt(1_500), random).add(BigInteger.ONE));
    BigInteger denominator = Arrays.stream(factors).reduce(BigInteger.ONE, BigInteger::multiply);
    BigInteger[] numerators = new BigInteger[random.nextInt(40)];
    for (int i = 0; i < numerators.length; i++) {
      numerators[i] = random.nextInt(6) == 0 ? BigInteger.ZERO : factors[0];
      for (int k = 1; k < factors.length; k++) {
        BigInteger other = Numbers.of(factors[k].bitLength(), random);
        numerators[i] = numerators[i].multiply(random.nextInt(3) == 0 ? factors[k] : other);
      }
    }
    RationalVector vector = RationalVector.of(numerators, denominator);
    List<Ratio> entries = Gcd.lowestTerms(vector);
    BigInteger content = denominator;
    for (int i = 0; i < numerators.length; i++) {
      BigInteger gcd = numerators[i].gcd(denominator);
      assertEquals(new Ratio(numerators[i].divide(gcd), denominator.divide(gcd)), entries.get(i));
      content = content.gcd(gcd);
    }
    assertEquals(vector, Gcd.reduce(vector));
    assertEquals(denominator.divide(content), Gcd.reduce(vector).denominator());
  }

  @Test
  void primitiveKeepsSignsAndZeros() {
    assertArrayEquals(integers(-2, 0, 3), Gcd.primitive(integers(-8, 0, 12)));
    assertArrayEquals(integers(0, 0), Gcd.primitive(integers(0, 0)));
    assertEquals(BigInteger.ZERO, Gcd.content(integers()));
    assertEquals(BigInteger.TWO.pow(63), Gcd.content(integers(Long.MIN_VALUE, 0)));
  }

  private static BigInteger[] integers(long... values) {
    return RationalVector.of(values).numerators();
  }

  @Test
  void theCheckpointStopsALongGcd() {
    Random random = new Random(7);
    BigInteger[] pair = {new BigInteger(200_000, random), new BigInteger(200_000, random)};
    Runnable stop =
        () -> {
          throw new CancellationException();
        };
    assertThrows(CancellationException.class, () -> Gcd.of(pair[0], pair[1], stop));
  }
}
