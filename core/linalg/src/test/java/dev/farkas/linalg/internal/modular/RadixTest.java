package dev.farkas.linalg.internal.modular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.linalg.internal.number.Numbers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RadixTest {
  @Property(seed = "5", tries = 300)
  void digitsAddUpToTheirNumber(@ForAll long seed) {
    Random random = new Random(seed);
    Radix radix = new Radix(Prime.of(0), () -> {});
    BigInteger number =
        random.nextBoolean()
            ? Numbers.upTo(30_000, random)
            : radix.power(1 << random.nextInt(9)).add(Numbers.upTo(3, random));
    long[] digits = Arrays.stream(radix.digits(number)).asLongStream().toArray();
    assertTrue(Arrays.stream(digits).allMatch(digit -> Math.abs(digit) <= 1 << 27));
    assertEquals(number, radix.number(digits, 0, digits.length));
  }

  @Test
  void eachAttemptHasItsOwnPrime() {
    for (int attempt = 0; attempt < 5; attempt++) {
      assertTrue(BigInteger.valueOf(Prime.of(attempt).value).isProbablePrime(50));
      assertNotEquals(Prime.of(attempt).value, Prime.of(attempt + 1).value);
    }
  }

  @Property(seed = "8", tries = 100)
  void multipliesDigitsModuloAPowerOfThePrime(@ForAll long seed) {
    Random random = new Random(seed);
    Prime prime = Prime.of(0);
    Radix radix = new Radix(prime, () -> {});
    int count = 1 + random.nextInt(700);
    // With every digit the largest, the sums overflow a long.
    BigInteger largest = radix.power(count).shiftRight(1);
    boolean full = random.nextInt(4) == 0;
    BigInteger a = full ? largest : Numbers.upTo(25_000, random);
    BigInteger b = full ? largest : Numbers.upTo(25_000, random);
    int[] product = new DigitMultiplier(a, count, prime, radix).times(radix.digits(b));
    assertEquals(
        a.multiply(b).mod(radix.power(count)), radix.number(product).mod(radix.power(count)));
  }
}
