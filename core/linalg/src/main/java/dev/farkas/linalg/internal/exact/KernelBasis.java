package dev.farkas.linalg.internal.exact;

import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.sparse.Indices;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An integer basis of the kernel of some rows. Each vector belongs to one free column, where it is
 * positive and all the other vectors are zero. Checking the vectors proves the rank.
 */
public final class KernelBasis {
  private final ExactSystem system;
  private final int columns;
  private final int[] freeColumns;
  private final List<BigInteger[]> vectors;
  private final Runnable checkpoint;

  private KernelBasis(
      ExactSystem system,
      int columns,
      int[] free,
      List<BigInteger[]> vectors,
      Runnable checkpoint) {
    this.system = system;
    this.columns = columns;
    this.freeColumns = free;
    this.vectors = vectors;
    this.checkpoint = checkpoint;
  }

  /** Computes the basis with one exact solve for each vector. */
  public static KernelBasis of(List<IntegerRow> rows, int columns, Runnable checkpoint) {
    for (int attempt = 0; ; attempt++) {
      Optional<KernelBasis> basis =
          from(ExactSystem.factor(rows, columns, attempt, checkpoint), rows, columns, checkpoint);
      if (basis.isPresent()) {
        return basis.get();
      }
    }
  }

  private static Optional<KernelBasis> from(
      ExactSystem system, List<IntegerRow> rows, int columns, Runnable checkpoint) {
    int[] free = complement(system.pivotColumns(), columns);
    int[] dependent = complement(system.pivotRows(), rows.size());
    List<BigInteger[]> vectors = new ArrayList<>();
    for (int column : free) {
      checkpoint.run();
      BigInteger[] unit = IntegerRows.zeros(columns);
      unit[column] = BigInteger.ONE.negate();
      RationalVector rest =
          system.solve(rows.stream().map(row -> row.dot(unit)).toArray(BigInteger[]::new));
      BigInteger[] vector = rest.numerators();
      vector[column] = rest.denominator();
      for (int i : dependent) {
        if (rows.get(i).dot(vector).signum() != 0) {
          return Optional.empty();
        }
      }
      vectors.add(Gcd.primitive(vector));
    }
    return Optional.of(new KernelBasis(system, columns, free, vectors, checkpoint));
  }

  /** Returns the indices below {@code size} that are not among these. */
  public static int[] complement(int[] indices, int size) {
    int[] positions = Indices.positions(indices, size);
    return Indices.where(size, k -> positions[k] < 0);
  }

  /** Returns the factored rows, whose rank is now certain. */
  public ExactSystem system() {
    return system;
  }

  /** Returns the number of vectors. */
  public int dimension() {
    return freeColumns.length;
  }

  /** Returns the free column of a vector. */
  public int freeColumn(int index) {
    return freeColumns[index];
  }

  /** Returns a vector's entry. */
  public BigInteger entry(int index, int column) {
    return vectors.get(index)[column];
  }

  /** Returns a row's inner product with each vector. */
  public BigInteger[] restrict(IntegerRow row) {
    checkpoint.run();
    return vectors.stream().map(row::dot).toArray(BigInteger[]::new);
  }

  /** Returns the combination of the vectors with these coefficients. */
  public BigInteger[] combine(List<BigInteger> coefficients) {
    BigInteger[] sum = IntegerRows.zeros(columns);
    for (int k = 0; k < freeColumns.length; k++) {
      checkpoint.run();
      IntegerRows.addMultiple(sum, coefficients.get(k), IntegerRow.ofDense(vectors.get(k)));
    }
    return sum;
  }
}
