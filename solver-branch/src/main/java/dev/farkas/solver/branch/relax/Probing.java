package dev.farkas.solver.branch.relax;

import dev.farkas.api.Fact;
import dev.farkas.solver.branch.deduce.ColumnBound;
import dev.farkas.solver.branch.deduce.Deduction;
import dev.farkas.solver.branch.deduce.Domain;
import dev.farkas.solver.branch.deduce.Propagator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Tries both values of each binary column, and keeps what follows from either. */
final class Probing {
  private static final long LEAST_WORK = 500_000;
  private static final int WORK_PER_NONZERO = 20;

  private final Domain domain;
  private final Propagator propagator;

  Probing(Domain domain, Propagator propagator) {
    this.domain = domain;
    this.propagator = propagator;
  }

  /** Leaves the bounds that it finds on the trail. Each find earns it more work. */
  void run(long nonzeros, Runnable checkpoint) {
    long allowance = LEAST_WORK + WORK_PER_NONZERO * nonzeros;
    long limit = propagator.work() + allowance;
    for (int j = 0; j < domain.size() && propagator.work() < limit; j++) {
      checkpoint.run();
      int before = domain.trailSize();
      if (domain.isBinary(j)) {
        probe(j);
      }
      if (domain.trailSize() > before) {
        limit += allowance / 50;
        Deduction conflict = propagator.run(before);
        if (conflict != null) {
          throw new Closed(conflict.fact());
        }
      }
    }
  }

  private void probe(int column) {
    ColumnBound down = domain.branch(column, domain.lower[column], false);
    ColumnBound up = domain.branch(column, domain.lower[column], true);
    int start = domain.trailSize();
    if (refutes(up, down)) {
      return;
    }
    ColumnBound[] ifUp = domain.changesSince(start);
    domain.undoTo(start);
    if (refutes(down, up)) {
      return;
    }
    Map<ColumnBound, Fact> shared = new LinkedHashMap<>();
    for (ColumnBound bound : ifUp) {
      ColumnBound ifDown = domain.end(bound.column, bound.isLower);
      if (ifDown != null && ifDown.compare(bound) * (bound.isLower ? 1 : -1) >= 0) {
        shared.put(bound, ifDown.fact());
      }
    }
    domain.undoTo(start);
    if (!shared.isEmpty()) {
      Arrays.stream(ifUp).forEach(domain::apply);
      List<Fact> both = new ArrayList<>();
      shared.forEach(
          (bound, ifDown) ->
              both.add(
                  domain.proof.join(
                      bound.fact().claim(), bound.fact(), up.fact(), ifDown, down.fact())));
      domain.undoTo(start);
      both.forEach(domain::tighten);
    }
  }

  /** Follows a branch. If that fails, the other is proven and takes its place. */
  private boolean refutes(ColumnBound branch, ColumnBound other) {
    int start = domain.trailSize();
    domain.apply(branch);
    Deduction conflict = propagator.run(start);
    if (conflict != null) {
      domain.exclude(start, conflict.fact(), branch, other);
    }
    return conflict != null;
  }
}
