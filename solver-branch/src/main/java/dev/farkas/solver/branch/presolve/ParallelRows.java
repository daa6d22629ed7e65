package dev.farkas.solver.branch.presolve;

import dev.farkas.solver.branch.domain.End;
import dev.farkas.solver.branch.domain.LinearRow;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Merges rows that have the same terms, or their negations. */
final class ParallelRows {
  private ParallelRows() {}

  static int apply(Workspace work) {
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
    work.setRow(
        index, new LinearRow(row.terms, tighter(row, same, true), tighter(row, same, false)));
    return true;
  }

  private static @Nullable End tighter(LinearRow one, LinearRow other, boolean isLower) {
    End second = other.end(isLower);
    return second != null && second.isTighter(one.end(isLower), isLower)
        ? second
        : one.end(isLower);
  }
}
