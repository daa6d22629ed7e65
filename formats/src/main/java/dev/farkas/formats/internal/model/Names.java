package dev.farkas.formats.internal.model;

import dev.farkas.api.Column;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Row;
import dev.farkas.api.SpecialOrderedSet;
import dev.farkas.formats.display.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/** The names of rows or of columns in a written file. One that the format holds never changes. */
public final class Names {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> suffixes = new HashMap<>();
  private final List<String> originals;
  private final List<String> written = new ArrayList<>();

  /** Takes distinct names, and a repair that returns a fit name as it is. */
  public Names(List<String> originals, UnaryOperator<String> repair) {
    this.originals = originals;
    for (String name : originals) {
      String repaired = repair.apply(name);
      written.add(repaired);
      if (repaired.equals(name)) {
        taken.add(name);
      }
    }
    for (int k = 0; k < written.size(); k++) {
      if (!written.get(k).equals(originals.get(k))) {
        written.set(k, fresh(written.get(k)));
      }
    }
  }

  public static Names ofRows(LinearProgram program, UnaryOperator<String> repair) {
    return new Names(program.rows().stream().map(Row::name).toList(), repair);
  }

  public static Names ofColumns(LinearProgram program, UnaryOperator<String> repair) {
    return new Names(program.columns().stream().map(Column::name).toList(), repair);
  }

  public static Names ofSets(FlatModel model, UnaryOperator<String> repair) {
    return new Names(model.sets().stream().map(SpecialOrderedSet::name).toList(), repair);
  }

  /** Replaces each character that is not allowed: by _, or beyond ASCII by its code. */
  public static String restricted(String name, IntPredicate allowed) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < name.length(); at += Character.charCount(name.codePointAt(at))) {
      int c = name.codePointAt(at);
      if (allowed.test(c)) {
        text.appendCodePoint(c);
      } else {
        text.append(c < 0x80 ? "_" : "_u" + Integer.toHexString(c));
      }
    }
    return text.toString();
  }

  /** Returns a name as one word: without blanks, or anything else that does not show. */
  public static String word(String name) {
    return restricted(name, c -> Text.isVisible(c) && !Character.isSpaceChar(c));
  }

  /** Returns the name to write for the original at an index. */
  public String get(int index) {
    return written.get(index);
  }

  /** Returns the wanted name, or it with a number if it is taken, and takes that. */
  public String fresh(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      name = wanted + "_" + (suffixes.merge(wanted, 1, Integer::sum) + 1);
    }
    return name;
  }

  public void warnOfChanges(String kind, Consumer<String> warnings) {
    int changed = 0;
    int first = 0;
    for (int k = written.size() - 1; k >= 0; k--) {
      if (!written.get(k).equals(originals.get(k))) {
        changed++;
        first = k;
      }
    }
    if (changed > 0) {
      warnings.accept(
          "the format cannot hold %d of the %s names; %s is written as %s"
              .formatted(
                  changed,
                  kind,
                  Text.quoted(originals.get(first)),
                  Text.quoted(written.get(first))));
    }
  }
}
