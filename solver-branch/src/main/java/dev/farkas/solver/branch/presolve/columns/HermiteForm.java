package dev.farkas.solver.branch.presolve.columns;

import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.presolve.model.Blocks;
import dev.farkas.solver.branch.presolve.model.Workspace;
import dev.farkas.solver.branch.proof.ExactSum;
import dev.farkas.solver.branch.proof.RootClosedException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The whole solutions of a block of equations Ax = b. A unimodular U makes AU a lower triangle and
 * then zeros, which is the Hermite normal form but for the size of its entries. In z = U⁻¹x the
 * equations fix the first entries one by one, and leave the others free.
 */
final class HermiteForm {
  private static final int MOST_BITS = 4096;

  final int[] columns;

  /** The columns of U, and the rows of its inverse. */
  final BigInteger[][] basis;

  final BigInteger[][] inverse;

  /** The proven equation of each entry of z that is fixed. */
  final List<LinearRow> fixed = new ArrayList<>();

  /** The operations on entries so far. */
  long effort;

  private final Workspace work;
  private final List<LinearRow> equations;

  /** The columns of AU. */
  private final BigInteger[][] image;

  HermiteForm(Workspace work, Blocks.Block block) {
    this.work = work;
    columns = block.columns();
    equations = Arrays.stream(block.rows()).mapToObj(work::liveRow).toList();
    int size = columns.length;
    basis = new BigInteger[size][];
    inverse = new BigInteger[size][];
    image = new BigInteger[size][];
    for (int c = 0; c < size; c++) {
      basis[c] = IntegerRows.zeros(size);
      basis[c][c] = BigInteger.ONE;
      inverse[c] = basis[c].clone();
      image[c] = IntegerRows.zeros(equations.size());
    }
    for (int r = 0; r < equations.size(); r++) {
      Terms terms = equations.get(r).terms;
      for (int k = 0; k < terms.size(); k++) {
        image[Arrays.binarySearch(columns, terms.columns[k])][r] = terms.exact(k);
      }
    }
    effort = (long) size * size;
  }

  /**
   * Tells whether it got to the end within some effort.
   *
   * @throws RootClosedException if there is no whole solution
   */
  boolean solve(long mostEffort) {
    for (int r = 0; r < equations.size(); r++) {
      work.meter.checkpoint(20_000);
      int rank = fixed.size();
      if (gather(r, rank)) {
        BigInteger pivot = image[rank][r];
        BigInteger sign = BigInteger.valueOf(pivot.signum());
        ExactSum sum = work.sum().plus(sign, equations.get(r));
        for (int c = 0; c < rank; c++) {
          sum.plus(image[c][r].multiply(sign).negate(), fixed.get(c));
        }
        LinearRow entry = sum.row(terms(inverse[rank]), pivot.abs());
        work.requireRoom(entry);
        fixed.add(entry);
        if (effort > mostEffort || pivot.bitLength() > MOST_BITS) {
          return false;
        }
      }
    }
    return true;
  }

  /** Euclid's algorithm on a row from a column on. Tells whether that column is left nonzero. */
  private boolean gather(int row, int from) {
    for (boolean isAlone = false; !isAlone; ) {
      int least = -1;
      for (int c = from; c < columns.length; c++) {
        if (image[c][row].signum() != 0
            && (least < 0 || image[c][row].abs().compareTo(image[least][row].abs()) < 0)) {
          least = c;
        }
      }
      if (least < 0) {
        return false;
      }
      swap(from, least);
      isAlone = true;
      for (int c = from + 1; c < columns.length; c++) {
        if (image[c][row].signum() != 0) {
          subtract(c, image[c][row].divide(image[from][row]), from);
          isAlone &= image[c][row].signum() == 0;
        }
      }
    }
    return true;
  }

  void swap(int one, int other) {
    for (BigInteger[][] vectors : List.of(basis, inverse, image)) {
      Collections.swap(Arrays.asList(vectors), one, other);
    }
  }

  /** Takes a multiple of one column of U from another. */
  void subtract(int target, BigInteger multiple, int source) {
    addTo(basis[target], multiple.negate(), basis[source]);
    addTo(image[target], multiple.negate(), image[source]);
    addTo(inverse[source], multiple, inverse[target]);
    effort += (2L * columns.length + equations.size()) * (1 + multiple.bitLength() / Long.SIZE);
  }

  static void addTo(BigInteger[] target, BigInteger multiple, BigInteger[] source) {
    for (int k = 0; k < target.length; k++) {
      target[k] = source[k].signum() == 0 ? target[k] : target[k].add(multiple.multiply(source[k]));
    }
  }

  /** Returns one whole solution. */
  BigInteger[] solution() {
    BigInteger[] point = IntegerRows.zeros(columns.length);
    for (int c = 0; c < fixed.size(); c++) {
      addTo(point, fixed.get(c).exactSide(true).numerator(), basis[c]);
    }
    return point;
  }

  /** Returns a sign times the part of the column at a place that the equations fix. */
  ExactSum fixedPart(int place, int sign) {
    ExactSum sum = work.sum();
    for (int c = 0; c < fixed.size(); c++) {
      sum.plus(sign > 0 ? basis[c][place] : basis[c][place].negate(), fixed.get(c));
    }
    return sum;
  }

  Terms terms(BigInteger[] values) {
    for (int k = 0; k < values.length; k++) {
      work.steps.scratch.add(columns[k], values[k]);
    }
    return work.steps.scratch.take(work.integer);
  }
}
