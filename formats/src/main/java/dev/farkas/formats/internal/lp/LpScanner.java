package dev.farkas.formats.internal.lp;

import static dev.farkas.formats.internal.lp.LpWords.END;
import static dev.farkas.formats.internal.lp.LpWords.endsName;
import static dev.farkas.formats.internal.lp.LpWords.isRelation;
import static dev.farkas.formats.internal.lp.LpWords.isSign;

import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.model.Warnings;
import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Lines;
import dev.farkas.formats.internal.text.Literal;
import dev.farkas.formats.internal.text.NumberScanner;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A cursor in an LP file. The format has no context-free tokens, so the parser asks for what it
 * expects. Each method that takes something moves on to the next text, past blanks and comments.
 */
final class LpScanner {
  private static final int LONGEST_KEYWORD = 15;

  /** A keyword, and the first character after it on its line. */
  record Keyword(LpSection section, String text, boolean indented, int end, char next) {
    boolean hasTwoWords() {
      return text.indexOf(' ') > 0;
    }
  }

  private final Lines lines;
  private final NumberScanner numbers;
  private final Warnings warnings;
  private final LpWords words;
  private String line = "";
  private int at;
  private boolean startsLine;
  private long previousLine;

  LpScanner(Lines lines, NumberScanner numbers, Warnings warnings, boolean spaced)
      throws IOException {
    this.warnings = warnings;
    this.words = new LpWords(lines, spaced);
    this.lines = lines;
    this.numbers = numbers;
    moveTo(0);
  }

  /** Returns the character at the cursor, or {@link LpWords#END} at the end of the file. */
  char peek() {
    return charAt(at);
  }

  /** Returns the line of the cursor. */
  long line() {
    return lines.number();
  }

  String lineText() {
    return line;
  }

  /** Returns the line of what was last taken. */
  long previousLine() {
    return previousLine;
  }

  boolean startsLine() {
    return startsLine || peek() == END;
  }

  boolean startsWith(String text) {
    return line.startsWith(text, at);
  }

  /** Describes the text at the cursor. */
  String found() {
    return peek() == END
        ? "the end of the file"
        : Text.quoted(line.substring(at, Lines.skipWord(line, at)));
  }

  /** Between the brackets of quadratic terms, a closing one ends a name. */
  void setInBrackets(boolean inside) {
    words.inBrackets = inside;
  }

  void skipCharacter() throws IOException {
    moveTo(at + 1);
  }

  /** Takes a character, if it is here. */
  boolean takes(char wanted) throws IOException {
    boolean here = peek() == wanted;
    if (here) {
      skipCharacter();
    }
    return here;
  }

  /** Returns the keyword at the cursor, without taking it. It may yet be a name. */
  @Nullable Keyword keyword() {
    return keywordAt(at);
  }

  /** Tells whether another keyword stands after this one on its line. */
  boolean followedByKeyword(Keyword keyword) {
    return keywordAt(Lines.skipBlanks(line, keyword.end)) != null;
  }

  /** Tells whether a signed number and a comparison stand after a keyword, as a bound begins. */
  boolean followedByBound(Keyword keyword) {
    int from = skipSign(Lines.skipBlanks(line, keyword.end));
    int end = isInfinity(from) ? words.nameEnd(from) : words.numberEnd(from);
    return end > from && isRelation(charAt(Lines.skipBlanks(line, end)));
  }

  private @Nullable Keyword keywordAt(int from) {
    if (!Character.isLetter(charAt(from))) {
      return null;
    }
    int end =
        line.regionMatches(true, from, "semi-continuous", 0, 15) ? from + 15 : words.nameEnd(from);
    if (end - from > LONGEST_KEYWORD) {
      return null;
    }
    String word = line.substring(from, end);
    int second = Lines.skipBlanks(line, end);
    if (second > end && Character.isLetter(charAt(second))) {
      Keyword pair =
          keyword(
              word + " " + line.substring(second, words.nameEnd(second)), words.nameEnd(second));
      if (pair != null) {
        return pair;
      }
    }
    return keyword(word, end);
  }

  private @Nullable Keyword keyword(String text, int end) {
    LpSection section = LpSection.named(text);
    if (section == null) {
      return null;
    }
    char next = charAt(Lines.skipBlanks(line, end));
    return new Keyword(section, text, at > 0, end, next == '\\' ? END : next);
  }

  /** Takes a keyword, and a colon after it. */
  void take(Keyword keyword) throws IOException {
    moveTo(keyword.next == ':' ? line.indexOf(':', keyword.end) + 1 : keyword.end);
  }

  /** Takes a name and its colon, if they are here. */
  @Nullable String label() throws IOException {
    int end = words.labelEnd(at, startsLine);
    if (end < 0) {
      return null;
    }
    String label = line.substring(at, end);
    moveTo(line.indexOf(':', end) + 1);
    return label;
  }

  /** Takes S1:: or S2:: and returns its digit, or 0 if neither is here. */
  int setType() throws IOException {
    int end = words.setTypeEnd(at);
    if (end < 0) {
      return 0;
    }
    int type = charAt(at + 1) - '0';
    moveTo(end);
    return type;
  }

