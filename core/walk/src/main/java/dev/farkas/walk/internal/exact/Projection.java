package dev.farkas.walk.internal.exact;

import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.exact.ExactSystem;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The exact split of a cost into a combination of rows and a part orthogonal to them all. */
public final class Projection {
  private final BigInteger[] descent;
  private final RationalVector weights;

  private Projection(BigInteger[] descent, RationalVector weights) {
    this.descent = descent;
    this.weights = weights;
  }

  /** Projects on the kernel of any rows, by the normal equations of the independent ones. */
  public static Projection of(
      List<IntegerRow> rows, int columns, IntegerRow cost, Runnable checkpoint) {
    for (int attempt = 0; ; attempt++) {
      int[] independent = ExactSystem.factor(rows, columns, attempt, checkpoint).pivotRows();
      Projection projection = through(independent, rows, columns, cost, attempt, checkpoint);
      // Only a rank understated by an unlucky prime can fail this.
      if (rows.stream().allMatch(row -> row.dot(projection.descent).signum() == 0)) {
        return projection;
      }
    }
  }

  private static Projection through(
      int[] independent,
      List<IntegerRow> rows,
      int columns,
      IntegerRow cost,
      int attempt,
      Runnable checkpoint) {
    // A bound only removes its column, so it stays out of the normal equations.
    BitSet held = new BitSet();
    int[] bounds = IntStream.of(independent).filter(i -> isBound(rows.get(i))).toArray();
    int[] general = IntStream.of(independent).filter(i -> !isBound(rows.get(i))).toArray();
    IntStream.of(bounds).forEach(i -> held.set(rows.get(i).indices()[0]));
    List<IntegerRow> gram = new ArrayList<>();
    BigInteger[] rhs = new BigInteger[general.length];
    for (int k = 0; k < general.length; k++) {
      checkpoint.run();
      BigInteger[] dense = IntegerRows.dense(rows.get(general[k]), columns);
      held.stream().forEach(j -> dense[j] = BigInteger.ZERO);
      gram.add(
          IntegerRow.ofDense(
              IntStream.of(general)
                  .mapToObj(i -> rows.get(i).dot(dense))
                  .toArray(BigInteger[]::new)));
      rhs[k] = cost.dot(dense);
    }
    RationalVector solved =
        ExactSystem.factor(gram, general.length, attempt, checkpoint).solve(rhs);
    BigInteger[] weights = IntegerRows.zeros(rows.size());
    for (int k = 0; k < general.length; k++) {
      weights[general[k]] = solved.numerator(k);
    }
    BigInteger[] descent = IntegerRows.combine(rows, weights, columns, checkpoint);
    IntegerRows.addMultiple(descent, solved.denominator().negate(), cost);
    for (int i : bounds) {
      int column = rows.get(i).indices()[0];
      weights[i] = descent[column].multiply(rows.get(i).values()[0]).negate();
      descent[column] = BigInteger.ZERO;
    }
    return new Projection(descent, RationalVector.of(weights, solved.denominator()));
  }

  private static boolean isBound(IntegerRow row) {
    return row.indices().length == 1 && row.values()[0].abs().equals(BigInteger.ONE);
  }

  /** Returns the projection of -cost, times the denominator of {@link #weights()}. */
  public BigInteger[] descent() {
    return Arrays.copyOf(descent, descent.length);
  }

  /** Tells whether the cost is a combination of the rows, so that no slide lowers it. */
  public boolean isZero() {
    return IntegerRows.isZero(descent);
  }

  /** Returns the rows' weights in the combination nearest to the cost; 0 for dependent rows. */
  public RationalVector weights() {
    return weights;
  }
}
