package dev.farkas.solver.branch.domain;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.Conditional;
import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;

/** Why a bound or a conflict holds. It is data, so that both analysis and proof can follow it. */
public sealed interface Reason
    permits Reason.Branch,
        Reason.Given,
        Reason.Side,
        Reason.Sum,
        Reason.Crossing,
        Reason.Excluded,
        Reason.Indicated,
        Clause {
  Reason BRANCH = new Branch();
  Reason CROSSING = new Crossing();

  /** The bound is assumed. */
  record Branch() implements Reason {}

  /** It has a proof of its own. */
  record Given(Deduction proof) implements Reason {}

  /** A side of a row leaves no more room. The bounds from one visit of it share one of these. */
  final class Side implements Reason {
    private final LinearRow row;
    private final boolean isLower;

    public Side(LinearRow row, boolean isLower) {
      this.row = row;
      this.isLower = isLower;
    }

    public LinearRow row() {
      return row;
    }

    public boolean isLower() {
      return isLower;
    }
  }

  /** Weighted rows show that some terms are at least a side. */
  record Sum(Terms target, Ratio side, Multipliers multipliers) implements Reason {}

  /** The two bounds of a column cross. */
  record Crossing() implements Reason {}

  /** An indicator's binary has its value, so its bound holds; or else that fails, so it has not. */
  record Indicated(Conditional conditional, boolean isOn) implements Reason {}

  /** The opposite branch has no better point. */
  record Excluded(Deduction refutation, Deduction oppositeBranch) implements Reason {}
}
