package dev.farkas.formats.internal.vipr;

import dev.farkas.api.ProofStep;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.formats.display.NumberText;
import dev.farkas.linalg.internal.number.Gcd;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;

/**
 * Spells the steps of an integer proof from their {@linkplain StepCodec bytes}. Nearly all numbers
 * are words over a power of two, and those take neither a gcd nor an object.
 */
final class StepText {
  private static final String[] OVER_POWER_OF_TWO =
      IntStream.range(0, 2 * Long.SIZE)
          .mapToObj(twos -> twos == 0 ? "" : "/" + BigInteger.ONE.shiftLeft(twos))
          .toArray(String[]::new);

  private final ByteBuffer cost;
  private final int costTerms;
  private final StringBuilder line = new StringBuilder();

  /** The denominator of the numbers at hand, which is odd · 2^twos; odd is 0 if it is long. */
  private BigInteger below = BigInteger.ONE;

  private long odd;
  private int twos;

  StepText(SparseVector cost) {
    this.cost = StepCodec.encode(cost);
    costTerms = cost.nonzeros();
  }

  /**
   * Writes the line of a step.
   *
   * @param record at the step's premises
   * @param renamed gives the file's index of a fact
   */
  void write(ByteBuffer record, long index, long lastUse, LongUnaryOperator renamed, Writer out)
      throws IOException {
    long[] premises = StepCodec.premises(record);
    for (int k = 0; k < premises.length; k++) {
      premises[k] = renamed.applyAsLong(premises[k]);
    }
    ProofStep.Rule rule = StepCodec.rule(record);
    line.setLength(0);
    line.append('d').append(index).append(StepCodec.natural(record) == 1 ? " G" : " L");
    readDenominator(record);
    addNumber(record);
    addTerms(record, rule == ProofStep.Rule.CUTOFF || costTerms > 1);
    switch (rule) {
      case ASSUMPTION -> line.append(" { asm");
      case CUTOFF -> line.append(" { sol");
      case JOIN -> {
        line.append(" { uns");
        for (long premise : premises) {
          line.append(' ').append(premise);
        }
      }
      case ROUNDING -> addSum(" { rnd ", premises, record);
      default -> addSum(" { lin ", premises, record);
    }
    out.append(line.append(" } ").append(lastUse).append('\n'));
  }

  private void addTerms(ByteBuffer record, boolean mayNameCost) {
    int length = cost.remaining();
    if (mayNameCost
        && record.remaining() >= length
        && record.slice(record.position(), length).equals(cost)) {
      record.position(record.position() + length);
      line.append(" OBJ");
      return;
    }
    long size = StepCodec.natural(record);
    line.append(' ').append(size);
    readDenominator(record);
    for (long k = 0; k < size; k++) {
      line.append(' ').append(StepCodec.natural(record));
      addNumber(record);
    }
  }

  private void addSum(String rule, long[] premises, ByteBuffer record) {
    readDenominator(record);
    line.append(rule);
    if (odd == 0 || hasRepeats(premises)) {
      addMerged(premises, record);
      return;
    }
    line.append(premises.length);
    for (long premise : premises) {
      line.append(' ').append(premise);
      addNumber(record);
    }
  }

  private static boolean hasRepeats(long[] premises) {
    long[] sorted = premises.clone();
    Arrays.sort(sorted);
    for (int k = 1; k < sorted.length; k++) {
      if (sorted[k] == sorted[k - 1]) {
        return true;
      }
    }
    return false;
  }

  /** Checkers take each index once. The gcds of long numbers are much cheaper together. */
  private void addMerged(long[] premises, ByteBuffer record) {
    Map<Long, BigInteger> merged = new LinkedHashMap<>();
    for (long premise : premises) {
      merged.merge(premise, StepCodec.number(record), BigInteger::add);
    }
    Iterator<String> texts =
        NumberText.exact(RationalVector.of(merged.values().toArray(new BigInteger[0]), below))
            .iterator();
    line.append(merged.size());
    merged.keySet().forEach(each -> line.append(' ').append(each).append(' ').append(texts.next()));
  }

  private void readDenominator(ByteBuffer record) {
    below = StepCodec.number(record);
    twos = below.getLowestSetBit();
    boolean isShort = below.bitLength() - twos < Long.SIZE && twos < OVER_POWER_OF_TWO.length;
    odd = isShort ? below.shiftRight(twos).longValue() : 0;
  }

  /** Adds the next numerator over the denominator, in lowest terms. */
  private void addNumber(ByteBuffer record) {
    line.append(' ');
    if (odd == 0 || !StepCodec.isShortNext(record)) {
      line.append(NumberText.of(StepCodec.number(record), below).exact());
      return;
    }
    long value = StepCodec.shortNumber(record);
    int sharedTwos = value == 0 ? twos : Math.min(twos, Long.numberOfTrailingZeros(value));
    long shared = odd == 1 ? 1 : Gcd.of(Math.abs(value), odd);
    line.append((value >> sharedTwos) / shared);
    int left = twos - sharedTwos;
    if (shared == odd) {
      line.append(OVER_POWER_OF_TWO[left]);
    } else if (left == 0) {
      line.append('/').append(odd / shared);
    } else {
      line.append('/').append(BigInteger.valueOf(odd / shared).shiftLeft(left));
    }
  }
}