  /** Takes the name of a set or member and its colon, if they are here. */
  @Nullable String nameInSet() throws IOException {
    int colon = peek() == ':' ? -1 : words.colonInSet(at);
    if (colon < 0) {
      return null;
    }
    String name = Lines.strip(line.substring(at, colon));
    moveTo(colon + 1);
    return name;
  }

  /** Takes the arrow of an indicator and returns it, or the empty text if none is here. */
  String arrow() throws IOException {
    String arrow =
        startsWith("->") ? "->" : startsWith("<->") ? "<->" : startsWith("<-") ? "<-" : "";
    if (!arrow.isEmpty()) {
      moveTo(at + arrow.length());
    }
    return arrow;
  }

  boolean atLabel() {
    return words.labelEnd(at, startsLine) >= 0;
  }

  boolean atName() {
    char c = peek();
    return !endsName(c) && !atNumber() && c != '[' && c != ']' && c != '/';
  }

  /** Tells whether the word here is the given one, in any case. */
  boolean atWord(String word) {
    return isWord(at, word);
  }

  boolean followedByFree(Keyword keyword) {
    return isWord(Lines.skipBlanks(line, keyword.end), "free");
  }

  private boolean isWord(int from, String word) {
    return line.regionMatches(true, from, word, 0, word.length())
        && words.nameEnd(from) == from + word.length();
  }

  /** Returns the name here without taking it. */
  String peekName() {
    return line.substring(at, words.columnEnd(at));
  }

  String name() throws IOException {
    String name = peekName();
    moveTo(at + name.length());
    return name;
  }

  boolean atSign() {
    return isSign(peek());
  }

  /** Takes any number of signs, and tells whether they make a minus. */
  boolean signs() throws IOException {
    boolean negative = false;
    while (atSign()) {
      negative ^= peek() != '+';
      skipCharacter();
    }
    return negative;
  }

  boolean atNumber() {
    return words.startsNumber(at);
  }

  boolean atInfinity() {
    return isInfinity(at);
  }

  private boolean isInfinity(int from) {
    return isWord(from, "inf") || isWord(from, "infinity");
  }

  /** Tells whether a ranged row starts here with an infinite side, rather than with a variable. */
  boolean atInfiniteSide() {
    int from = skipSign(at);
    if (!isInfinity(from)) {
      return false;
    }
    int next = Lines.skipBlanks(line, words.nameEnd(from));
    int after = isRelation(charAt(next + 1)) ? next + 2 : next + 1;
    return isRelation(charAt(next)) && !onlyNumberFrom(Lines.skipBlanks(line, after));
  }

  /** Takes a number without a sign. */
  Literal number() throws IOException {
    int end = words.numberEnd(at);
    char next = charAt(end);
    if (next == '_') {
      warnings.warn(
          "%s is read as a number times a name, since no name starts with a digit",
          line.substring(at, words.nameEnd(end)));
    }
    boolean runsOn = next == ',' || next == '.' || next == '/';
    Literal value = numbers.require(line.substring(at, runsOn ? words.nameEnd(end) : end));
    moveTo(runsOn ? words.nameEnd(end) : end);
    return value;
  }

  /** Takes a signed number or infinity; {@code role} says what it is for. */
  Literal signedValue(String role) throws IOException {
    boolean negative = signs();
    Literal value;
    if (atInfinity()) {
      name();
      value = Literal.INFINITY;
    } else if (atNumber()) {
      value = number();
    } else {
      throw expected("a number as " + role);
    }
    return negative ? value.negate() : value;
  }

  /** Tells whether a signed number is all that is left of the line. */
  boolean onlyNumberLeft() {
    return onlyNumberFrom(at);
  }

  private int skipSign(int from) {
    return Lines.skipBlanks(line, isSign(charAt(from)) ? from + 1 : from);
  }

  private boolean onlyNumberFrom(int start) {
    int from = skipSign(start);
    if (!words.startsNumber(from)) {
      return false;
    }
    char next = charAt(Lines.skipBlanks(line, words.numberEnd(from)));
    return next == END || next == '\\';
  }

  /** Takes a comparison, if one is here. */
  @Nullable Relation relation() throws IOException {
    char first = peek();
    if (!isRelation(first)) {
      return null;
    }
    char second = charAt(at + 1);
    boolean isPair = second == '=' || (first == '=' && isRelation(second));
    char deciding = first == '=' && isPair ? second : first;
    moveTo(at + (isPair ? 2 : 1));
    if (deciding == '=') {
      return Relation.EQUAL;
    }
    return deciding == '<' || deciding == '\u2264' ? Relation.AT_MOST : Relation.AT_LEAST;
  }

  /** Returns a refusal of the text at the cursor. */
  BadInput expected(String what) {
    return new BadInput("expected " + what + ", but found " + found());
  }

  private char charAt(int index) {
    return words.charAt(index);
  }

  private void moveTo(int from) throws IOException {
    previousLine = lines.number();
    startsLine = false;
    at = Lines.skipBlanks(line, from);
    while (peek() == END || peek() == '\\') {
      if (startsWith("\\* constant term = ")) {
        warnings.warn("GLPK wrote the objective's constant as a comment, so it does not count");
      }
      String next = lines.next();
      line = next == null ? "" : next;
      words.turnTo(line);
      at = Lines.skipBlanks(line, 0);
      startsLine = true;
      if (next == null) {
        return;
      }
    }
  }
}
