package dev.farkas.solver.branch.domain;

import org.jspecify.annotations.Nullable;

/** The bounds of the columns. */
@FunctionalInterface
public interface Ends {
  /** Returns null for an infinite one. */
  @Nullable End end(int column, boolean isLower);

  /** Returns a view of ends that are listed by {@linkplain End#slot slot}. */
  static Ends of(@Nullable End[] ends) {
    return (column, isLower) -> ends[End.slot(column, isLower)];
  }
}
