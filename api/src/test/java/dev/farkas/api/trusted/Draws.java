package dev.farkas.api.trusted;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Random numbers in uneven spellings, and arithmetic on them that shares nothing with the core. */
public final class Draws {
  public final Random random;

  public Draws(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  public int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  public boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  /** Returns an integer of at most so many bits, which is often at the edge of what they hold. */
  public BigInteger integer(int bits) {
    BigInteger size =
        oneIn(3)
            ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(random.nextInt(2)))
            : new BigInteger(bits, random);
    return oneIn(2) ? size : size.negate();
  }

  /** Returns a fraction so small that ties are common, with its sign above or below. */
  public BigFraction small() {
    return BigFraction.of(between(-3, 3), oneIn(2) ? 1 : between(1, 3) * (oneIn(2) ? 1 : -1));
  }

  public List<BigFraction> smalls(int count) {
    return Stream.generate(this::small).limit(count).toList();
  }

  /** Returns the values over a denominator that is seldom the least. */
  public RationalVector dense(List<BigFraction> values) {
    return stretched(RationalVector.of(values), BigInteger.valueOf(between(1, 4)));
  }

  public static RationalVector stretched(RationalVector vector, BigInteger factor) {
    return RationalVector.of(
        Arrays.stream(vector.numerators()).map(factor::multiply).toArray(BigInteger[]::new),
        vector.denominator().multiply(factor));
  }

  public SparseVector sparse(List<BigFraction> values) {
    return sparse(dense(values));
  }

  public static SparseVector sparse(RationalVector values) {
    SparseVector.Builder terms = SparseVector.builder();
    for (int j = 0; j < values.size(); j++) {
      terms.add(j, values.numerator(j), values.denominator());
    }
    return terms.build();
  }

  public static SparseVector terms(long... values) {
    return sparse(RationalVector.of(values));
  }

  public static List<BigFraction> values(RationalVector vector) {
    return IntStream.range(0, vector.size()).mapToObj(vector::get).toList();
  }

  public static List<BigFraction> values(SparseVector terms, int size) {
    List<BigFraction> values = new ArrayList<>(Collections.nCopies(size, BigFraction.ZERO));
    for (int k = 0; k < terms.nonzeros(); k++) {
      values.set(terms.index(k), terms.value(k));
    }
    return values;
  }

  public static BigFraction dot(List<BigFraction> one, List<BigFraction> other) {
    return IntStream.range(0, one.size())
        .mapToObj(j -> one.get(j).multiply(other.get(j)))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }

  public static BigFraction dot(SparseVector terms, RationalVector vector) {
    return dot(values(terms, vector.size()), values(vector));
  }

  /** Returns a sum plus a weight times some values. */
  public static List<BigFraction> plus(
      List<BigFraction> sum, BigFraction weight, List<BigFraction> values) {
    return IntStream.range(0, sum.size())
        .mapToObj(j -> sum.get(j).add(weight.multiply(values.get(j))))
        .toList();
  }

  public static List<BigFraction> zeros(int size) {
    return Collections.nCopies(size, BigFraction.ZERO);
  }
}
