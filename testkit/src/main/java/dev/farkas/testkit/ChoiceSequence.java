package dev.farkas.testkit;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The random choices behind one row or column. jqwik shrinks a case by dropping sequences and
 * moving their cells towards 0, so 0 always stands for the simplest choice.
 */
final class ChoiceSequence {
  /** Past the exponent range of a double, in both directions. */
  static final int HUGE_BITS = 1100;

  /** Every number of options up to 10 divides it. */
  private static final int CELL_VALUES = 2520;

  private final List<Integer> cells;
  private int position;

  ChoiceSequence(List<Integer> cells) {
    this.cells = cells;
  }

  /** Returns choices that follow from a seed, for cases that are not shrunk. */
  static ChoiceSequence seeded(long seed, int length) {
    return new ChoiceSequence(
        new SplittableRandom(seed).ints(length, 0, CELL_VALUES).boxed().toList());
  }

  static Arbitrary<List<Integer>> cells(int length) {
    return Arbitraries.integers()
        .between(0, CELL_VALUES - 1)
        .withDistribution(RandomDistribution.uniform())
        .withoutEdgeCases()
        .list()
        .ofSize(length);
  }

  static Arbitrary<List<List<Integer>>> several(
      Arbitrary<List<Integer>> choices, int least, int most) {
    return choices
        .list()
        .ofMinSize(least)
        .ofMaxSize(most)
        .withSizeDistribution(RandomDistribution.uniform());
  }

  static List<ChoiceSequence> all(List<List<Integer>> cells) {
    return cells.stream().map(ChoiceSequence::new).toList();
  }

  /** Returns one of 0 to {@code options - 1}. */
  int choose(int options) {
    return cells.get(position++) * options / CELL_VALUES;
  }

  boolean oneIn(int odds) {
    return choose(odds) == odds - 1;
  }

  /** Returns an integer from -4 to 4, which is 0 one time in three. */
  BigInteger small() {
    int choice = Math.max(0, choose(12) - 3);
    return BigInteger.valueOf(choice % 2 == 1 ? (choice + 1) / 2 : -choice / 2);
  }

  /** Returns a small integer or, half the time if allowed, a huge one. Reads two cells. */
  BigInteger integer(boolean huge) {
    BigInteger value = small();
    int noise = choose(CELL_VALUES);
    return huge && noise >= CELL_VALUES / 2
        ? value.multiply(new BigInteger(HUGE_BITS, new Random(noise)).setBit(HUGE_BITS))
        : value;
  }

  /** Returns an integer or, now and then, a fraction, which may be tiny. Reads three cells. */
  BigFraction number(boolean huge) {
    BigInteger numerator = integer(huge);
    int choice = choose(10);
    return huge && choice == 9
        ? BigFraction.of(numerator, BigInteger.ONE.shiftLeft(HUGE_BITS))
        : BigFraction.of(numerator, BigInteger.valueOf(Math.max(1, choice - 6)));
  }
}
