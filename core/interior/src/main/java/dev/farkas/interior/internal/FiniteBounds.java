package dev.farkas.interior.internal;

/**
 * The finite bounds of the variables that are not fixed. Each has a slack, sign · (value − bound),
 * and a multiplier, and the barrier keeps both positive.
 */
final class FiniteBounds {
  final int count;
  final int[] variable;
  final double[] bound;

  /** 1 for a lower bound and -1 for an upper one. */
  final double[] sign;

  FiniteBounds(RoundedProgram program) {
    variable = new int[2 * program.variables];
    bound = new double[variable.length];
    sign = new double[variable.length];
    int found = 0;
    for (int k = 0; k < variable.length; k++) {
      int j = k / 2;
      variable[found] = j;
      bound[found] = k % 2 == 0 ? program.lower[j] : program.upper[j];
      sign[found] = k % 2 == 0 ? 1 : -1;
      found += Double.isFinite(bound[found]) && !program.isFixed(j) ? 1 : 0;
    }
    count = found;
  }
}
