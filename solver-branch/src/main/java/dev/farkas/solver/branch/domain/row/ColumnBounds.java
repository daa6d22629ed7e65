package dev.farkas.solver.branch.domain.row;

import org.jspecify.annotations.Nullable;

/** The bounds of the columns. */
@FunctionalInterface
public interface ColumnBounds {
  /** Returns null for an infinite one. */
  @Nullable End end(int column, boolean isLower);

  /** Returns a view of ends that are listed by {@linkplain End#slot slot}. */
  static ColumnBounds of(@Nullable End[] ends) {
    return (column, isLower) -> ends[End.slot(column, isLower)];
  }
}
