package dev.farkas.formats.display;

import dev.farkas.api.RationalVector;
import dev.farkas.api.internal.threads.SideTask;
import dev.farkas.formats.internal.text.Digits;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The exact text of a vector's entries, made a block at a time as they are asked for. Where they
 * are long, a second thread reduces and spells the next block meanwhile. Not thread-safe.
 */
final class VectorText extends AbstractList<String> {
  /** A block holds about so many bits of numerators. */
  private static final int BLOCK_BITS = 2_000_000;

  private static final int LEAST_BLOCK = 16;

  private final RationalVector vector;
  private final int blockSize;
  private final Speller own = new Speller();
  private final Speller helper = new Speller();
  private List<String> texts = List.of();
  private int first;

  VectorText(RationalVector vector) {
    this.vector = vector;
    blockSize =
        Math.max(LEAST_BLOCK, BLOCK_BITS / Math.max(Long.SIZE, vector.denominator().bitLength()));
  }

  @Override
  public int size() {
    return vector.size();
  }

  @Override
  public String get(int index) {
    Objects.checkIndex(index, size());
    if (index < first || index >= first + texts.size()) {
      first = index;
      texts = twoBlocks(index);
    }
    return texts.get(index - first);
  }

  private List<String> twoBlocks(int from) {
    int middle = endOfBlock(from);
    if (middle == size()) {
      return own.spell(from, middle);
    }
    try (SideTask<List<String>> next =
        SideTask.start(() -> helper.spell(middle, endOfBlock(middle)))) {
      List<String> both = own.spell(from, middle);
      both.addAll(next.result());
      return both;
    }
  }

  /** Zeros cost nothing, and so do not count. */
  private int endOfBlock(int from) {
    int end = from;
    for (int nonzeros = 0; end < size() && nonzeros < blockSize; end++) {
      nonzeros += Math.abs(vector.signum(end));
    }
    return end;
  }

  /** What one thread keeps between blocks. It spells each denominator only once. */
  private final class Speller {
    private final Map<BigInteger, String> denominators = new HashMap<>();
    private final Digits digits = new Digits();

    List<String> spell(int from, int to) {
      BigInteger[] numerators = new BigInteger[to - from];
      Arrays.setAll(numerators, k -> vector.numerator(from + k));
      List<String> spelled = new ArrayList<>();
      for (Ratio entry : Gcd.lowestTerms(RationalVector.of(numerators, vector.denominator()))) {
        spelled.add(digits.of(entry.numerator()).concat(below(entry.denominator())));
      }
      return spelled;
    }

    private String below(BigInteger denominator) {
      String text = denominators.get(denominator);
      if (text == null) {
        text = denominator.equals(BigInteger.ONE) ? "" : "/".concat(digits.of(denominator));
        denominators.put(denominator, text);
      }
      return text;
    }
  }
}
