package dev.farkas.formats.internal.model;

import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A column while its file is read. A null bound is infinite. */
public final class DraftColumn {
  public final String name;
  public final int index;
  public @Nullable BigFraction lower = BigFraction.ZERO;
  public @Nullable BigFraction upper;
  public boolean hasLower;
  public boolean hasUpper;
  boolean isInteger;

  /** Whether its bounds are the 0 and 1 that an integer marker implies until BOUNDS names it. */
  public boolean binaryByDefault;

  DraftColumn(String name, int index) {
    this.name = name;
    this.index = index;
  }
}
