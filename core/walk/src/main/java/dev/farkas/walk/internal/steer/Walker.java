package dev.farkas.walk.internal.steer;

import dev.farkas.api.SolveContext;
import dev.farkas.walk.internal.exact.JumpRule;
import java.util.SplittableRandom;

/** What all rounds and descents of one steered walk share. */
public record Walker(
    JumpRule rule, SplittableRandom random, SteeringOracle oracle, SolveContext context) {
  /** Starts from the solve's seed, with no question asked. */
  public Walker(JumpRule rule, SolveContext context) {
    this(rule, new SplittableRandom(context.seed()), new SteeringOracle(context), context);
  }
}
