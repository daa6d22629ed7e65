package dev.farkas.testkit;

import dev.farkas.api.OracleContext;
import dev.farkas.api.RationalVector;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Minimises c·x over Ax ≥ b by the textbook method: the two-phase simplex on the dual, max b·y with
 * Aᵀy = c and y ≥ 0, in a dense fraction-free tableau. Bland's rule makes it end.
 */
final class DenseTableau {
  enum Status {
    /** x is a best point and y its multipliers. */
    OPTIMAL,
    /** y ≥ 0 has Aᵀy = 0 and b·y &gt; 0. */
    INFEASIBLE,
    /** Ax ≥ 0 and c·x &lt; 0; the system may have no point. */
    DESCENT
  }

  private final int size;
  private final int count;
  private final int last;

  /** An equation for each variable, then the reduced costs of phase two and of phase one. */
  private final BigInteger[][] cells;

  private final int[] basis;
  private final int[] flips;
  private final BigInteger[] scales;
  private final BigInteger costScale;
  private final OracleContext context;
  private BigInteger determinant = BigInteger.ONE;
  private int unblocked = -1;
  final Status status;

  DenseTableau(List<Halfspace> system, BigFraction[] cost, OracleContext context) {
    this.context = context;
    size = cost.length;
    count = system.size();
    last = count + size;
    cells = new BigInteger[size + 2][];
    Arrays.setAll(cells, i -> RationalVector.zeros(last + 1).numerators());
    basis = new int[size];
    flips = new int[size];
    scales = new BigInteger[count];
    RationalVector target = FractionArrays.rational(cost);
    costScale = target.denominator();
    for (int k = 0; k < count; k++) {
      Halfspace halfspace = system.get(k);
      RationalVector column =
          FractionArrays.rational(
              FractionArrays.of(
                  size + 1, j -> j < size ? halfspace.normal[j] : halfspace.side.negate()));
      scales[k] = column.denominator();
      for (int j = 0; j <= size; j++) {
        cells[j][k] = column.numerator(j);
      }
    }
    for (int j = 0; j < size; j++) {
      addArtificial(j, target.numerator(j));
    }
    status = run();
  }

  /** Looks for any point of a system; the status is never {@link Status#DESCENT}. */
  static DenseTableau feasibility(List<Halfspace> system, int size, OracleContext context) {
    return new DenseTableau(system, FractionArrays.zeros(size), context);
  }

  private void addArtificial(int j, BigInteger target) {
    flips[j] = target.signum() < 0 ? -1 : 1;
    cells[j][last] = target;
    for (int k = 0; k <= last; k++) {
      cells[j][k] = flips[j] < 0 ? cells[j][k].negate() : cells[j][k];
      cells[size + 1][k] = cells[size + 1][k].subtract(cells[j][k]);
    }
    basis[j] = count + j;
    cells[j][basis[j]] = BigInteger.ONE;
  }

  private Status run() {
    if (cells[size + 1][last].signum() != 0) {
      descend(cells[size + 1]);
      if (cells[size + 1][last].signum() != 0) {
        return Status.DESCENT;
      }
    }
    for (int j = 0; j < size; j++) {
      for (int k = 0; k < count && basis[j] >= count; k++) {
        if (cells[j][k].signum() != 0) {
          pivot(j, k);
        }
      }
    }
    descend(cells[size]);
    return unblocked < 0 ? Status.OPTIMAL : Status.INFEASIBLE;
  }

  private void descend(BigInteger[] reducedCosts) {
    int entering = 0;
    while (entering < count) {
      if (reducedCosts[entering].signum() >= 0) {
        entering++;
        continue;
      }
      int leaving = leaving(entering);
      if (leaving < 0) {
        unblocked = entering;
        return;
      }
      pivot(leaving, entering);
      entering = 0;
    }
  }

  private int leaving(int entering) {
    int best = -1;
    for (int j = 0; j < size; j++) {
      if (cells[j][entering].signum() > 0) {
        int order =
            best < 0
                ? -1
                : cells[j][last]
                    .multiply(cells[best][entering])
                    .compareTo(cells[best][last].multiply(cells[j][entering]));
        if (order < 0 || (order == 0 && basis[j] < basis[best])) {
          best = j;
        }
      }
    }
    return best;
  }

  private void pivot(int leaving, int entering) {
    BigInteger[] pivotRow = cells[leaving];
    if (pivotRow[entering].signum() < 0) {
      Arrays.setAll(pivotRow, k -> pivotRow[k].negate());
    }
    BigInteger pivot = pivotRow[entering];
    for (int j = 0; j < cells.length; j++) {
      context.checkpoint();
      BigInteger[] row = cells[j];
      BigInteger factor = row[entering];
      for (int k = 0; j != leaving && k <= last; k++) {
        row[k] = row[k].multiply(pivot).subtract(factor.multiply(pivotRow[k])).divide(determinant);
      }
    }
    determinant = pivot;
    basis[leaving] = entering;
  }

  BigFraction[] x() {
    return FractionArrays.of(
        size,
        j ->
            BigFraction.of(
                    status == Status.DESCENT
                        ? cells[size + 1][count + j].subtract(determinant)
                        : cells[size][count + j],
                    determinant)
                .multiply(flips[j]));
  }

  BigFraction[] y() {
    BigFraction[] y = FractionArrays.zeros(count);
    BigInteger scale = determinant.multiply(costScale);
    for (int j = 0; j < size; j++) {
      if (basis[j] < count) {
        BigInteger value = unblocked < 0 ? cells[j][last] : cells[j][unblocked].negate();
        y[basis[j]] = BigFraction.of(value.multiply(scales[basis[j]]), scale);
      }
    }
    if (unblocked >= 0) {
      y[unblocked] = BigFraction.of(scales[unblocked], costScale);
    }
    return y;
  }
}
