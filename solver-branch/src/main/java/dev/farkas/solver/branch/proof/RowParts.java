package dev.farkas.solver.branch.proof;

import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.ColumnSet;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.Inference;
import dev.farkas.solver.branch.domain.Reason;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;

/**
 * Keeps the proofs of many bounds from one long row short. Each would list the whole row; instead
 * they get the parts of it that are left once the columns that play no part are at their global
 * bounds. So k bounds take about k log k terms, besides their antecedents.
 */
final class RowParts {
  private static final int LEAST_BOUNDS = 6;
  private static final int LEAST_TERMS = 40;
  private static final int PARTS = 4;
  private static final long WORK_PER_TERM = 400;

  private final Domain domain;
  private final Steps steps;
  private final ColumnSet needed;

  RowParts(Domain domain, Steps steps) {
    this.domain = domain;
    this.steps = steps;
    needed = new ColumnSet(domain.size());
  }

  /** Takes bounds that are about to be proven, whose antecedents are known or all global. */
  void shorten(List<? extends Inference> inferences, LongConsumer checkpoint) {
    if (inferences.size() < LEAST_BOUNDS || !steps.isOn()) {
      return;
    }
    Map<Reason.Side, List<Bound>> bySide = new LinkedHashMap<>();
    for (Inference inference : inferences) {
      if (inference instanceof Bound bound
          && bound.reason instanceof Reason.Side side
          && side.row().terms.size() >= LEAST_TERMS) {
        bySide.computeIfAbsent(side, unused -> new ArrayList<>()).add(bound);
      }
    }
    bySide.forEach((side, bounds) -> shorten(side, bounds, checkpoint));
  }

  private void shorten(Reason.Side side, List<Bound> bounds, LongConsumer checkpoint) {
    if (bounds.size() < LEAST_BOUNDS || side.row().terms.size() < LEAST_TERMS) {
      return;
    }
    checkpoint.accept(WORK_PER_TERM * side.row().terms.size());
    needed.clear();
    for (Bound bound : bounds) {
      needed.add(bound.column);
      for (Bound antecedent : bound.antecedents == null ? Inference.NONE : bound.antecedents) {
        needed.add(antecedent.column);
      }
    }
    Reason.Side part = 2 * needed.count < side.row().terms.size() ? restricted(side) : side;
    bounds.forEach(bound -> bound.reason = part);
    for (int p = 0, size = bounds.size(); p < PARTS; p++) {
      shorten(part, bounds.subList(p * size / PARTS, (p + 1) * size / PARTS), checkpoint);
    }
  }

  private Reason.Side restricted(Reason.Side side) {
    Terms terms = side.row().terms.restricted(needed::contains, domain.integer);
    End end =
        new ExactSum(steps, domain, domain.integer)
            .plus(1, side.row())
            .side(terms, side.isLower(), BigInteger.ONE);
    return end == null
        ? side
        : new Reason.Side(LinearRow.of(terms, side.isLower(), end), side.isLower());
  }
}
