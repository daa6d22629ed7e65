package dev.farkas.solver.branch.proof;

import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.CliqueTable;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.OutwardRounding;
import dev.farkas.solver.branch.domain.row.TermSum;
import dev.farkas.solver.branch.domain.row.Terms;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A bound that one value of a binary column implies, and the row of two terms that says so. */
public final class Implication {
  /** A step that is not whole is scaled to so many bits. */
  private static final int BITS = 20;

  public final Bound branch;
  public final Bound implied;

  private final Prover prover;
  private final BranchCase taken;
  private @Nullable LinearRow row;
  private double stepOfRow;

  /** Takes the branch that the trail begins with, and a bound in force that has a global one. */
  public Implication(Prover prover, Bound branch, Bound implied) {
    this.prover = prover;
    this.branch = branch;
    this.implied = implied;
    taken = BranchCase.of(prover, branch, implied.column);
  }

  /** Returns by how much it is tighter than the global bound. */
  public double step() {
    Domain domain = prover.domain;
    return implied.isLower
        ? implied.value - domain.globalLower[implied.column]
        : domain.globalUpper[implied.column] - implied.value;
  }

  /** Returns how much room its row leaves the implied column at a point. */
  public double slack(double[] point) {
    double room = point[implied.column] - implied.value;
    return (implied.isLower ? room : -room)
        + step() * Math.abs(point[branch.column] - branch.value);
  }

  /** Returns the clique of two that it is, if the implied column is binary too. */
  public CliqueTable.Clique clique() {
    int[] literals = {branch.slot(), implied.slot() ^ 1};
    Arrays.sort(literals);
    return new CliqueTable.Clique(
        literals, () -> atMost(CliqueTable.terms(literals, prover.domain.integer)));
  }

  /** Returns its row, given a positive {@link #step}. */
  public LinearRow row() {
    double step = step();
    if (row == null || step != stepOfRow) {
      stepOfRow = step;
      double scale = 1;
      while (!OutwardRounding.isWhole(scale * step) && Math.getExponent(scale * step) < BITS) {
        scale *= 2;
      }
      TermSum sum = prover.steps.scratch;
      sum.add(implied.column, OutwardRounding.whole(implied.isLower ? -scale : scale));
      sum.add(
          branch.column,
          OutwardRounding.whole(Math.floor(scale * step) * (branch.isLower ? 1 : -1)));
      row = atMost(sum.take(prover.domain.integer));
    }
    return row;
  }

  private LinearRow atMost(Terms terms) {
    Bound opposite = branch.opposite();
    BranchCase other = new BranchCase(opposite.slot(), prover.later(opposite), -1, null, null);
    return new LinearRow(terms, null, taken.inBoth(prover, terms, false, other));
  }
}
