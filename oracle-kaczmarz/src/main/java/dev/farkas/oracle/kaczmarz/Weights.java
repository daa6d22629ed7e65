package dev.farkas.oracle.kaczmarz;

import dev.farkas.api.OracleContext;
import dev.farkas.api.Suggestion;
import dev.farkas.linalg.internal.dense.Dense;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Tries accumulated step lengths as multipliers. With no solution x stays bounded while they grow,
 * so they come ever closer to cancelling the rows.
 */
final class Weights {
  private static final double NOISE = 1e-10;
  private static final int ATTEMPTS = 3;

  private Weights() {}

  /** Charges what is left over to the heaviest rows; one that turns negative is dropped. */
  static Optional<Suggestion> balance(UnitCone cone, double[] accumulated, OracleContext context) {
    double[] weights = accumulated.clone();
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      double before = Dense.largest(weights);
      double[] leftOver = new double[cone.dimension];
      Block heaviest = new Block(cone);
      for (int row : byFallingWeight(weights)) {
        context.checkpoint();
        Dense.addMultiple(leftOver, weights[row], cone.rows[row]);
        heaviest.add(row);
      }
      double[] excess = heaviest.express(leftOver);
      for (int k = 0; k < excess.length; k++) {
        weights[heaviest.member(k)] -= excess[k];
      }
      if (Dense.largest(weights) <= before * Math.sqrt(NOISE)) {
        break;
      }
      if (clip(weights)) {
        return Optional.of(Suggestion.multipliers(weights));
      }
    }
    return Optional.empty();
  }

  /** Sets negative weights and mere noise to 0, and tells whether there was only noise. */
  static boolean clip(double[] weights) {
    double noise = NOISE * Dense.largest(weights);
    boolean nonnegative = true;
    for (int i = 0; i < weights.length; i++) {
      nonnegative &= weights[i] >= -noise;
      weights[i] = weights[i] > noise ? weights[i] : 0;
    }
    return nonnegative;
  }

  private static int[] byFallingWeight(double[] weights) {
    return IntStream.range(0, weights.length)
        .filter(i -> weights[i] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -weights[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
