package dev.farkas.oracle.kaczmarz;

import dev.farkas.api.OracleContext;
import dev.farkas.api.Suggestion;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The block form of Kaczmarz-Motzkin on Gx ≥ 1: project on a random subset of the rows as
 * equations, and add violated rows to it. When a violated row depends on the block, the weights of
 * that dependence are tried as multipliers; if some are negative, a new subset is drawn.
 *
 * <p>Cost: each round is a Gram-Schmidt factorisation and up to rank scans of the matrix.
 *
 * @see "A. Chan-Hon-Tong, HAL preprint hal-00722920, version 19"
 */
public final class BlockKaczmarz extends KaczmarzOracle {
  private static final long FEWEST_ROUNDS = 40;
  private static final long MOST_ROUNDS = 1000;
  private static final long LEAST_WORK = 1 << 24;

  /** Makes the oracle, which keeps no state. */
  public BlockKaczmarz() {}

  @Override
  public String id() {
    return "kaczmarz-block";
  }

  @Override
  public String description() {
    return "Kaczmarz-Motzkin projections on random subsets, within a budget; may be undecided";
  }

  @Override
  Suggestion search(UnitCone cone, OracleContext context) {
    long roundWork = (long) cone.rows.length * cone.dimension * (cone.dimension + 32);
    long budget = Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, LEAST_WORK / roundWork));
    SplittableRandom random = new SplittableRandom(context.seed());
    List<Integer> subset = List.of(random.nextInt(cone.rows.length));
    double[] x = new double[cone.dimension];
    for (long round = 0; round < budget; round++) {
      context.count("kaczmarz_blocks", 1);
      Block block = new Block(cone);
      for (int row : subset) {
        extend(block, row, x, context);
      }
      int violated = cone.mostViolated(x);
      while (violated >= 0 && extend(block, violated, x, context)) {
        violated = cone.mostViolated(x);
      }
      if (violated < 0) {
        return cone.restore(Suggestion.direction(x));
      }
      double[] weights = dependence(cone, block, violated);
      subset = draw(block, violated, weights, x, random);
      if (Weights.clip(weights)) {
        return cone.restore(Suggestion.multipliers(weights));
      }
    }
    return Suggestion.undecided();
  }

  private static boolean extend(Block block, int row, double[] x, OracleContext context) {
    context.checkpoint();
    boolean independent = block.add(row);
    if (independent) {
      block.projectOnNewest(x);
    }
    return independent;
  }

  /** Returns the weights, 1 on the violated row, with which it and the block cancel. */
  private static double[] dependence(UnitCone cone, Block block, int violated) {
    double[] weights = new double[cone.rows.length];
    double[] coefficients = block.express(cone.rows[violated]);
    for (int k = 0; k < coefficients.length; k++) {
      weights[block.member(k)] = -coefficients[k];
    }
    weights[violated] = 1;
    return weights;
  }

  /**
   * Keeps the rows that hold x up and oppose the violated one, and the others that hold x up by the
   * toss of a coin.
   */
  private static List<Integer> draw(
      Block block, int violated, double[] weights, double[] x, SplittableRandom random) {
    double[] multipliers = block.express(x);
    List<Integer> subset = new ArrayList<>(List.of(violated));
    for (int k = 0; k < block.size(); k++) {
      if (multipliers[k] > 0 && (weights[block.member(k)] >= 0 || random.nextBoolean())) {
        subset.add(block.member(k));
      }
    }
    return subset;
  }
}
