package dev.farkas.oracle.chubanov;

import dev.farkas.api.DoubleMatrix;
import dev.farkas.api.Suggestion;
import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.linalg.internal.dense.RoundedElimination;
import dev.farkas.linalg.internal.dense.RowBasis;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Doubles throughout, for a matrix that is itself approximate. Nothing is checked exactly. */
final class SuggestingArithmetic implements Arithmetic<Suggestion> {
  /** Beyond this a cone is thinner than the matrix's own rounding. */
  private static final double REACH = 40;

  private final double[][] rows;
  private final double[] lengths;
  private final int columns;
  private final Runnable checkpoint;

  SuggestingArithmetic(DoubleMatrix matrix, Runnable checkpoint) {
    this.rows = new double[matrix.rows()][];
    this.lengths = new double[matrix.rows()];
    this.columns = matrix.columns();
    this.checkpoint = checkpoint;
    for (int i = 0; i < rows.length; i++) {
      rows[i] = matrix.row(i);
      double largest = Dense.largest(rows[i]);
      double power = Math.scalb(1.0, largest == 0 ? 0 : Math.getExponent(largest));
      Dense.scale(rows[i], 1 / power);
      lengths[i] = largest == 0 ? 1 : power * Dense.normalize(rows[i]);
    }
  }

  @Override
  public int rows() {
    return rows.length;
  }

  @Override
  public double reach() {
    return REACH;
  }

  @Override
  public Factored<Suggestion> factor(int[] chosen, int[] exponents) {
    RoundedElimination elimination = eliminate(rows, columns, chosen, exponents, checkpoint);
    RowBasis basis = elimination.basis();
    return new Factored<>() {
      @Override
      public RowBasis basis() {
        return basis;
      }

      @Override
      public Optional<Suggestion> direction(double[] values) {
        return Optional.of(Suggestion.direction(solve(elimination, exponents, values)));
      }

      @Override
      public Attempt<Suggestion> multipliers(double[] weights) {
        double[] y = new double[rows.length];
        for (int k = 0; k < chosen.length; k++) {
          y[chosen[k]] = Math.scalb(weights[k], exponents[k]) / lengths[chosen[k]];
        }
        return new Attempt<>(Optional.of(Suggestion.multipliers(y)), Optional.empty());
      }
    };
  }

  static RoundedElimination eliminate(
      double[][] rows, int columns, int[] chosen, int[] exponents, Runnable checkpoint) {
    double[][] part = IntStream.of(chosen).mapToObj(i -> rows[i]).toArray(double[][]::new);
    return new RoundedElimination(part, columns, exponents, RoundedElimination.NOISE, checkpoint);
  }

  /** Returns the x at which the rows, with their powers of two, take these values. */
  static double[] solve(RoundedElimination elimination, int[] exponents, double[] values) {
    double[] unscaled = new double[values.length];
    Arrays.setAll(unscaled, k -> Math.scalb(values[k], -exponents[k]));
    return elimination.solve(unscaled);
  }
}
