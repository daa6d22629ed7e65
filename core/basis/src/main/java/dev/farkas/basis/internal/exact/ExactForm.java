package dev.farkas.basis.internal.exact;

import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Ratio;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** A program as a minimisation over its columns and then one logical, the activity, of each row. */
public final class ExactForm {
  public final LinearProgram program;
  public final int rows;
  public final int structurals;
  public final int variables;
  public final SparseVector[] matrix;
  public final Interval[] bounds;

  /** The cost to minimise. */
  public final RationalVector cost;

  public ExactForm(LinearProgram program) {
    this(program, program.cost());
  }

  /** Returns the form in which any feasible basis is optimal. */
  public static ExactForm withoutCost(LinearProgram program) {
    return new ExactForm(program, SparseVector.builder().build());
  }

  private ExactForm(LinearProgram program, SparseVector objective) {
    this.program = program;
    rows = program.rows().size();
    structurals = program.columns().size();
    variables = structurals + rows;
    matrix = new SparseVector[rows];
    bounds = new Interval[variables];
    for (int j = 0; j < structurals; j++) {
      bounds[j] = program.columns().get(j).bounds();
    }
    for (int i = 0; i < rows; i++) {
      matrix[i] = program.rows().get(i).coefficients();
      bounds[structurals + i] = program.rows().get(i).sides();
    }

    BigInteger[] dense = IntegerRows.zeros(structurals);
    for (int k = 0; k < objective.nonzeros(); k++) {
      BigInteger value = objective.numerator(k);
      dense[objective.index(k)] = program.sense().sign() < 0 ? value.negate() : value;
    }
    cost = RationalVector.of(dense, objective.denominator());
  }

  /**
   * Tells whether another form has the very same rows, as a builder keeps those it does not change.
   */
  @SuppressWarnings(
      "ReferenceEquality") // Comparing values would cost as much as scaling them anew.
  public boolean hasMatrixOf(ExactForm other) {
    boolean same = rows == other.rows && structurals == other.structurals;
    for (int i = 0; i < rows && same; i++) {
      same = matrix[i] == other.matrix[i];
    }
    return same;
  }

  /** Bounds the bits by which a reduced cost's numerator moves if no dual's moves by over 1. */
  int reducedCostBits() {
    int bits = 0;
    for (SparseVector row : matrix) {
      bits = Math.max(bits, IntegerRows.longestNumerator(row));
    }
    bits += cost.denominator().bitLength();
    for (int j = 0; j < structurals; j++) {
      bits = Math.max(bits, cost.numerator(j).bitLength());
    }
    return bits + Integer.SIZE;
  }

  /** Returns the value of a nonbasic variable, and 0 for a basic one. */
  BigFraction restingValue(int j, BasisStatus status) {
    if (status == BasisStatus.AT_LOWER) {
      return bounds[j].lower().orElseThrow();
    }
    return status == BasisStatus.AT_UPPER ? bounds[j].upper().orElseThrow() : BigFraction.ZERO;
  }

  /** Returns a status that a variable may have when it is not basic. */
  public BasisStatus restingPlace(int j) {
    return isBounded(j, -1)
        ? BasisStatus.AT_LOWER
        : isBounded(j, 1) ? BasisStatus.AT_UPPER : BasisStatus.AT_ZERO;
  }

  /** Tells whether a variable is nonbasic, and free to leave its place by a nonzero sign. */
  public boolean mayMove(int j, BasisStatus status, int sign) {
    return status != BasisStatus.BASIC
        && status != BasisStatus.toward(sign)
        && !bounds[j].isPoint();
  }

  /** Returns the value of any variable, given the structurals. */
  Ratio value(int j, RationalVector x) {
    if (j < structurals) {
      return new Ratio(x.numerator(j), x.denominator());
    }
    SparseVector row = matrix[j - structurals];
    return new Ratio(row.dotNumerator(x), BigMath.multiply(row.denominator(), x.denominator()));
  }

  /** Returns the sign of any variable, given the structurals. */
  public int sign(int j, RationalVector x) {
    return j < structurals ? x.signum(j) : matrix[j - structurals].dotNumerator(x).signum();
  }

  /** Tells whether a variable has a bound in the direction of a nonzero sign. */
  public boolean isBounded(int j, int sign) {
    return (sign > 0 ? bounds[j].upper() : bounds[j].lower()).isPresent();
  }
}
