package dev.farkas.formats.svm;

import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Literal;
import dev.farkas.formats.internal.text.NumberScanner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one table, whose decimal mark is a point or a comma throughout. A cell such
 * as 1,234 fits both, and has to wait for a cell that settles the mark.
 */
final class Decimals {
  private static final char UNKNOWN = 0;
  private static final String SPACES = " \u00a0\u202f\u2009'\u2019";
  private static final Pattern NUMERIC =
      Pattern.compile("[-+\u2212]?[.,]?\\d[\\d.,/" + SPACES + "]*+(?<!,)([eEdD][-+]?\\d++)?");

  private final NumberScanner numbers = new NumberScanner();
  private char mark = UNKNOWN;
  private String witness = "";

  /** Judges by the characters alone, which is enough to find a table's layout. */
  static boolean looksNumeric(String text) {
    return NUMERIC.matcher(text).matches();
  }

  boolean isSettled() {
    return mark != UNKNOWN;
  }

  /** Settles the mark when no cell did. */
  void assume(char assumed) {
    mark = assumed;
  }

  /** Returns the value of a cell, or null if it depends on a mark that is not settled. */
  @Nullable Literal read(String text, long line) {
    Literal value = isSettled() ? parse(text, mark) : null;
    if (value != null) {
      return value;
    }
    Literal withPoint = parse(text, '.');
    Literal withComma = parse(text, ',');
    if (withPoint == null && withComma == null) {
      throw new BadInput(
          text.isEmpty() ? "the value is missing" : Text.quoted(text) + " is not a number");
    }
    if (isSettled()) {
      throw new BadInput(Text.quoted(text) + " has another decimal mark than " + witness);
    }
    if (withPoint != null && withComma != null) {
      return text.indexOf('.') < 0 && text.indexOf(',') < 0 ? withPoint : null;
    }
    mark = withPoint != null ? '.' : ',';
    witness = Text.quoted(text) + " on line " + line;
    return withPoint != null ? withPoint : withComma;
  }

  private @Nullable Literal parse(String text, char decimalMark) {
    char other = decimalMark == '.' ? ',' : '.';
    Literal value = text.indexOf(other) < 0 ? numbers.parse(text.replace(',', '.')) : null;
    if (value == null) {
      String plain = ungrouped(text, other);
      value = plain.indexOf(other) < 0 ? numbers.parse(plain.replace(',', '.')) : null;
    }
    return value == null || value.isInfinite() ? null : value;
  }

  /** Drops the marks between thousands, if they all stand where they should. */
  private static String ungrouped(String text, char groupMark) {
    int from = text.isEmpty() || NumberScanner.isDigit(text.charAt(0)) ? 0 : 1;
    int at = NumberScanner.skipDigits(text, from);
    if (at == from || at > from + 3 || at == text.length() || text.charAt(from) == '0') {
      return text;
    }
    char used = text.charAt(at);
    if (used != groupMark && SPACES.indexOf(used) < 0) {
      return text;
    }
    StringBuilder plain = new StringBuilder().append(text, 0, at);
    for (; at < text.length() && text.charAt(at) == used; at += 4) {
      if (NumberScanner.skipDigits(text, at + 1) != at + 4) {
        return text;
      }
      plain.append(text, at + 1, at + 4);
    }
    boolean hasExponent = text.chars().anyMatch(Character::isLetter);
    return hasExponent ? text : plain.append(text, at, text.length()).toString();
  }
}
