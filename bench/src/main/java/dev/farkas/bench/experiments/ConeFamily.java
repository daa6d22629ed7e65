package dev.farkas.bench.experiments;

import dev.farkas.api.IntegerMatrix;
import dev.farkas.linalg.internal.number.BigMath;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;

/** Random questions for an oracle, with entries of some length in bits. */
record ConeFamily(int rows, int columns, int bits, Side side) {
  enum Side {
    /** Each row is turned towards one direction. */
    SOLVABLE("solvable"),
    /** The last row is the negated sum of the others. */
    UNSOLVABLE("unsolvable"),
    /** The rows lie in a plane but for a tilt of about 2^-100 towards its normal. */
    THIN("solvable by 2⁻¹⁰⁰");

    private final String label;

    Side(String label) {
      this.label = label;
    }
  }

  private static final int THINNESS = 100;

  String name() {
    return "%d × %d, %d bits, %s".formatted(rows, columns, bits, side.label);
  }

  IntegerMatrix draw(long seed) {
    Random random = new Random(seed);
    BigInteger[] inward = vector(random);
    BigInteger square = BigMath.dot(inward, inward);
    BigInteger[][] entries = new BigInteger[rows][];
    BigInteger[] closing = new BigInteger[columns];
    Arrays.fill(closing, BigInteger.ZERO);
    for (int i = 0; i < rows; i++) {
      BigInteger[] row = side != Side.SOLVABLE && i == rows - 1 ? closing.clone() : vector(random);
      Arrays.setAll(closing, j -> closing[j].subtract(row[j]));
      BigInteger height = BigMath.dot(row, inward);
      if (side == Side.THIN) {
        Arrays.setAll(row, j -> row[j].multiply(square).subtract(height.multiply(inward[j])));
        Arrays.setAll(row, j -> row[j].shiftLeft(THINNESS - 2 * bits).add(inward[j]));
      } else if (side == Side.SOLVABLE && height.signum() <= 0) {
        Arrays.setAll(row, j -> height.signum() == 0 ? inward[j] : row[j].negate());
      }
      entries[i] = row;
    }
    return IntegerMatrix.of(columns, entries);
  }

  private BigInteger[] vector(Random random) {
    BigInteger[] vector = new BigInteger[columns];
    Arrays.setAll(
        vector, j -> new BigInteger(bits + 1, random).subtract(BigInteger.ONE.shiftLeft(bits)));
    return vector;
  }
}
