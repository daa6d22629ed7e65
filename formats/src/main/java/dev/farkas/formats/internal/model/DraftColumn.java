package dev.farkas.formats.internal.model;

import org.apache.commons.numbers.fraction.BigFraction;

/** A column while its file is read. */
public final class DraftColumn extends DraftEnds {
  public final String name;
  public final int index;
  public boolean hasLower;
  public boolean hasUpper;
  boolean isInteger;

  /** Whether it is semi-continuous, in a set, or the binary of an indicator. */
  public boolean isInLogic;

  /** Whether its bounds are the 0 and 1 that an integer marker implies until BOUNDS names it. */
  public boolean binaryByDefault;

  DraftColumn(String name, int index) {
    this.name = name;
    this.index = index;
    this.lower = BigFraction.ZERO;
  }

  /** Tells whether it is an integer within 0 and 1, as it stands. */
  public boolean isBinary() {
    return isInteger
        && lower != null
        && lower.signum() >= 0
        && (binaryByDefault || (upper != null && upper.compareTo(BigFraction.ONE) <= 0));
  }
}
