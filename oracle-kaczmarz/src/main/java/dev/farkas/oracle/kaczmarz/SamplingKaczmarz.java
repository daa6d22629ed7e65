package dev.farkas.oracle.kaczmarz;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.OracleContext;
import dev.farkas.api.Roles;
import dev.farkas.api.Suggestion;
import dev.farkas.linalg.internal.dense.Dense;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The sampling Kaczmarz-Motzkin method on Gx ≥ 1: draw a few rows, project on the most violated.
 *
 * <p>Cost: up to 250 projections for each row (more on a small matrix), each of about 7 · rank
 * multiplications, and an elimination whenever their number has doubled.
 *
 * @see "De Loera, Haddock and Needell, SIAM Journal on Scientific Computing 39(5), 2017"
 */
public final class SamplingKaczmarz extends KaczmarzOracle {
  private static final int SAMPLE = 4;

  /** Overshooting the row widens the zigzag in a narrow cone; the theory allows up to 2. */
  private static final double RELAXATION = 1.8;

  private static final long STEPS_PER_ROW = 250;
  private static final long LEAST_WORK = 1 << 21;
  private static final int FIRST_STAGE = 32;

  /** Makes the oracle, which keeps no state. */
  public SamplingKaczmarz() {}

  @Override
  public String id() {
    return "kaczmarz";
  }

  @Override
  public String description() {
    return "Sampling Kaczmarz-Motzkin projections, within a budget; may be undecided";
  }

  @Override
  public Roles roles(LinearProgram program) {
    return Roles.none().asDefault(300);
  }

  /**
   * Each stage is twice as long as the last, and starts afresh on the axes that held that one up.
   */
  @Override
  Suggestion search(UnitCone first, OracleContext context) {
    UnitCone cone = first;
    int rows = cone.rows.length;
    long budget = Math.max(STEPS_PER_ROW * rows, LEAST_WORK / (cone.dimension + 32));
    SplittableRandom random = new SplittableRandom(context.seed());
    long steps = 0;
    try {
      for (long stage = Math.max(FIRST_STAGE, 4L * rows); steps < budget; stage *= 2) {
        double[] x = new double[cone.dimension];
        double[] weights = new double[rows];
        for (long end = Math.min(budget, steps + stage); steps < end; steps += rows) {
          context.checkpoint();
          int worst = cone.mostViolated(x);
          if (worst < 0) {
            return cone.restore(Suggestion.direction(x));
          }
          project(cone, worst, x, weights);
          for (int k = 1; k < rows; k++) {
            project(cone, worstOfSample(cone, x, random), x, weights);
          }
        }
        Optional<Suggestion> multipliers = Weights.balance(cone, weights, context);
        if (multipliers.isPresent()) {
          return cone.restore(multipliers.get());
        }
        cone = cone.favouring(weights, context);
      }
      return Suggestion.undecided();
    } finally {
      context.count("kaczmarz_steps", steps);
    }
  }

  private static int worstOfSample(UnitCone cone, double[] x, SplittableRandom random) {
    int worst = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < SAMPLE; k++) {
      int row = random.nextInt(cone.rows.length);
      double value = Dense.dot(cone.rows[row], x);
      if (value < least) {
        worst = row;
        least = value;
      }
    }
    return worst;
  }

  private static void project(UnitCone cone, int row, double[] x, double[] weights) {
    double step = RELAXATION * (1 - Dense.dot(cone.rows[row], x));
    if (step > 0) {
      Dense.addMultiple(x, step, cone.rows[row]);
      weights[row] += step;
    }
  }
}
