package dev.farkas.solver.simplex.dense;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.BigMath;
import java.math.BigInteger;

/**
 * The basic variables and the objective, as integer combinations of the nonbasic variables over one
 * denominator. The variables are the columns, and then each row's activity times its denominator.
 * Every entry is a minor of the matrix, so none needs reducing.
 *
 * @see "Edmonds, Journal of Research of the National Bureau of Standards 71B(4), 1967"
 */
final class IntegerTableau {
  /** Products of so many bits, and their differences, fit a long. */
  private static final int WORD_BITS = 61;

  /** From this length on, each line of a pivot calls the checkpoint. */
  private static final int CHECKED_BITS = 500;

  final int[] basic;
  final int[] nonbasic;

  /** A line for each basic variable, and a last one for the numerators of the cost. */
  BigInteger[][] entries;

  BigInteger denominator = BigInteger.ONE;

  IntegerTableau(LinearProgram program) {
    basic = new int[program.rows().size()];
    nonbasic = new int[program.columns().size()];
    entries = new BigInteger[basic.length + 1][];
    for (int j = 0; j < nonbasic.length; j++) {
      nonbasic[j] = j;
    }
    for (int i = 0; i < basic.length; i++) {
      basic[i] = nonbasic.length + i;
      entries[i] = dense(program.rows().get(i).coefficients());
    }
    entries[basic.length] = dense(program.cost());
  }

  private BigInteger[] dense(SparseVector terms) {
    return IntegerRows.dense(IntegerRow.numerators(terms), nonbasic.length);
  }

  /**
   * Exchanges the basic variable of a line for the nonbasic one of a column. A stop leaves all as
   * it was.
   */
  void pivot(int line, int column, Runnable checkpoint) {
    BigInteger[] solved = entries[line].clone();
    boolean negative = solved[column].signum() < 0;
    BigInteger pivot = solved[column].abs();
    solved[column] = denominator.negate();
    for (int j = 0; j < solved.length && !negative; j++) {
      solved[j] = solved[j].negate();
    }
    BigInteger[][] next = new BigInteger[entries.length][];
    for (int i = 0; i < next.length; i++) {
      if (pivot.bitLength() > CHECKED_BITS) {
        checkpoint.run();
      }
      next[i] = i == line ? solved : eliminate(entries[i].clone(), solved, column, pivot);
    }
    entries = next;
    denominator = pivot;
    int entering = nonbasic[column];
    nonbasic[column] = basic[line];
    basic[line] = entering;
  }

  /** Substitutes the solved line for the entering variable. */
  private BigInteger[] eliminate(
      BigInteger[] line, BigInteger[] solved, int column, BigInteger pivot) {
    BigInteger factor = line[column];
    line[column] = BigInteger.ZERO;
    int pivotBits = pivot.bitLength();
    int factorBits = factor.bitLength();
    boolean shortDivisor = denominator.bitLength() <= WORD_BITS;
    for (int j = 0; j < line.length; j++) {
      boolean fits =
          shortDivisor
              && line[j].bitLength() + pivotBits <= WORD_BITS
              && solved[j].bitLength() + factorBits <= WORD_BITS;
      line[j] =
          fits
              ? BigInteger.valueOf(
                  (line[j].longValue() * pivot.longValue()
                          + solved[j].longValue() * factor.longValue())
                      / denominator.longValue())
              : BigMath.divideExact(
                  BigMath.addProduct(BigMath.multiply(line[j], pivot), solved[j], factor),
                  denominator);
    }
    return line;
  }
}
