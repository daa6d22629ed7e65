package dev.farkas.walk.internal.reformulate;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.walk.internal.exact.Halfspace;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * Decides a system by minimising a violation t ≥ 0. At t = 0 the point solves the system; at a
 * positive minimum the duals are its Farkas multipliers.
 */
final class ViolationProgram {
  final List<Halfspace> halfspaces;
  final InequalityFormBuilder derivation;
  private final LinearProgram system;
  private final SolveContext context;

  ViolationProgram(LinearProgram system, SolveContext context) {
    if (system.form() != Form.SYSTEM) {
      throw new IllegalArgumentException("the program has an objective; put primal-dual first");
    }
    this.system = system;
    this.context = context;
    halfspaces = Halfspace.of(system, true, context::checkpoint);
    derivation = new InequalityFormBuilder(system, context);
  }

  /**
   * Solves the derived program and answers the system.
   *
   * @param t the column of the violation
   * @param scales the factor by which each halfspace went into the derived row of its index
   */
  Outcome solve(int t, List<Ratio> scales, Preprocessor.Next next) {
    derivation.minimize(t);
    Outcome outcome = derivation.solve(next);
    Optional<RationalVector> solution =
        InequalityFormBuilder.point(outcome).filter(x -> x.signum(t) == 0);
    if (solution.isPresent()) {
      return new Outcome.Optimal(
          system, derivation.restrict(solution.get()), RationalVector.zeros(system.rows().size()));
    }
    if (outcome instanceof Outcome.Optimal optimal) {
      return new Outcome.Infeasible(system, farkas(optimal.duals(), scales));
    }
    return derivation.stopped(outcome);
  }

  private RationalVector farkas(RationalVector duals, List<Ratio> scales) {
    BigInteger common = BigInteger.ONE;
    for (int k = 0; k < halfspaces.size(); k++) {
      context.checkpoint();
      if (duals.signum(k) != 0) {
        common = Gcd.lcm(common, scales.get(k).denominator());
      }
    }
    BigInteger[] weights = new BigInteger[halfspaces.size()];
    for (int k = 0; k < weights.length; k++) {
      context.checkpoint();
      Ratio scale = scales.get(k);
      weights[k] =
          duals.signum(k) == 0
              ? BigInteger.ZERO
              : duals
                  .numerator(k)
                  .multiply(scale.numerator())
                  .multiply(common.divide(scale.denominator()));
    }
    return InequalityFormBuilder.rowMultipliers(
        system, halfspaces, Gcd.primitive(weights), BigInteger.ONE);
  }
}
