package dev.farkas.formats.internal.model;

import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.text.BadInput;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A special ordered set while its file is read. */
public final class DraftSet {
  private record Member(String name, BigFraction weight, long line) {}

  final String name;
  final int type;
  final long line;

  private final Map<DraftColumn, Member> members = new LinkedHashMap<>();
  private boolean isWeighted;

  /** The name is empty if the file has none. */
  DraftSet(String name, int type, long line) {
    this.name = name;
    this.type = type;
    this.line = line;
  }

  public boolean has(DraftColumn column) {
    return members.containsKey(column);
  }

  /** Adds a member. If none has a weight, they stay in the order in which they come. */
  public void add(DraftColumn column, @Nullable BigFraction weight, long itsLine) {
    if (has(column)) {
      throw new BadInput(itsLine, Text.quoted(column.name) + " is in " + title() + " twice");
    }
    if (!members.isEmpty() && isWeighted != (weight != null)) {
      throw new BadInput(itsLine, "only some members of " + title() + " have a weight");
    }
    isWeighted = weight != null;
    column.isInLogic = true;
    BigFraction place = weight == null ? BigFraction.of(members.size()) : weight;
    members.put(column, new Member(column.name, place, itsLine));
  }

  /** Returns the members' names by weight. Only in type 2 does that order mean anything. */
  List<String> ordered() {
    List<Member> sorted = new ArrayList<>(members.values());
    sorted.sort(Comparator.comparing(Member::weight));
    for (int k = 1; type == 2 && k < sorted.size(); k++) {
      Member before = sorted.get(k - 1);
      Member member = sorted.get(k);
      if (before.weight.compareTo(member.weight) == 0) {
        throw new BadInput(
            member.line,
            "%s and %s have the same weight in %s, which leaves open what members are neighbours"
                .formatted(Text.quoted(before.name), Text.quoted(member.name), title()));
      }
    }
    return sorted.stream().map(Member::name).toList();
  }

  private String title() {
    return name.isEmpty() ? "the set of line " + line : "the set " + Text.quoted(name);
  }
}
