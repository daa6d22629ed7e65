package dev.farkas.formats.internal.vipr;

import dev.farkas.api.RationalVector;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Lines;
import dev.farkas.formats.internal.text.NumberScanner;
import dev.farkas.formats.internal.text.Quotients;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** The words of a VIPR file, one after another. */
public final class ViprWords {
  /** A vector as it is written: what its distinct indices stand for, each with a value. */
  record Entries<T>(List<T> keys, RationalVector values) {}

  private final Lines lines;
  private final Quotients quotients = new Quotients();
  private String line = "";
  private int at;

  public ViprWords(Lines lines) {
    this.lines = lines;
  }

  /** Moves to the next word, and tells whether there is one. */
  public boolean hasNext() throws IOException {
    boolean inComment = false;
    for (at = Lines.skipBlanks(line, at);
        inComment || at == line.length() || line.charAt(at) == '%';
        at = Lines.skipBlanks(line, 0)) {
      inComment = (inComment || at < line.length()) && !lines.isEnded();
      if (!advance()) {
        return false;
      }
    }
    return true;
  }

  private boolean advance() throws IOException {
    boolean hasMore = lines.advance();
    line = hasMore ? lines.text() : "";
    at = 0;
    return hasMore;
  }

  public String next() throws IOException {
    if (!hasNext()) {
      throw new BadInput("the proof is cut short");
    }
    int from = at;
    at = Lines.skipWord(line, at);
    return line.substring(from, at);
  }

  /** Passes over a word if it is all that is left of the line. */
  void skip(String word) throws IOException {
    boolean hasMore = true;
    while (hasMore && !lines.isEnded() && Lines.skipBlanks(line, at) == line.length()) {
      hasMore = advance();
    }
    int from = Lines.skipBlanks(line, at);
    if (line.startsWith(word, from)
        && Lines.skipBlanks(line, from + word.length()) == line.length()) {
      at = line.length();
    }
  }

  /** Returns the next word, which must be one of some. */
  String oneOf(String... allowed) throws IOException {
    String word = next();
    if (!List.of(allowed).contains(word)) {
      throw new BadInput(
          "expected " + String.join(" or ", allowed) + ", found " + Text.quoted(word));
    }
    return word;
  }

  long natural() throws IOException {
    return natural(next());
  }

  static long natural(String word) {
    if (word.length() > 18 || NumberScanner.skipDigits(word, 0) < word.length()) {
      throw new BadInput("expected a count or an index, found " + Text.quoted(word));
    }
    return Long.parseLong(word);
  }

  /** Reads the heading of a section, and returns its count. */
  long count(String section) throws IOException {
    oneOf(section);
    return natural();
  }

  BigFraction number(String word) {
    return quotients.vector(new String[] {word}).get(0);
  }

  /**
   * Reads so many pairs. Each index is looked up at once, so that memory follows what is known, and
   * not the count or the text.
   */
  <T> Entries<T> entries(long count, LongFunction<T> lookup) throws IOException {
    Map<Long, String> texts = new LinkedHashMap<>();
    List<T> keys = new ArrayList<>();
    for (long k = 0; k < count; k++) {
      long index = natural();
      keys.add(lookup.apply(index));
      if (texts.put(index, next()) != null) {
        throw new BadInput("the index " + index + " is in one vector twice");
      }
    }
    return new Entries<>(keys, quotients.vector(texts.values().toArray(new String[0])));
  }
}
