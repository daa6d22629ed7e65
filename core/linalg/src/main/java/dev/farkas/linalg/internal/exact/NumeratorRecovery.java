package dev.farkas.linalg.internal.exact;

import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.modular.Prime;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Euclid;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Modulus;
import dev.farkas.linalg.internal.number.Ratio;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Turns the residues of a solution into numerators over a running denominator, and proves them.
 *
 * <p>Reading a numerator off its residue takes several long products. So only the best connected
 * unknowns, the last pivots, are read; a row with one unknown left yields that one by substitution.
 * Every other row holds modulo the residues' modulus, so it is checked only if its terms could
 * reach that.
 */
final class NumeratorRecovery {
  /** From this length on, every step on a number calls the checkpoint. */
  private static final int CHECKED_BITS = 10_000;

  private final IntegerRow[] rows;
  private final IntegerRow[] columns;
  private final BigInteger[] rhs;
  private final BigInteger[] numerators;
  private final boolean[] known;
  private final Prime prime;
  private final Runnable checkpoint;

  /** By row, how many unknowns it has left. */
  private final int[] open;

  /** The rows that have come down to one unknown. */
  private final int[] ready;

  private int readyCount;
  private BigInteger denominator;
  private int numeratorBits;

  /** Numbers of fewer bits are zero if their residues are; 0 once a division has lost that. */
  private int provenBits;

  /** What the denominator has been multiplied by since the start. */
  private BigInteger growth = BigInteger.ONE;

  /** Starts from a divisor of the denominator, and the likely length of numerators over that. */
  NumeratorRecovery(
      IntegerRow[] rows,
      IntegerRow[] columns,
      BigInteger[] rhs,
      BigInteger denominator,
      int numeratorBits,
      Prime prime,
      Runnable checkpoint) {
    this.prime = prime;
    this.checkpoint = checkpoint;
    this.rows = rows;
    this.columns = columns;
    this.rhs = rhs;
    this.denominator = denominator;
    this.numeratorBits = numeratorBits;
    numerators = IntegerRows.zeros(rows.length);
    known = new boolean[rows.length];
    open = new int[rows.length];
    ready = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      open[i] = rows[i].indices().length;
      if (open[i] == 1) {
        ready[readyCount++] = i;
      }
    }
  }

  /** Takes the residue nearest to 0 of each unknown times the first denominator. */
  Optional<RationalVector> run(IntFunction<BigInteger> residues, Modulus modulus) {
    provenBits = modulus.value().bitLength() - 1;
    int handled = 0;
    int unread = rows.length - 1;
    int period = modulus.value().bitLength() < CHECKED_BITS ? 64 : 1;
    while (handled < rows.length) {
      if (handled % period == 0) {
        checkpoint.run();
      }
      if (handled < readyCount) {
        if (!settle(ready[handled++])) {
          return Optional.empty();
        }
      } else {
        while (known[unread]) {
          unread--;
        }
        if (!read(unread, residues.apply(unread), modulus)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(RationalVector.of(numerators, denominator));
  }

  private boolean read(int j, BigInteger residue, Modulus modulus) {
    BigInteger value = growth.equals(BigInteger.ONE) ? residue : modulus.multiply(residue, growth);
    if (value.bitLength() > numeratorBits + 2) {
      int bits = (modulus.value().bitLength() + numeratorBits) / 2;
      Ratio fraction = Euclid.reconstruct(value, modulus.value(), bits, checkpoint);
      if (!Lifting.isShort(fraction, modulus.value())) {
        return false;
      }
      scale(fraction.denominator());
      value = fraction.numerator();
    }
    assign(j, value);
    return true;
  }

  /** Solves the row for its last unknown; with none left, tells whether it holds. */
  private boolean settle(int i) {
    IntegerRow row = rows[i];
    if (open[i] == 0 && bitsOfSum(i) < provenBits) {
      return true;
    }
    BigInteger rest = BigMath.multiply(rhs[i], denominator).subtract(row.dot(numerators));
    if (open[i] == 0) {
      return rest.signum() == 0;
    }
    int k = 0;
    while (known[row.indices()[k]]) {
      k++;
    }
    BigInteger pivot = row.values()[k].abs();
    if (prime.reduce(pivot) == 0) {
      provenBits = 0;
    }
    if (!pivot.equals(BigInteger.ONE) && rest.signum() != 0) {
      BigInteger[] division = BigMath.divideAndRemainder(rest, pivot);
      if (division[1].signum() == 0) {
        rest = division[0];
      } else {
        BigInteger common = Gcd.of(pivot, division[1], checkpoint);
        scale(BigMath.divideExact(pivot, common));
        rest = BigMath.divideExact(rest, common);
      }
    }
    assign(row.indices()[k], row.values()[k].signum() < 0 ? rest.negate() : rest);
    return true;
  }

  /** Bounds the length of a row's terms and right side, summed. */
  private int bitsOfSum(int i) {
    IntegerRow row = rows[i];
    int bits = rhs[i].bitLength() + denominator.bitLength();
    for (int k = 0; k < row.indices().length; k++) {
      bits = Math.max(bits, row.values()[k].bitLength() + numerators[row.indices()[k]].bitLength());
    }
    return bits + Integer.SIZE - Integer.numberOfLeadingZeros(row.indices().length + 1);
  }

  private void scale(BigInteger factor) {
    if (!factor.equals(BigInteger.ONE)) {
      denominator = BigMath.multiply(denominator, factor);
      growth = BigMath.multiply(growth, factor);
      numeratorBits += factor.bitLength();
      for (int j = 0; j < numerators.length; j++) {
        if (numerators[j].bitLength() >= CHECKED_BITS) {
          checkpoint.run();
        }
        numerators[j] = BigMath.multiply(numerators[j], factor);
      }
    }
  }

  private void assign(int j, BigInteger numerator) {
    numerators[j] = numerator;
    known[j] = true;
    for (int i : columns[j].indices()) {
      if (--open[i] == 1) {
        ready[readyCount++] = i;
      }
    }
  }
}
