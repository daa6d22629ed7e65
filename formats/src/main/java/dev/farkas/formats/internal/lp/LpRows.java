package dev.farkas.formats.internal.lp;

import dev.farkas.formats.internal.model.Draft;
import dev.farkas.formats.internal.model.DraftColumn;
import dev.farkas.formats.internal.model.DraftRow;
import dev.farkas.formats.internal.model.Premise;
import dev.farkas.formats.internal.model.Warnings;
import dev.farkas.formats.internal.text.Literal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Collects the rows of an LP file and gives each a name of its own. It also undoes the two devices
 * by which {@link LpWriter} stays readable to all, wherever that provably changes nothing.
 */
final class LpRows {
  /** Marks the upper side of the row before, and follows that row's name or its start. */
  static final String UPPER_SIDE = "~upper";

  /** The column, fixed at 1, whose cost is the objective's constant. */
  static final String CONSTANT = "~constant";

  private final Draft draft;
  private final Warnings warnings;
  private final Set<String> names = new HashSet<>();
  private final List<Integer> toName = new ArrayList<>();

  LpRows(Draft draft, Warnings warnings) {
    this.draft = draft;
    this.warnings = warnings;
  }

  void add(DraftRow row) {
    int mark = row.name.indexOf(UPPER_SIDE);
    if (mark > 0 && row.lower == null && !draft.rows.isEmpty()) {
      DraftRow before = draft.rows.get(draft.rows.size() - 1);
      if (before.name.regionMatches(0, row.name, 0, mark)
          && before.upper == null
          && holdTogether(before.premise, row.premise)
          && before.terms.isWrittenAs(row.terms)) {
        before.upper = row.upper;
        return;
      }
    }
    if (row.name.isEmpty()) {
      toName.add(draft.rows.size());
    } else if (!names.add(row.name)) {
      warnings.warnAt(row.line, "another row is named %s, so this one gets a suffix", row.name);
      toName.add(draft.rows.size());
    }
    draft.rows.add(row);
  }

  private static boolean holdTogether(@Nullable Premise one, @Nullable Premise other) {
    if (one == null || other == null) {
      return one == null && other == null;
    }
    return one.isLike(other) && !one.negatesRow();
  }

  /** An arrow to the left says that the row fails where the binary has its other value. */
  void addIndicator(Premise premise, String arrow, DraftRow row) {
    DraftRow converse = row;
    if (arrow.endsWith(">")) {
      converse = row.twin(row.name.isEmpty() ? "" : row.name + "_converse");
      draft.logic.imply(row, premise);
      add(row);
    }
    if (arrow.startsWith("<")) {
      draft.logic.imply(
          converse, new Premise(premise.binary(), !premise.value(), true, premise.line()));
      add(converse);
    }
  }

  void finish() {
    for (int index : toName) {
      DraftRow row = draft.rows.get(index);
      row.name = (row.name.isEmpty() ? "c" : row.name + "_") + (index + 1);
      while (!names.add(row.name)) {
        row.name += "_";
      }
    }
    DraftColumn column = draft.columns.get(CONSTANT);
    if (column != null
        && !column.isInLogic
        && column.index == draft.columns.size() - 1
        && BigFraction.ONE.equals(column.lower)
        && BigFraction.ONE.equals(column.upper)
        && draft.rows.stream().allMatch(row -> row.terms.endsBefore(column.index))
        && draft.products.stream()
            .allMatch(term -> Math.max(term.first(), term.second()) < column.index)) {
      Literal cost = draft.objective.terms.remove(column.index);
      draft.constant = draft.expander.sum(draft.constant, cost);
      draft.columns.remove(CONSTANT);
    }
  }
}
