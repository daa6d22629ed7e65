package dev.farkas.oracle.chubanov;

import dev.farkas.api.OracleContext;
import dev.farkas.linalg.internal.dense.Dense;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Projection and rescaling for one side of Gordan's alternative: the search for a positive vector
 * in the range of G, or in the kernel of Gᵀ.
 */
final class RescalingSearch<A> {
  /** Rescaling by more bits than this since the last factorisation would cost digits. */
  private static final double MOST_DRIFT = 10;

  /** Weights below this share of the largest one are taken for zero. */
  private static final double NEGLIGIBLE = 1e-9;

  private final Arithmetic<A> arithmetic;
  private final boolean kernel;
  private final OracleContext context;
  private int[] rows;
  private double[] logScales;
  private int[] exponents = new int[0];
  private Arithmetic.@Nullable Factored<A> factored;
  private boolean failed;

  private RescalingSearch(Arithmetic<A> arithmetic, boolean kernel, OracleContext context) {
    this.arithmetic = arithmetic;
    this.kernel = kernel;
    this.context = context;
    this.rows = IntStream.range(0, arithmetic.rows()).toArray();
    this.logScales = new double[rows.length];
  }

  static <A> RescalingSearch<A> range(Arithmetic<A> arithmetic, OracleContext context) {
    return new RescalingSearch<>(arithmetic, false, context);
  }

  static <A> RescalingSearch<A> kernel(Arithmetic<A> arithmetic, OracleContext context) {
    return new RescalingSearch<>(arithmetic, true, context);
  }

  /** Tells whether rounding spoiled this side, so that only more precision can help. */
  boolean hasFailed() {
    return failed;
  }

  /** Returns the bits by which the most rescaled row has been rescaled. */
  double depth() {
    return Dense.largest(logScales);
  }

  /**
   * Gives up the rows rescaled past a depth, as their entry is all but zero in every solution, and
   * tells whether any are left.
   */
  boolean dropRowsBeyond(double depth) {
    int[] kept = IntStream.range(0, rows.length).filter(k -> logScales[k] <= depth).toArray();
    if (kept.length < rows.length) {
      rows = IntStream.of(kept).map(k -> rows[k]).toArray();
      logScales = IntStream.of(kept).mapToDouble(k -> logScales[k]).toArray();
      factored = null;
    }
    return rows.length > 0;
  }

  /** Runs the basic procedure once, and rescales unless that gives an answer. */
  Optional<A> round() {
    Arithmetic.Factored<A> current = currentFactorisation();
    double[] factors = new double[rows.length];
    Arrays.setAll(factors, k -> Math.pow(2, drift(k)));
    Projector projector = new Projector(current.basis(), factors, kernel, context::checkpoint);
    BasicProcedure procedure = new BasicProcedure(projector, rows.length, context);
    if (procedure.run()) {
      double[] positive = procedure.found();
      Arrays.setAll(positive, k -> kernel ? positive[k] * factors[k] : positive[k] / factors[k]);
      Optional<A> answer =
          kernel ? current.multipliers(positive).answer() : current.direction(positive);
      failed = answer.isEmpty();
      return answer;
    }
    double[] gains = new double[rows.length];
    Arrays.setAll(gains, k -> -Math.log(procedure.bound(k)) / Math.log(2));
    if (!kernel && isNonnegative(procedure.found())) {
      Arithmetic.Attempt<A> attempt = current.multipliers(weights(procedure.found(), factors));
      if (attempt.answer().isPresent()) {
        return attempt.answer();
      }
      if (attempt.cut().isPresent()) {
        double[] deeper = attempt.cut().get().gains(logScales);
        Arrays.setAll(gains, k -> Math.max(gains[k], deeper[k]));
      }
    }
    failed = !(Dense.largest(gains) > 0.1) || Arrays.stream(gains).anyMatch(Double::isNaN);
    Dense.addMultiple(logScales, 1, gains);
    context.count("chubanov_rescalings", 1);
    return Optional.empty();
  }

  private Arithmetic.Factored<A> currentFactorisation() {
    if (factored == null
        || IntStream.range(0, rows.length).anyMatch(k -> Math.abs(drift(k)) > MOST_DRIFT)) {
      exponents = IntStream.range(0, rows.length).map(k -> (int) Math.round(rowLog(k))).toArray();
      factored = arithmetic.factor(rows, exponents);
    }
    return factored;
  }

  /** Stretching a coordinate of the kernel is shrinking that row of the matrix. */
  private double rowLog(int k) {
    return kernel ? -logScales[k] : logScales[k];
  }

  private double drift(int k) {
    return rowLog(k) - exponents[k];
  }

  private static boolean isNonnegative(double[] vector) {
    double noise = NEGLIGIBLE * Dense.largest(vector);
    return Arrays.stream(vector).allMatch(entry -> entry >= -noise);
  }

  private static double[] weights(double[] normal, double[] factors) {
    double noise = NEGLIGIBLE * Dense.largest(normal);
    double[] weights = new double[normal.length];
    Arrays.setAll(weights, k -> normal[k] > noise ? normal[k] * factors[k] : 0);
    return weights;
  }
}
