package dev.farkas.formats.internal.solution;

import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Limits;
import dev.farkas.formats.internal.text.Lines;
import dev.farkas.formats.internal.text.NumberScanner;
import java.io.IOException;
import java.util.List;

/** The lines of a solution file that have any text, each as its words. */
final class WordLines {
  private static final int MOST_COUNT_DIGITS = 9;

  private final Lines lines;
  private List<String> words = List.of();
  private String text = "";

  WordLines(Lines lines) {
    this.lines = lines;
  }

  /** Moves to the next such line, and tells whether there is one. */
  boolean advance() throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.length() > Limits.SOLUTION_LINE) {
        throw new BadInput(
            "the line is longer than the limit of " + Limits.SOLUTION_LINE + " characters");
      }
      words = Lines.words(line);
      if (!words.isEmpty()) {
        text = String.join(" ", words);
        return true;
      }
    }
    words = List.of();
    text = "";
    return false;
  }

  /** Moves to a line that must be there. */
  void require(String what) throws IOException {
    if (!advance()) {
      throw new BadInput("the file ends before " + what);
    }
  }

  /** Makes the current line the next one too. */
  void unread() {
    lines.unread();
  }

  /** Returns the line as it stands in the file. */
  String raw() {
    return lines.text();
  }

  long number() {
    return lines.number();
  }

  int size() {
    return words.size();
  }

  /** Returns a word, or an empty one past the end of the line. */
  String word(int index) {
    return index >= 0 && index < words.size() ? words.get(index) : "";
  }

  String join(int from, int to) {
    return String.join(" ", words.subList(from, to));
  }

  /** Returns the line, with one space between words. */
  String text() {
    return text;
  }

  boolean startsWith(String start) {
    return text.regionMatches(true, 0, start, 0, start.length());
  }

  boolean isCount(int index) {
    String word = word(index);
    return !word.isEmpty()
        && word.length() <= MOST_COUNT_DIGITS
        && NumberScanner.skipDigits(word, 0) == word.length();
  }

  int count(int index, String what) {
    if (!isCount(index)) {
      throw expected(what);
    }
    return Integer.parseInt(word(index));
  }

  void requireWords(int least, String what) {
    if (size() < least) {
      throw expected(what);
    }
  }

  BadInput expected(String what) {
    return new BadInput("expected " + what + ", but found " + Text.quoted(text));
  }
}
