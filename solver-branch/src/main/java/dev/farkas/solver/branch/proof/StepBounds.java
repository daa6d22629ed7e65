package dev.farkas.solver.branch.proof;

import dev.farkas.api.Fact;
import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.ColumnSet;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.Reason;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.Lemma;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bounds that a step may lean on: its antecedents, and for the rest the global ones. */
final class StepBounds {
  private final Domain domain;

  /** Whether the verifier asks for them later, when other steps have been taken. */
  private final boolean waits;

  /** By end of a column, and which ends those are. */
  private final @Nullable Lemma[] local;

  private final ColumnSet slots;
  private final DualSum.Box current;

  StepBounds(Domain domain, boolean waits) {
    this.domain = domain;
    this.waits = waits;
    local = new Lemma[2 * domain.size()];
    slots = new ColumnSet(local.length);
    current = (column, isLower) -> factOf(local[End.slot(column, isLower)], column, isLower);
  }

  /** Takes an antecedent, which is proven unless it holds globally. */
  void add(Bound bound) {
    local[bound.slot()] = domain.holdsGlobally(bound) ? null : bound.lemma;
    slots.add(bound.slot());
  }

  void clear() {
    for (int k = 0; k < slots.count; k++) {
      local[slots.columns[k]] = null;
    }
    slots.clear();
  }

  DualSum.Box box() {
    if (!waits) {
      return current;
    }
    int[] ends = Arrays.copyOf(slots.columns, slots.count);
    Arrays.sort(ends);
    @Nullable Lemma[] lemmas = new Lemma[ends.length];
    for (int k = 0; k < ends.length; k++) {
      lemmas[k] = local[ends[k]];
    }
    return (column, isLower) -> {
      int place = Arrays.binarySearch(ends, End.slot(column, isLower));
      return factOf(place < 0 ? null : lemmas[place], column, isLower);
    };
  }

  private @Nullable Fact factOf(@Nullable Lemma antecedent, int column, boolean isLower) {
    if (antecedent != null) {
      return antecedent.fact();
    }
    Bound global = domain.globalBound(column, isLower);
    return global == null ? null : ((Reason.Given) global.reason).proof().lemma().fact();
  }
}
