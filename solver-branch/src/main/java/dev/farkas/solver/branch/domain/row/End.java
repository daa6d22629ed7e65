package dev.farkas.solver.branch.domain.row;

import dev.farkas.linalg.internal.number.Ratio;
import org.jspecify.annotations.Nullable;

/** A side of a row or a bound of a column, exactly, with its proof. */
public record End(Ratio value, Deduction proof) {
  /** Numbers the ends of columns or rows: the lower one, then the upper one. */
  public static int slot(int index, boolean isLower) {
    return 2 * index + (isLower ? 0 : 1);
  }

  /** Tells whether it is tighter than another end of the same kind, which may be absent. */
  public boolean isTighter(@Nullable End other, boolean isLower) {
    return other == null || value.compare(other.value) == (isLower ? 1 : -1);
  }
}
