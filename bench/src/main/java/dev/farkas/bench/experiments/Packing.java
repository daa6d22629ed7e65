package dev.farkas.bench.experiments;

import dev.farkas.api.Constraint;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A bounded program max c·x over Ax ≤ b, x ≥ 0 with b &gt; 0, where the textbook simplex starts.
 */
final class Packing {
  /** The rows of (A b), and then (-c 0). */
  private final BigInteger[][] table;

  private final int rows;
  private final int columns;

  private Packing(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    this.table = new BigInteger[rows + 1][columns + 1];
    for (BigInteger[] row : table) {
      Arrays.fill(row, BigInteger.ZERO);
    }
  }

  static Packing kleeMinty(int size) {
    Packing cube = new Packing(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        cube.table[i][j] = BigInteger.ONE.shiftLeft(j == i ? 0 : i - j + 1);
      }
      cube.table[i][size] = BigInteger.valueOf(5).pow(i + 1);
      cube.table[size][i] = BigInteger.ONE.shiftLeft(size - 1 - i).negate();
    }
    return cube;
  }

  /** Draws entries from -99 to 99, and positive sides, gains and first row. */
  static Packing random(int rows, int columns, long seed) {
    Random random = new Random(seed);
    Packing program = new Packing(rows, columns);
    for (int j = 0; j <= columns; j++) {
      for (int i = 0; i < rows; i++) {
        int least = i == 0 || j == columns ? 1 : -99;
        program.table[i][j] = BigInteger.valueOf(random.nextInt(least, 100));
      }
      program.table[rows][j] = BigInteger.valueOf(j == columns ? 0 : -random.nextInt(1, 100));
    }
    // Otherwise the row that bounds the program would decide it.
    program.table[0][columns] = BigInteger.valueOf(1000L * columns);
    return program;
  }

  LinearProgram program() {
    ProgramBuilder builder = LinearProgram.builder();
    List<Variable> x = new ArrayList<>();
    for (int j = 0; j < columns; j++) {
      x.add(builder.variable("x" + j).atLeast(0));
      builder.maximize().plus(BigFraction.of(table[rows][j].negate()), x.get(j));
    }
    for (int i = 0; i < rows; i++) {
      Constraint row = builder.constraint("r" + i).atMost(BigFraction.of(table[i][columns]));
      for (int j = 0; j < columns; j++) {
        row.plus(BigFraction.of(table[i][j]), x.get(j));
      }
    }
    return builder.build();
  }

  /** Counts the pivots of the largest-coefficient rule from the origin, in exact integers. */
  long dantzigPivots() {
    BigInteger[][] tableau =
        Arrays.stream(table).map(BigInteger[]::clone).toArray(BigInteger[][]::new);
    BigInteger determinant = BigInteger.ONE;
    for (long pivots = 0; ; pivots++) {
      int entering = 0;
      for (int j = 1; j < columns; j++) {
        entering = tableau[rows][j].compareTo(tableau[rows][entering]) < 0 ? j : entering;
      }
      if (tableau[rows][entering].signum() >= 0) {
        return pivots;
      }
      determinant = pivot(tableau, leaving(tableau, entering), entering, determinant);
    }
  }

  private int leaving(BigInteger[][] tableau, int entering) {
    int best = -1;
    for (int i = 0; i < rows; i++) {
      if (tableau[i][entering].signum() > 0
          && (best < 0 || minor(tableau[i], tableau[best], columns, entering).signum() < 0)) {
        best = i;
      }
    }
    return best;
  }

  private static BigInteger minor(BigInteger[] row, BigInteger[] pivotRow, int j, int entering) {
    return row[j].multiply(pivotRow[entering]).subtract(row[entering].multiply(pivotRow[j]));
  }

  /** Exchanges without fractions, and returns the new common denominator. */
  private BigInteger pivot(BigInteger[][] tableau, int leaving, int entering, BigInteger old) {
    BigInteger[] pivotRow = tableau[leaving];
    for (int i = 0; i <= rows; i++) {
      if (i != leaving) {
        BigInteger[] row = tableau[i].clone();
        Arrays.setAll(
            tableau[i],
            j -> j == entering ? row[j].negate() : minor(row, pivotRow, j, entering).divide(old));
      }
    }
    BigInteger pivot = pivotRow[entering];
    pivotRow[entering] = old;
    return pivot;
  }
}
