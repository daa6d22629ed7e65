package dev.farkas.linalg.internal.number;

/**
 * Hashes a sparse vector so that its multiples nearly always agree: by its pattern, and a quotient
 * of two random sums that no factor changes.
 */
public final class ScaleFreeHash {
  private long pattern;
  private double top;
  private double bottom;

  public void add(int index, double value) {
    long random = mix(index + 1L);
    pattern += random;
    top += value * (int) random;
    bottom += value * (random >> Integer.SIZE);
  }

  public long value() {
    return mix(pattern + Float.floatToRawIntBits((float) (top / bottom)));
  }

  private static long mix(long value) {
    long product = value * 0x9e3779b97f4a7c15L;
    return (product ^ (product >>> 29)) * 0xbf58476d1ce4e5b9L;
  }
}
