package dev.farkas.formats.internal.vipr;

import dev.farkas.api.Fact;
import dev.farkas.api.Inequality;
import dev.farkas.api.ProofStep;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import java.math.BigInteger;
import java.nio.ByteBuffer;

/**
 * A step of a proof as bytes: room for a mark, its index and its premises, since most steps are
 * dropped by those; then its rule, its side, its terms and its weights. Each has its denominator
 * first, and the terms their count before that.
 */
public final class StepCodec {
  private static final ProofStep.Rule[] RULES = ProofStep.Rule.values();
  private static final int DIGIT = 7;
  private static final int MORE = 1 << DIGIT;

  /** A number of so many bits fits a natural, beside its sign and the bit that says so. */
  private static final int SHORT_BITS = Long.SIZE - 3;

  private ByteBuffer bytes = ByteBuffer.allocate(1 << 12);

  /** Returns the bytes of a step, which the next call overwrites. */
  @SuppressWarnings("EnumOrdinal") // The bytes do not outlive the process.
  public ByteBuffer encode(ProofStep step) {
    bytes.clear().putLong(0);
    put(step.fact().index());
    put(step.premises().size());
    for (Fact premise : step.premises()) {
      put(premise.index());
    }
    Inequality claim = step.fact().claim();
    put(step.rule().ordinal());
    put(claim.isLower() ? 1 : 0);
    put(claim.side().getDenominator());
    put(claim.side().getNumerator());
    put(claim.terms());
    RationalVector weights = step.weights();
    // Any multiple of a contradiction is one, and whole weights are half as long.
    put(claim.isContradiction() ? BigInteger.ONE : weights.denominator());
    for (int k = 0; k < weights.size(); k++) {
      put(weights.numerator(k));
    }
    return bytes.flip();
  }

  /** Returns the bytes that some terms have in a step. */
  static ByteBuffer encode(SparseVector terms) {
    StepCodec codec = new StepCodec();
    codec.put(terms);
    return codec.bytes.flip();
  }

  private void reserve(int more) {
    if (bytes.remaining() < more) {
      bytes = ByteBuffer.allocate(2 * (bytes.position() + more)).put(bytes.flip());
    }
  }

  private void put(SparseVector terms) {
    put(terms.nonzeros());
    put(terms.denominator());
    for (int k = 0; k < terms.nonzeros(); k++) {
      put(terms.index(k));
      put(terms.numerator(k));
    }
  }

  private void put(long natural) {
    reserve(Long.SIZE / DIGIT + 1);
    long rest = natural;
    for (; rest >>> DIGIT != 0; rest >>>= DIGIT) {
      bytes.put((byte) (rest | MORE));
    }
    bytes.put((byte) rest);
  }

  private void put(BigInteger number) {
    if (number.bitLength() <= SHORT_BITS) {
      long value = number.longValue();
      put((value << 1 ^ value >> (Long.SIZE - 1)) << 1);
      return;
    }
    byte[] digits = number.toByteArray();
    put(2L * digits.length + 1);
    reserve(digits.length);
    bytes.put(digits);
  }

  /** Passes over the mark of a step, and reads its index. */
  static long index(ByteBuffer from) {
    from.getLong();
    return natural(from);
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
    for (int k = 0; k < premises.length; k++) {
      premises[k] = natural(from);
    }
    return premises;
  }

  static ProofStep.Rule rule(ByteBuffer from) {
    return RULES[(int) natural(from)];
  }

  static boolean isShortNext(ByteBuffer from) {
    return (from.get(from.position()) & 1) == 0;
  }

  static long shortNumber(ByteBuffer from) {
    long folded = natural(from) >> 1;
    return folded >> 1 ^ -(folded & 1);
  }

  static BigInteger number(ByteBuffer from) {
    if (isShortNext(from)) {
      return BigInteger.valueOf(shortNumber(from));
    }
    byte[] digits = new byte[(int) (natural(from) / 2)];
    from.get(digits);
    return new BigInteger(digits);
  }
}
