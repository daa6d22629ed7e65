package dev.farkas.linalg.internal.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** The nonsingular part of a matrix, without stored zeros, in the order of its pivots. */
final class SquareMatrix {
  final IntegerRow[] rows;

  private SquareMatrix(IntegerRow[] rows) {
    this.rows = rows;
  }

  static SquareMatrix of(
      List<IntegerRow> matrix, int columns, int[] pivotRows, int[] pivotColumns) {
    int[] positions = ModularLu.positions(pivotColumns, columns);
    IntegerRow[] rows = new IntegerRow[pivotRows.length];
    for (int i = 0; i < rows.length; i++) {
      IntegerRow row = matrix.get(pivotRows[i]);
      int[] indices = new int[row.indices().length];
      BigInteger[] values = new BigInteger[indices.length];
      int size = 0;
      for (int k = 0; k < indices.length; k++) {
        indices[size] = positions[row.indices()[k]];
        values[size] = row.values()[k];
        size += indices[size] >= 0 && values[size].signum() != 0 ? 1 : 0;
      }
      rows[i] = new IntegerRow(Arrays.copyOf(indices, size), Arrays.copyOf(values, size));
    }
    return new SquareMatrix(rows);
  }

  SquareMatrix transposed() {
    return new SquareMatrix(
        IntegerRows.transpose(List.of(rows), rows.length).toArray(new IntegerRow[0]));
  }
}
