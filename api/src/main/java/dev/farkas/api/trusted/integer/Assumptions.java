package dev.farkas.api.trusted.integer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Unites the assumptions of premises in one pass, by marking those that it has met. */
final class Assumptions {
  private final List<Sequent> union = new ArrayList<>();
  private long mark;

  /** Begins a union, whatever became of the last. */
  void clear() {
    union.clear();
    mark++;
  }

  /** Adds what a premise rests on, except an assumption that it is freed of. */
  @SuppressWarnings("ReferenceEquality") // Two assumptions of the same claim are still two.
  void add(Sequent premise, @Nullable Sequent discharged) {
    for (Sequent assumption : premise.assumptions) {
      if (assumption.mark != mark && assumption != discharged) {
        assumption.mark = mark;
        union.add(assumption);
      }
    }
  }

  Sequent[] toArray() {
    return union.toArray(Sequent.NONE);
  }
}
