package dev.farkas.solver.branch.relaxation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a relaxation's solution, which another thread may keep.
 *
 * @param basis null if it is not that of the root
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record RelaxedPoint(double[] point, double[] reducedCosts, @Nullable Basis basis) {
  public static RelaxedPoint of(Relaxation solved, boolean withBasis) {
    double[] reducedCosts = new double[solved.point.length];
    Arrays.setAll(reducedCosts, solved::reducedCost);
    return new RelaxedPoint(solved.point.clone(), reducedCosts, withBasis ? solved.basis() : null);
  }
}
