package dev.farkas.formats.internal.lp;

import dev.farkas.formats.internal.text.Lines;
import dev.farkas.formats.internal.text.NumberScanner;

/**
 * Finds where the names and numbers on a line of an LP file end. Gurobi writes a name as its user
 * gave it, {@code eta-0-1} too, and puts blanks around every operator; in its files a name is
 * therefore a whole word.
 */
final class LpWords {
  /** What stands beyond the end of a line; no line holds it. */
  static final char END = 0;

  private static final int LONGEST_BRACKET = 255;

  private final Lines lines;
  private final boolean spaced;
  private String line = "";
  boolean inBrackets;

  LpWords(Lines lines, boolean spaced) {
    this.lines = lines;
    this.spaced = spaced;
  }

  static boolean isSign(char c) {
    return c == '+' || c == '-' || c == '\u2212' || c == '\u2013';
  }

  static boolean isRelation(char c) {
    return c == '<' || c == '>' || c == '=' || c == '\u2264' || c == '\u2265';
  }

  static boolean endsName(char c) {
    return switch (c) {
      case END, ':', '\\', '*', '^' -> true;
      default -> Lines.isBlank(c) || isSign(c) || isRelation(c);
    };
  }

  void turnTo(String next) {
    line = next;
  }

  char charAt(int index) {
    return index < line.length() ? line.charAt(index) : END;
  }

  boolean startsNumber(int from) {
    return startsDecimal(from)
        && (!spaced || endsWord(numberEnd(from)) || (inBrackets && charAt(numberEnd(from)) == ']'));
  }

  private boolean startsDecimal(int from) {
    return NumberScanner.isDigit(charAt(charAt(from) == '.' ? from + 1 : from));
  }

  int numberEnd(int from) {
    int end = decimalEnd(from);
    return charAt(end) == '/' && startsDecimal(end + 1) ? decimalEnd(end + 1) : end;
  }

  private int decimalEnd(int from) {
    int end = NumberScanner.skipDigits(line, from);
    if (charAt(end) == '.') {
      end = NumberScanner.skipDigits(line, end + 1);
    }
    if (charAt(end) == 'e' || charAt(end) == 'E') {
      int digits = isSign(charAt(end + 1)) ? end + 2 : end + 1;
      return NumberScanner.isDigit(charAt(digits)) ? NumberScanner.skipDigits(line, digits) : end;
    }
    return end;
  }

  /** Returns the end of a label that starts here, or -1. Writers put anything in one. */
  int labelEnd(int from, boolean startsLine) {
    for (int at = from; !((spaced && startsLine) ? endsText(at) : endsWord(at)); at++) {
      if (charAt(at) == ':' && endsWord(at + 1)) {
        return from + Lines.strip(line.substring(from, at)).length();
      }
    }
    int end = nameEnd(from);
    while (isSign(charAt(end)) || charAt(end) == '*' || charAt(end) == '^') {
      end = nameEnd(end + 1);
    }
    return charAt(Lines.skipBlanks(line, end)) == ':' ? end : -1;
  }

  /**
   * Returns the end of S1:: or S2::, with any blanks before the colons, or -1 if neither is here.
   */
  int setTypeEnd(int from) {
    if ((charAt(from) != 'S' && charAt(from) != 's')
        || (charAt(from + 1) != '1' && charAt(from + 1) != '2')) {
      return -1;
    }
    int colons = Lines.skipBlanks(line, from + 2);
    return line.startsWith("::", colons) ? colons + 2 : -1;
  }

  /**
   * Returns the place of the colon after the name of a set or member, or -1. The name may hold
   * colons of its own.
   */
  int colonInSet(int from) {
    int colon = -1;
    int at = from + 1;
    for (; !endsWord(at); at++) {
      colon = charAt(at) == ':' ? at : colon;
      if (colon == at && setTypeEnd(at + 1) >= 0) {
        return at;
      }
    }
    int next = Lines.skipBlanks(line, at);
    return charAt(next) == ':' ? next : colon;
  }

  /** Where no label can stand a name may hold colons, as PuLP's do for a time of day. */
  int columnEnd(int from) {
    int end = nameEnd(from);
    while (charAt(end) == ':' && !endsName(charAt(end + 1))) {
      end = nameEnd(end + 1);
    }
    return end;
  }

  int nameEnd(int from) {
    int end = from;
    while (!endsName(charAt(end)) || (end > from && continuesName(end))) {
      char c = line.charAt(end);
      if (inBrackets && c == ']') {
        break;
      }
      end = end > from && (c == '[' || c == '(') ? bracketEnd(end) : end + 1;
    }
    return end;
  }

  private boolean continuesName(int index) {
    char c = charAt(index);
    // In Shift JIS, GBK and Big5 a character's second byte may be that of a backslash or a caret.
    if ((c == '\\' || c == '^') && lines.firstLegacyLine() > 0 && line.charAt(index - 1) > 0x7f) {
      return true;
    }
    if (!spaced || endsWord(index)) {
      return false;
    }
    return c == ':' ? !endsWord(index + 1) : !isRelation(c) || !startsSide(index);
  }

  /** Tells whether the rest of a word is a comparison, with or without its number. */
  private boolean startsSide(int from) {
    int at = isRelation(charAt(from + 1)) ? from + 2 : from + 1;
    return endsWord(at)
        || (charAt(from - 1) != '-' && startsNumber(isSign(charAt(at)) ? at + 1 : at));
  }

  private boolean endsText(int index) {
    return charAt(index) == END || charAt(index) == '\\';
  }

  private boolean endsWord(int index) {
    return endsText(index) || Lines.isBlank(charAt(index));
  }

  /** An index such as the one of {@code x[-1]} may hold operators, if it closes before a blank. */
  private int bracketEnd(int open) {
    char close = line.charAt(open) == '[' ? ']' : ')';
    for (int end = open + 1; end < Math.min(line.length(), open + LONGEST_BRACKET); end++) {
      char c = line.charAt(end);
      if (c == close) {
        return end + 1;
      }
      if (Lines.isBlank(c) || c == line.charAt(open)) {
        break;
      }
    }
    return open + 1;
  }
}
