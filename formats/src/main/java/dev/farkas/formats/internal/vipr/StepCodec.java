package dev.farkas.formats.internal.vipr;

import dev.farkas.api.Fact;
import dev.farkas.api.Inequality;
import dev.farkas.api.ProofStep;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.formats.display.NumberText;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A step of a proof as bytes. Its index and premises come first, since most steps are dropped by
 * those.
 */
public final class StepCodec {
  private static final ProofStep.Rule[] RULES = ProofStep.Rule.values();
  private static final int DIGIT = 7;
  private static final int MORE = 1 << DIGIT;

  private ByteBuffer bytes = ByteBuffer.allocate(1 << 12);

  /** The rest of a step. */
  record Body(
      ProofStep.Rule rule,
      boolean isLower,
      NumberText side,
      SparseVector terms,
      RationalVector weights) {}

  /** Returns the bytes of a step, which the next call overwrites. */
  @SuppressWarnings("EnumOrdinal") // The bytes do not outlive the process.
  public ByteBuffer encode(ProofStep step) {
    bytes.clear();
    put(step.fact().index());
    put(step.premises().size());
    for (Fact premise : step.premises()) {
      put(premise.index());
    }
    Inequality claim = step.fact().claim();
    put(2L * step.rule().ordinal() + (claim.isLower() ? 1 : 0));
    put(claim.side().getNumerator());
    put(claim.side().getDenominator());
    SparseVector terms = claim.terms();
    put(terms.nonzeros());
    put(terms.denominator());
    for (int k = 0; k < terms.nonzeros(); k++) {
      put(terms.index(k));
      put(terms.numerator(k));
    }
    RationalVector weights = step.weights();
    put(weights.size());
    put(weights.denominator());
    for (int k = 0; k < weights.size(); k++) {
      put(weights.numerator(k));
    }
    return bytes.flip();
  }

  private void reserve(int more) {
    if (bytes.remaining() < more) {
      bytes = ByteBuffer.allocate(2 * (bytes.position() + more)).put(bytes.flip());
    }
  }

  private void put(long natural) {
    reserve(Long.SIZE / DIGIT + 1);
    long rest = natural;
    for (; rest >= MORE; rest >>= DIGIT) {
      bytes.put((byte) (rest | MORE));
    }
    bytes.put((byte) rest);
  }

  private void put(BigInteger number) {
    byte[] digits = number.toByteArray();
    put(digits.length);
    reserve(digits.length);
    bytes.put(digits);
  }

  static long natural(ByteBuffer from) {
    long value = 0;
    for (int shift = 0; ; shift += DIGIT) {
      byte digit = from.get();
      value |= (long) (digit & (MORE - 1)) << shift;
      if (digit >= 0) {
        return value;
      }
    }
  }

  static long[] premises(ByteBuffer from) {
    long[] premises = new long[(int) natural(from)];
    Arrays.setAll(premises, k -> natural(from));
    return premises;
  }

  static Body body(ByteBuffer from) {
    int kind = (int) natural(from);
    NumberText side = NumberText.of(number(from), number(from));
    long size = natural(from);
    BigInteger below = number(from);
    SparseVector.Builder terms = SparseVector.builder();
    for (long k = 0; k < size; k++) {
      terms.add((int) natural(from), number(from), below);
    }
    BigInteger[] weights = new BigInteger[(int) natural(from)];
    BigInteger scale = number(from);
    Arrays.setAll(weights, k -> number(from));
    return new Body(
        RULES[kind / 2], kind % 2 == 1, side, terms.build(), RationalVector.of(weights, scale));
  }

  private static BigInteger number(ByteBuffer from) {
    byte[] digits = new byte[(int) natural(from)];
    from.get(digits);
    return new BigInteger(digits);
  }
}
