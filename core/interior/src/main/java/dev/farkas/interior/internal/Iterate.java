package dev.farkas.interior.internal;

import dev.farkas.linalg.internal.dense.Dense;

/** A primal-dual point, which need not be feasible, or a direction from one. */
final class Iterate {
  /** By variable. */
  final double[] value;

  /** By row. */
  final double[] dual;

  /** By finite bound. */
  final double[] slack;

  final double[] multiplier;

  Iterate(RoundedProgram program, FiniteBounds bounds) {
    value = new double[program.variables];
    dual = new double[program.rows];
    slack = new double[bounds.count];
    multiplier = new double[bounds.count];
  }

  void copy(Iterate other) {
    System.arraycopy(other.value, 0, value, 0, value.length);
    System.arraycopy(other.dual, 0, dual, 0, dual.length);
    System.arraycopy(other.slack, 0, slack, 0, slack.length);
    System.arraycopy(other.multiplier, 0, multiplier, 0, multiplier.length);
  }

  void advance(Iterate direction, Step step) {
    Dense.addMultiple(value, step.primal(), direction.value);
    Dense.addMultiple(slack, step.primal(), direction.slack);
    Dense.addMultiple(dual, step.dual(), direction.dual);
    Dense.addMultiple(multiplier, step.dual(), direction.multiplier);
  }

  /** The lengths of a step: for the values and slacks, and for the duals and multipliers. */
  record Step(double primal, double dual) {
    double shorter() {
      return Math.min(primal, dual);
    }
  }

  /** Returns a share of the way to the boundary, but at most the whole direction. */
  Step stepAlong(Iterate direction, double share) {
    return new Step(
        Math.min(1, share * reach(slack, direction.slack)),
        Math.min(1, share * reach(multiplier, direction.multiplier)));
  }

  private static double reach(double[] from, double[] direction) {
    double reach = Double.POSITIVE_INFINITY;
    for (int k = 0; k < from.length; k++) {
      if (from[k] < -reach * direction[k]) {
        reach = -from[k] / direction[k];
      }
    }
    return reach;
  }

  /** Returns a bound's slack times its multiplier after a step. */
  double product(int bound, Iterate direction, Step step) {
    return (slack[bound] + step.primal() * direction.slack[bound])
        * (multiplier[bound] + step.dual() * direction.multiplier[bound]);
  }

  /** Returns the mean of those products. */
  double meanProduct(Iterate direction, Step step) {
    double sum = 0;
    for (int k = 0; k < slack.length; k++) {
      sum += product(k, direction, step);
    }
    return sum / Math.max(1, slack.length);
  }

  /** Returns the mean of slack times multiplier, which is the μ of the central path. */
  double meanProduct() {
    return Dense.dot(slack, multiplier) / Math.max(1, slack.length);
  }
}
