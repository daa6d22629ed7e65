package dev.farkas.formats.internal.text;

import dev.farkas.api.RationalVector;
import dev.farkas.formats.display.Text;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Gcd;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Puts the numbers of an untrusted answer over one denominator. A true answer's denominators divide
 * one determinant; unrelated ones would multiply without end, so their growth is watched.
 */
public final class Quotients {
  public static final String ZERO = "0";

  private final NumberScanner scanner = new NumberScanner();
  private final Expander expander = new Expander();

  /** Returns the vector of these numbers; a null stands for zero. */
  public RationalVector vector(@Nullable String[] texts) {
    BigInteger[] numerators = new BigInteger[texts.length];
    BigInteger[] denominators = new BigInteger[texts.length];
    Arrays.fill(numerators, BigInteger.ZERO);
    Arrays.fill(denominators, BigInteger.ONE);
    Map<String, BigInteger> parsed = new HashMap<>();
    Map<BigInteger, BigInteger> factors = new HashMap<>();
    long count = 0;
    for (int k = 0; k < texts.length; k++) {
      String text = texts[k];
      if (text != null && !text.equals(ZERO)) {
        int slash = text.indexOf('/');
        Literal top = finite(slash < 0 ? text : text.substring(0, slash), text);
        Expander.Scale scale = expander.scale(new Literal[] {top}, 1);
        numerators[k] = expander.numerator(top, scale);
        denominators[k] = expander.denominator(scale);
        if (slash >= 0) {
          BigInteger bottom = parsed.computeIfAbsent(text.substring(slash + 1), this::positive);
          denominators[k] = scale.decimals() == 0 ? bottom : bottom.multiply(denominators[k]);
        }
        factors.put(denominators[k], BigInteger.ONE);
        count++;
      }
    }
    BigInteger common = commonMultiple(new ArrayList<>(factors.keySet()), count);
    factors.replaceAll((denominator, unused) -> BigMath.divideExact(common, denominator));
    for (int k = 0; k < texts.length; k++) {
      numerators[k] =
          BigMath.multiply(numerators[k], factors.getOrDefault(denominators[k], common));
    }
    return RationalVector.of(numerators, common);
  }

  private Literal finite(String part, String text) {
    Literal value = scanner.parse(part);
    if (value == null || value.isInfinite()) {
      throw new BadInput(Text.quoted(text) + " is not an exact number such as 3 or -22/35");
    }
    return value;
  }

  private BigInteger positive(String text) {
    boolean isInteger = !text.isEmpty() && NumberScanner.skipDigits(text, 0) == text.length();
    BigInteger value = isInteger ? scanner.require(text).digits() : BigInteger.ZERO;
    if (value.signum() == 0) {
      throw new BadInput("the denominator " + Text.quoted(text) + " is not a positive integer");
    }
    return value;
  }

  private static BigInteger commonMultiple(List<BigInteger> denominators, long entries) {
    denominators.sort(Comparator.reverseOrder());
    BigInteger common = BigInteger.ONE;
    for (BigInteger denominator : denominators) {
      BigInteger rest = common.mod(denominator);
      if (rest.signum() != 0) {
        common = BigMath.multiply(common, denominator.divide(Gcd.of(denominator, rest)));
      }
      if (common.bitLength() / 8L * entries > Runtime.getRuntime().maxMemory() / 6) {
        throw new BadInput(
            "the numbers over their common denominator are too large for this heap;"
                + " raise -Xmx if you trust the file");
      }
    }
    return common;
  }
}
