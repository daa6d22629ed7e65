package dev.farkas.solver.branch.presolve.columns;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.presolve.model.Undo;
import dev.farkas.solver.branch.presolve.model.Workspace;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Replaces pairs of columns by one that stands for their sum. The first is substituted by that, and
 * what is then left of the second is relaxed by its bounds.
 */
final class ColumnSums {
  private final Workspace work;
  private final List<Substitution.Pivot> pivots = new ArrayList<>();
  private final Map<Integer, Integer> rowOfSecond = new LinkedHashMap<>();
  private final BitSet taken = new BitSet();

  ColumnSums(Workspace work) {
    this.work = work;
  }

  boolean isTaken(int column) {
    return taken.get(column);
  }

  /** Notes a pair of the same kind, whose sum has the second one times a factor. */
  void add(int first, int second, BigInteger factor) {
    Terms sum =
        work.steps.scratch.add(first, BigInteger.ONE).add(second, factor).take(work.integer);
    int row = work.addRow(work.define(sum, Ratio.ZERO));
    pivots.add(new Substitution.Pivot(first, row));
    rowOfSecond.put(second, row);
    taken.set(first);
    taken.set(second);
  }

  /**
   * Returns the number of pairs.
   *
   * @param atLower whether each second column stays at its lower bound, or shares in the sum
   */
  int finish(boolean atLower) {
    Substitution.eliminate(work, pivots);
    BitSet seconds = new BitSet();
    rowOfSecond.forEach(
        (second, index) -> {
          LinearRow row = work.row(index);
          seconds.set(second);
          work.history.add(
              atLower
                  ? Undo.fixing(second, Objects.requireNonNull(work.bound(second, true)))
                  : FreeValue.of(work, second, row == null ? List.of() : List.of(row)));
        });
    work.project(seconds);
    return pivots.size();
  }
}
