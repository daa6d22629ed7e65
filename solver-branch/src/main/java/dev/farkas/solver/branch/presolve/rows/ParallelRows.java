package dev.farkas.solver.branch.presolve.rows;

import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.presolve.model.Workspace;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Merges rows that have the same terms, or their negations. */
public final class ParallelRows {
  private ParallelRows() {}

  public static int apply(Workspace work) {
    Map<Long, Integer> firstWithHash = new HashMap<>();
    int count = 0;
    for (int i = 0; i < work.rows(); i++) {
      LinearRow row = work.row(i);
      Integer first = row == null ? null : firstWithHash.putIfAbsent(row.terms.hash(), i);
      if (row != null && first != null && merge(work, first, row)) {
        work.cuts.set(first, work.cuts.get(first) && work.cuts.get(i));
        work.setRow(i, null);
        count++;
      }
    }
    return count;
  }

  private static boolean merge(Workspace work, int index, LinearRow other) {
    LinearRow row = work.liveRow(index);
    int sign = row.terms.values[0] > 0 == other.terms.values[0] > 0 ? 1 : -1;
    if (work.sum().plus(1, row).plus(-sign, other).terms().size() > 0) {
      return false;
    }
    LinearRow same = work.sum().plus(sign, other).row(row.terms, BigInteger.ONE);
    if (isBigMPair(work, row, same)) {
      return false;
    }
    work.setRow(
        index, new LinearRow(row.terms, tighter(row, same, true), tighter(row, same, false)));
    return true;
  }

  /** Two sides with room between them stay apart if a coefficient of either may yet be cut down. */
  private static boolean isBigMPair(Workspace work, LinearRow one, LinearRow other) {
    return one.has(true) != other.has(true)
        && one.has(false) != other.has(false)
        && Math.max(one.lower, other.lower) + 1 <= Math.min(one.upper, other.upper)
        && one.terms.largest > 1
        && Arrays.stream(one.terms.columns).anyMatch(j -> work.integer[j]);
  }

  private static @Nullable End tighter(LinearRow one, LinearRow other, boolean isLower) {
    End second = other.end(isLower);
    return second != null && second.isTighter(one.end(isLower), isLower)
        ? second
        : one.end(isLower);
  }
}
