package dev.farkas.formats.internal.model;

import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The sides of a row or the bounds of a column while its file is read. Null is infinite. */
public abstract sealed class DraftEnds permits DraftRow, DraftColumn {
  public @Nullable BigFraction lower;
  public @Nullable BigFraction upper;
}
