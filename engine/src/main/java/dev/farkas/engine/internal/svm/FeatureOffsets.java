package dev.farkas.engine.internal.svm;

import dev.farkas.api.SparseVector;
import java.math.BigInteger;
import java.util.List;

/**
 * Finds the features whose values share many leading digits, as timestamps do. Those digits would
 * blind the doubles that steer a walk, and a free bias can take them up. With stamps of 13 digits,
 * that is 8 to 11 times as fast.
 */
final class FeatureOffsets {
  private static final int SHARED_BITS = 10;

  private FeatureOffsets() {}

  /** Returns the move that brings the first point to zero in those features. */
  static SparseVector shift(List<SparseVector> points, Runnable checkpoint) {
    SparseVector first = points.get(0);
    SparseVector.Builder shift = SparseVector.builder();
    for (int k = 0; k < first.nonzeros(); k++) {
      checkpoint.run();
      int position = k;
      if (points.stream().allMatch(point -> isClose(point, first, position))) {
        shift.add(first.index(k), first.numerator(k).negate(), first.denominator());
      }
    }
    return shift.build();
  }

  private static boolean isClose(SparseVector point, SparseVector first, int position) {
    int feature = first.index(position);
    int k = Math.min(feature, point.nonzeros() - 1);
    while (k >= 0 && point.index(k) > feature) {
      k--;
    }
    if (k < 0 || point.index(k) != feature) {
      return false;
    }
    BigInteger base = first.numerator(position).multiply(point.denominator());
    BigInteger gap = point.numerator(k).multiply(first.denominator()).subtract(base);
    return gap.signum() == 0 || gap.bitLength() + SHARED_BITS < base.bitLength();
  }
}
