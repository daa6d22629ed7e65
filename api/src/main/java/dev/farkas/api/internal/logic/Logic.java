package dev.farkas.api.internal.logic;

import dev.farkas.api.Column;
import dev.farkas.api.Indicator;
import dev.farkas.api.Interval;
import dev.farkas.api.SpecialOrderedSet;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The logical constraints of a program, as the user wrote them.
 *
 * @param semiContinuous by column, the range that it is within unless it is 0
 */
public record Logic(
    List<Indicator> indicators,
    List<SpecialOrderedSet> sets,
    SortedMap<Integer, Interval> semiContinuous,
    List<Definition> definitions) {
  public static final Logic NONE = of(List.of());

  public Logic {
    indicators = List.copyOf(indicators);
    sets = List.copyOf(sets);
    semiContinuous = Collections.unmodifiableSortedMap(new TreeMap<>(semiContinuous));
    definitions = List.copyOf(definitions);
  }

  public static Logic of(List<Indicator> indicators) {
    return new Logic(indicators, List.of(), new TreeMap<>(), List.of());
  }

  public boolean isEmpty() {
    return size() == 0;
  }

  private int size() {
    return indicators.size() + sets.size() + semiContinuous.size() + definitions.size();
  }

  /** Spells out a few in full, a line each, so that a failing test shows them. */
  public String text(List<Column> columns) {
    if (size() > 50) {
      return "\n" + size() + " logical constraints";
    }
    Function<List<Integer>, List<String>> names =
        some -> some.stream().map(j -> columns.get(j).name()).toList();
    StringBuilder text = new StringBuilder();
    for (Indicator row : indicators) {
      text.append(
          "\n%s: if %s = %d then %s in %s"
              .formatted(
                  row.name(),
                  columns.get(row.binary()).name(),
                  row.value() ? 1 : 0,
                  row.coefficients(),
                  row.sides()));
    }
    for (SpecialOrderedSet set : sets) {
      text.append("\n" + set.name() + ": SOS" + set.type() + " " + names.apply(set.columns()));
    }
    semiContinuous.forEach(
        (j, range) -> text.append("\n" + columns.get(j).name() + " is 0 or in " + range));
    for (Definition each : definitions) {
      text.append("\n" + columns.get(each.result()).name() + " = " + each.kind())
          .append(" of " + names.apply(each.operands()))
          .append(each.xs().size() == 0 ? "" : " from " + each.xs() + " to " + each.ys());
    }
    return text.toString();
  }
}
