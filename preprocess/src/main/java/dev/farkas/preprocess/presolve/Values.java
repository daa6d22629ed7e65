package dev.farkas.preprocess.presolve;

import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.BigMath;
import dev.farkas.linalg.internal.Gcd;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * A vector being restored, by original index, in which what is not yet restored is 0. Its entries
 * are multiplied by the solver's long denominator, so that their own stay short.
 */
final class Values {
  /**
   * What the program's costs, bounds and sides are multiplied by: that denominator, or 0 for rays
   * and Farkas multipliers, which then need no rules of their own.
   */
  final Rational unit;

  private final Rational[] entries;
  private final BigInteger denominator;

  Values(RationalVector reduced, List<Line> kept, int size, boolean homogeneous) {
    denominator = reduced.denominator();
    unit = homogeneous ? Rational.ZERO : Rational.of(denominator);
    entries = new Rational[size];
    Arrays.fill(entries, Rational.ZERO);
    for (int k = 0; k < kept.size(); k++) {
      entries[kept.get(k).index] = Rational.of(reduced.numerator(k));
    }
  }

  Rational get(Line line) {
    return entries[line.index];
  }

  void set(Line line, Rational value) {
    entries[line.index] = value;
  }

  /** Of a point or ray: the sum over a row's entries. */
  Rational activity(List<Entry> row) {
    Rational sum = Rational.ZERO;
    for (Entry entry : row) {
      sum = sum.plus(entry.value.times(get(entry.column)));
    }
    return sum;
  }

  /** Of multipliers: the reduced cost of a column. A positive one leans on the lower bound. */
  Rational reducedCost(Rational cost, List<Entry> column) {
    Rational sum = Rational.ZERO;
    for (Entry entry : column) {
      sum = sum.plus(entry.value.times(get(entry.row)));
    }
    return cost.times(unit).minus(sum);
  }

  RationalVector toVector() {
    BigInteger common = BigInteger.ONE;
    for (Rational entry : entries) {
      common = Gcd.lcm(common, entry.bottom());
    }
    BigInteger[] numerators = new BigInteger[entries.length];
    for (int k = 0; k < entries.length; k++) {
      numerators[k] =
          BigMath.multiply(entries[k].top(), BigMath.divideExact(common, entries[k].bottom()));
    }
    return RationalVector.of(numerators, BigMath.multiply(common, denominator));
  }
}
