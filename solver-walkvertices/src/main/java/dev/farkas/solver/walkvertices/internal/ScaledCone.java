package dev.farkas.solver.walkvertices.internal;

import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.OracleAnswer;
import dev.farkas.linalg.internal.dense.ConeCertificates;
import dev.farkas.linalg.internal.dense.Equilibration;
import dev.farkas.linalg.internal.dense.WideElimination;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.linalg.internal.number.Gcd;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A question's rows, brought to about one length by powers of two, and the way back. */
final class ScaledCone {
  private final ConeCertificates original;
  private final Runnable checkpoint;
  private final List<IntegerRow> rows = new ArrayList<>();
  private final int[] rowShifts;
  private final int[] columnShifts;
  private final int entryBits;

  ScaledCone(IntegerMatrix matrix, Runnable checkpoint) {
    this.original = ConeCertificates.of(matrix, checkpoint);
    this.checkpoint = checkpoint;
    Equilibration scale = original.scale();
    rowShifts = fromZero(original.rows().stream().mapToInt(scale::row).toArray());
    columnShifts = fromZero(IntStream.range(0, matrix.columns()).map(scale::column).toArray());
    for (int i = 0; i < rowShifts.length; i++) {
      checkpoint.run();
      BigInteger[] row = shifted(matrix.row(i), columnShifts);
      rows.add(IntegerRow.ofDense(IntegerRows.times(row, BigInteger.ONE.shiftLeft(rowShifts[i]))));
    }
    entryBits = WideElimination.longestEntry(rows);
  }

  private static int[] fromZero(int[] exponents) {
    int least = IntStream.of(exponents).min().orElse(0);
    return IntStream.of(exponents).map(exponent -> exponent - least).toArray();
  }

  private static BigInteger[] shifted(BigInteger[] values, int[] shifts) {
    BigInteger[] result = new BigInteger[values.length];
    Arrays.setAll(result, k -> values[k].shiftLeft(shifts[k]));
    return result;
  }

  int size() {
    return rows.size();
  }

  int columns() {
    return columnShifts.length;
  }

  int entryBits() {
    return entryBits;
  }

  IntegerRow row(int index) {
    return rows.get(index);
  }

  /** Returns the weighted sum of the rows, times the weights' denominator. */
  BigInteger[] vector(ConicCombination combination) {
    return IntegerRows.combine(rows, combination.weights(), columns(), checkpoint);
  }

  /** Returns a combination's products with some rows. */
  RowProducts products(ConicCombination combination, BitSet among) {
    BigInteger[] vector = vector(combination);
    int[] chosen = among.stream().toArray();
    BigInteger[] values = new BigInteger[chosen.length];
    for (int k = 0; k < chosen.length; k++) {
      checkpoint.run();
      values[k] = rows.get(chosen[k]).dot(vector);
    }
    return new RowProducts(combination, vector, chosen, values);
  }

  /**
   * Returns weights that cancel the rows exactly, if some are near those of a short combination.
   */
  Optional<ConicCombination> cancellingNear(ConicCombination combination) {
    int bits = combination.bits();
    double[] weights =
        Arrays.stream(combination.weights())
            .mapToDouble(weight -> Doubles.quotient(weight, BigInteger.ONE, -bits))
            .toArray();
    int[] back = fromZero(IntStream.of(rowShifts).map(shift -> -shift).toArray());
    return original
        .multipliers(weights)
        .map(answer -> ((OracleAnswer.Multipliers) answer).y().toArray(BigInteger[]::new))
        .map(y -> new ConicCombination(shifted(y, back), BigInteger.ONE));
  }

  /** Answers the question by a combination that is positive on all rows, or cancels. */
  OracleAnswer answer(ConicCombination end) {
    BigInteger[] vector = vector(end);
    return IntegerRows.isZero(vector)
        ? new OracleAnswer.Multipliers(List.of(Gcd.primitive(shifted(end.weights(), rowShifts))))
        : original.shortened(shifted(vector, columnShifts)).orElseThrow();
  }
}
