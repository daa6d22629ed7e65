package dev.farkas.solver.branch.presolve.columns;

import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.OutwardRounding;
import java.math.BigInteger;

/**
 * The LLL reduction, in integers, of the free directions of a {@link HermiteForm}.
 *
 * @see "Lenstra, Lenstra and Lovász, Mathematische Annalen 261, 1982"
 * @see "Cohen, A Course in Computational Algebraic Number Theory, 1993, section 2.6"
 */
final class BasisReduction {
  private static final BigInteger HUNDRED = BigInteger.valueOf(100);
  private static final BigInteger LOVASZ = BigInteger.valueOf(99);

  private final HermiteForm form;
  private final int first;
  private final int size;
  private final BigInteger[] origin;

  /** The Gram determinant of the first so many directions. */
  private final BigInteger[] gram;

  /** The Gram-Schmidt coefficients, each times a determinant. The last row is the origin's. */
  private final BigInteger[][] coefficient;

  private BasisReduction(HermiteForm form) {
    this.form = form;
    first = form.fixed.size();
    size = form.columns.length - first;
    origin = form.solution();
    gram = new BigInteger[size + 2];
    coefficient = new BigInteger[size + 1][size + 1];
    gram[0] = BigInteger.ONE;
    for (int k = 0; k <= size; k++) {
      for (int j = 0; j <= k; j++) {
        BigInteger value = BigMath.dot(vector(k), vector(j));
        for (int i = 0; i < j; i++) {
          BigInteger product = coefficient[k][i].multiply(coefficient[j][i]);
          value = gram[i + 1].multiply(value).subtract(product).divide(gram[i]);
        }
        coefficient[k][j] = value;
      }
      gram[k + 1] = coefficient[k][k];
    }
  }

  /** Makes the directions short and nearly orthogonal, and returns a short whole solution. */
  static BigInteger[] run(HermiteForm form, Runnable checkpoint) {
    BasisReduction reduction = new BasisReduction(form);
    for (int k = 1; k < reduction.size; ) {
      checkpoint.run();
      reduction.shorten(k);
      k = reduction.swapsBack(k) ? Math.max(1, k - 1) : k + 1;
    }
    reduction.shorten(reduction.size);
    return reduction.origin;
  }

  private BigInteger[] vector(int k) {
    return k == size ? origin : form.basis[first + k];
  }

  private void shorten(int k) {
    for (int j = k - 1; j >= 0; j--) {
      BigInteger twice = coefficient[k][j].shiftLeft(1);
      BigInteger nearest =
          OutwardRounding.floor(new Ratio(twice.add(gram[j + 1]), gram[j + 1].shiftLeft(1)));
      if (nearest.signum() != 0) {
        if (k == size) {
          HermiteForm.addTo(origin, nearest.negate(), vector(j));
        } else {
          form.subtract(first + k, nearest, first + j);
        }
        for (int i = 0; i <= j; i++) {
          BigInteger its = i < j ? coefficient[j][i] : gram[j + 1];
          coefficient[k][i] = coefficient[k][i].subtract(nearest.multiply(its));
        }
      }
    }
  }

  /** Exchanges a direction with the one before it, if Lovász's condition fails. */
  private boolean swapsBack(int k) {
    BigInteger link = coefficient[k][k - 1];
    BigInteger product = gram[k - 1].multiply(gram[k + 1]).add(link.multiply(link));
    if (product.multiply(HUNDRED).compareTo(gram[k].pow(2).multiply(LOVASZ)) >= 0) {
      return false;
    }
    form.swap(first + k, first + k - 1);
    for (int j = 0; j < k - 1; j++) {
      BigInteger kept = coefficient[k][j];
      coefficient[k][j] = coefficient[k - 1][j];
      coefficient[k - 1][j] = kept;
    }
    BigInteger smaller = product.divide(gram[k]);
    for (int i = k + 1; i <= size; i++) {
      BigInteger old = coefficient[i][k];
      coefficient[i][k] =
          gram[k + 1].multiply(coefficient[i][k - 1]).subtract(link.multiply(old)).divide(gram[k]);
      coefficient[i][k - 1] =
          smaller.multiply(old).add(link.multiply(coefficient[i][k])).divide(gram[k + 1]);
    }
    gram[k] = smaller;
    return true;
  }
}
