package dev.farkas.formats.svm;

import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Lines;
import dev.farkas.formats.internal.text.Literal;
import dev.farkas.formats.internal.text.NumberScanner;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects labels, and gives each class the spelling of its first record. */
final class Labels {
  private static final int LONGEST_NUMBER = 40;

  private final NumberScanner numbers = new NumberScanner();
  private final Map<Object, String> spellings = new HashMap<>();
  private final List<String> labels = new ArrayList<>();

  /** Returns text without surrounding blanks, and with accents composed. */
  static String normal(String text) {
    return Normalizer.normalize(Lines.strip(text), Normalizer.Form.NFC);
  }

  /** Returns what all spellings of a label have in common. */
  Object key(String label) {
    String text = normal(label);
    try {
      Literal value = text.length() > LONGEST_NUMBER ? null : numbers.parse(text);
      // A name such as 1e2 or 2d1 is more likely a code than a number, unless it has a point.
      boolean isCode = text.indexOf('.') < 0 && text.chars().anyMatch(Character::isLetter);
      return value == null || value.isQuotient() || isCode
          ? text
          : new BigDecimal(value.digits(), -value.exponent()).stripTrailingZeros();
    } catch (BadInput pastLimits) {
      return text;
    }
  }

  void add(String label) {
    labels.add(spellings.computeIfAbsent(key(label), unused -> normal(label)));
  }

  List<String> all() {
    return List.copyOf(labels);
  }
}
