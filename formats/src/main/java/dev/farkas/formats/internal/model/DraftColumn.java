package dev.farkas.formats.internal.model;

import org.apache.commons.numbers.fraction.BigFraction;

/** A column while its file is read. */
public final class DraftColumn extends DraftEnds {
  public final String name;
  public final int index;
  public boolean hasLower;
  public boolean hasUpper;
  boolean isInteger;

  /** Whether its bounds are the 0 and 1 that an integer marker implies until BOUNDS names it. */
  public boolean binaryByDefault;

  DraftColumn(String name, int index) {
    this.name = name;
    this.index = index;
    this.lower = BigFraction.ZERO;
  }
}
