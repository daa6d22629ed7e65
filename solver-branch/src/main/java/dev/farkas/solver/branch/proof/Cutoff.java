package dev.farkas.solver.branch.proof;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.OutwardRounding;
import dev.farkas.solver.branch.domain.row.Terms;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the best point says of the objective of one presolved program. */
public final class Cutoff {
  /** Doubles cannot tell objectives apart that differ by less than this share. */
  private static final double THIN = 1e-10;

  /** With proofs off, a point is of interest if it is better by this share. */
  private static final double LEAST_IMPROVEMENT = 1e-6;

  private final Objective objective;
  private final Incumbent incumbent;
  private @Nullable Ratio best;
  private @Nullable LinearRow row;
  private double value = Double.POSITIVE_INFINITY;
  private int improvements;

  public Cutoff(Objective objective, Incumbent incumbent) {
    this.objective = objective;
    this.incumbent = incumbent;
  }

  /** Returns the objective at the best point, or null. A node that only ties with it is pruned. */
  public @Nullable Ratio best() {
    refresh();
    return best;
  }

  /** Returns the upper side that every better point meets, if a fact says so. */
  public @Nullable LinearRow row() {
    refresh();
    return row;
  }

  /** Returns a double at or above that side, or else the best value; it may be infinite. */
  public double value() {
    refresh();
    return value;
  }

  /** Tells whether a value of the objective seems low enough for a better point. */
  public boolean isPromising(double reached) {
    double side = value();
    double margin = row != null && objective.terms().integral ? 1e-3 : -1e-9;
    return reached < (Double.isFinite(side) ? side - THIN * Math.abs(side) + margin : side);
  }

  private void refresh() {
    if (improvements != incumbent.improvements()) {
      improvements = incumbent.improvements();
      Ratio cost = Objects.requireNonNull(incumbent.value());
      Ratio reached = objective.valueAt(cost);
      best = reached;
      row = objective.terms().size() == 0 ? null : rowBelow(reached, cost);
      value =
          row == null
              ? OutwardRounding.of(new End(reached, Deduction.UNPROVEN), false, LinearRow.LARGEST)
              : row.upper;
    }
  }

  private @Nullable LinearRow rowBelow(Ratio reached, Ratio cost) {
    Terms terms = objective.terms();
    Steps steps = objective.steps();
    if (terms.integral) {
      Ratio count = OutwardRounding.inward(reached, true);
      LinearRow better = steps.assume(terms, false, count.minus(Ratio.of(BigInteger.ONE)));
      if (steps.isOn()) {
        Deduction noBetter = steps.assume(terms, true, count).proof(true);
        incumbent.assume(better.proof(false), noBetter, objective.toCost(noBetter));
      }
      return better;
    }
    if (!steps.isOn()) {
      double size = Math.abs(cost.times(objective.scale()).approximate());
      Ratio step = OutwardRounding.exact(LEAST_IMPROVEMENT * Math.min(size + 1, LinearRow.LARGEST));
      return steps.assume(terms, false, reached.minus(step).reduced());
    }
    End given = incumbent.cutoff();
    return given == null ? null : LinearRow.of(terms, false, objective.fromCost(given));
  }
}
