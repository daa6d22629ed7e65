package dev.farkas.solver.branch.domain.row;

import dev.farkas.linalg.internal.number.Ratio;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * A side of an indicator that has no big M.
 *
 * @param on the branch on its binary under which it holds
 * @param off the opposite branch
 * @param row has one side, whose proof rests on the first branch
 */
public record Conditional(LinearRow on, LinearRow off, LinearRow row) {
  /** With a larger big M, branching on the binary is better for doubles than the row is. */
  public static final double LARGEST_M = 1e7;

  public int binary() {
    return on.terms.columns[0];
  }

  /** Returns the value of the binary at which it holds. */
  public boolean value() {
    return on.has(true);
  }

  public boolean isLower() {
    return row.has(true);
  }

  /** Tells whether its row is just a bound, as presolve makes it. Only then does it propagate. */
  public boolean isBound() {
    return row.terms.size() == 1
        && row.terms.values[0] == 1
        && (!row.terms.integral || side().denominator().equals(BigInteger.ONE));
  }

  /** Returns the column that it bounds. */
  public int column() {
    return row.terms.columns[0];
  }

  public Ratio side() {
    return row.exactSide(isLower());
  }

  /** Returns about its big M within some bounds by column, which may be infinite. */
  public double reach(double[] lower, double[] upper) {
    return isLower() ? row.lower - lower[column()] : upper[column()] - row.upper;
  }

  /** Returns the proofs of its two branches and its side. */
  public Deduction[] premises() {
    return new Deduction[] {on.proof(value()), off.proof(!value()), row.proof(isLower())};
  }

  /** Proves those now, so that another thread can use them. */
  public void prove() {
    Arrays.stream(premises()).forEach(Deduction::lemma);
  }
}
