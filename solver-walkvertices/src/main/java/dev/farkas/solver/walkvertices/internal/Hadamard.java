package dev.farkas.solver.walkvertices.internal;

import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.walk.internal.exact.Polyhedron;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;

/** Hadamard's bound: no determinant exceeds the product of its rows' or its columns' lengths. */
final class Hadamard {
  private Hadamard() {}

  /** Returns a number of bits that no minor of the normals exceeds. */
  static int bits(Polyhedron polyhedron, Runnable checkpoint) {
    BigInteger[] rowSquares = IntegerRows.zeros(polyhedron.size());
    BigInteger[] columnSquares = IntegerRows.zeros(polyhedron.columns());
    for (int i = 0; i < rowSquares.length; i++) {
      checkpoint.run();
      IntegerRow normal = polyhedron.get(i).normal();
      for (int k = 0; k < normal.indices().length; k++) {
        BigInteger square = BigMath.multiply(normal.values()[k], normal.values()[k]);
        rowSquares[i] = rowSquares[i].add(square);
        columnSquares[normal.indices()[k]] = columnSquares[normal.indices()[k]].add(square);
      }
    }
    int order = Math.min(rowSquares.length, columnSquares.length);
    long least = Math.min(productBits(rowSquares, order), productBits(columnSquares, order));
    return Math.toIntExact((least + 1) / 2);
  }

  /** Bounds the length of the product of the largest few. */
  private static long productBits(BigInteger[] squares, int count) {
    return Arrays.stream(squares)
        .sorted(Comparator.reverseOrder())
        .limit(count)
        .mapToLong(square -> square.subtract(BigInteger.ONE).bitLength())
        .sum();
  }
}
