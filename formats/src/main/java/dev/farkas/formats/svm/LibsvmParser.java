package dev.farkas.formats.svm;

import dev.farkas.api.SparseVector;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Expander;
import dev.farkas.formats.internal.text.Limits;
import dev.farkas.formats.internal.text.Lines;
import dev.farkas.formats.internal.text.Literal;
import dev.farkas.formats.internal.text.NumberScanner;
import dev.farkas.formats.internal.text.RowTerms;
import java.io.IOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Reads lines of a label and {@code index:value} pairs. Indices count from 1, or 0 if it occurs.
 */
final class LibsvmParser {
  private static final Pattern START = Pattern.compile("\\s*+[^\\s,;]++\\s++(qid|\\d++):[^\\s:;]");

  private final DataLines lines;
  private final NumberScanner numbers = new NumberScanner();
  private final Expander expander = new Expander();
  private final Labels labels = new Labels();
  private int first = 1;
  private int last;

  LibsvmParser(DataLines lines) {
    this.lines = lines;
  }

  /** Tells whether most lines of several words start as LIBSVM's do. */
  static boolean recognises(List<String> sample) {
    int balance = 0;
    for (String line : sample) {
      String text = Lines.strip(line);
      if (START.matcher(text).lookingAt()) {
        balance++;
      } else if (!text.startsWith("#")
          && text.chars().anyMatch(c -> c == ',' || c == ';' || Lines.isBlank((char) c))) {
        balance--;
      }
    }
    return balance >= 0 && sample.stream().anyMatch(line -> START.matcher(line).lookingAt());
  }

  DataSet parse() throws IOException {
    List<RowTerms> records = new ArrayList<>();
    List<Expander.Scale> scales = new ArrayList<>();
    long served = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      served++;
      int comment = line.indexOf('#');
      List<String> words = Lines.words(comment < 0 ? line : line.substring(0, comment));
      try {
        if (!words.isEmpty()) {
          RowTerms terms = record(words);
          records.add(terms);
          scales.add(terms.scale(expander));
        }
      } catch (BadInput fault) {
        throw new BadInput(lines.lineNumber(served), fault.reason());
      }
    }
    if (last < first) {
      throw new BadInput(0, "no record has an index:value pair");
    }
    List<SparseVector> points = new ArrayList<>();
    for (int k = 0; k < records.size(); k++) {
      points.add(records.get(k).build(expander, scales.get(k), first));
    }
    return new DataSet(featureNames(first, last), List.copyOf(points), labels.all());
  }

  private RowTerms record(List<String> words) {
    if (words.get(0).indexOf(':') >= 0) {
      throw new BadInput("the label is missing before " + Text.quoted(words.get(0)));
    }
    labels.add(words.get(0));
    RowTerms terms = new RowTerms();
    for (String word : words.subList(1, words.size())) {
      if (!word.startsWith("qid:")) {
        pair(word, terms);
      }
    }
    terms.finish();
    return terms;
  }

  private void pair(String word, RowTerms terms) {
    int colon = NumberScanner.skipDigits(word, 0);
    if (colon == 0 || !word.startsWith(":", colon)) {
      throw new BadInput("expected index:value, but found " + Text.quoted(word));
    }
    int index = colon > 9 ? Integer.MAX_VALUE : Integer.parseInt(word, 0, colon, 10);
    if (index > Limits.FEATURES) {
      throw new BadInput(
          "the index of " + Text.quoted(word) + " is past the limit of " + Limits.FEATURES);
    }
    Literal value = numbers.parse(word.substring(colon + 1));
    if (value == null || value.isInfinite()) {
      throw new BadInput(
          "feature " + index + " is " + Text.quoted(word.substring(colon + 1)) + ", not a number");
    }
    if (!terms.addFirst(index, value)) {
      throw new BadInput("feature " + index + " is given twice");
    }
    first = Math.min(first, index);
    last = Math.max(last, index);
  }

  private static List<String> featureNames(int first, int last) {
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return Integer.toString(first + Objects.checkIndex(index, size()));
      }

      @Override
      public int size() {
        return last - first + 1;
      }
    };
  }
}
