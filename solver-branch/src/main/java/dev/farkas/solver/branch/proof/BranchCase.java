package dev.farkas.solver.branch.proof;

import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.row.ColumnBounds;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.Terms;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** One branch on a binary column, and the bounds of another column under it. */
public record BranchCase(
    int slot, End branch, int column, @Nullable End least, @Nullable End most) {

  /** Takes the branch that the trail begins with. */
  public static BranchCase of(Prover prover, Bound branch, int column) {
    Bound least = prover.domain.bound(column, true);
    Bound most = prover.domain.bound(column, false);
    return new BranchCase(
        branch.slot(),
        prover.later(branch),
        column,
        least == null ? null : prover.later(least),
        most == null ? null : prover.later(most));
  }

  /** Returns the side that some terms have both here and under the opposite branch, or null. */
  public @Nullable End inBoth(Prover prover, Terms terms, boolean isLower, BranchCase other) {
    End first = side(prover, terms, isLower);
    End second = other.side(prover, terms, isLower);
    return first == null || second == null
        ? null
        : prover.steps.either(isLower, first, branch.proof(), second, other.branch.proof());
  }

  private @Nullable End side(Prover prover, Terms terms, boolean isLower) {
    ColumnBounds bounds =
        (j, which) -> {
          if (j == column) {
            return which ? least : most;
          }
          return End.slot(j, which) == slot ? branch : prover.domain.end(j, which);
        };
    return new ExactSum(prover.steps, bounds, prover.domain.integer)
        .side(terms, isLower, BigInteger.ONE);
  }
}
