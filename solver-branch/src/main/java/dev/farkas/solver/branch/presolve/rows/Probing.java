package dev.farkas.solver.branch.presolve.rows;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.linalg.internal.sparse.Ranking;
import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.Propagator;
import dev.farkas.solver.branch.domain.Reason;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.presolve.model.Workspace;
import dev.farkas.solver.branch.proof.BranchCase;
import dev.farkas.solver.branch.proof.Cliques;
import dev.farkas.solver.branch.proof.Implication;
import dev.farkas.solver.branch.proof.Prover;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tries both values of each binary column. It keeps the bounds that follow from either, an equation
 * for each column that both fix, and the implications between binaries.
 */
public final class Probing {
  private static final long LEAST_WORK = 400_000;
  private static final int WORK_PER_NONZERO = 10;
  private static final int MOST_IMPLICATIONS = 50_000;

  private final Workspace work;
  private final Domain domain;
  private final Propagator propagator;
  private final Prover prover;
  private final @Nullable Cliques cliques;
  private final List<LinearRow> equations = new ArrayList<>();
  private final BitSet equated = new BitSet();
  private int implications;
  private int finds;

  private Probing(Workspace work, Propagation propagation, @Nullable Cliques cliques) {
    this.work = work;
    this.cliques = cliques;
    domain = propagation.domain;
    propagator = propagation.propagator;
    prover = propagation.prover;
  }

  /** Returns its finds. It tells the merging of cliques, if there is one, of the implications. */
  public static int apply(Workspace work, @Nullable Cliques cliques) {
    Propagation propagation = new Propagation(work, true);
    Probing probing = new Probing(work, propagation, cliques);
    probing.run(LEAST_WORK + (long) WORK_PER_NONZERO * work.byColumn().nonzeros());
    propagation.finish();
    probing.equations.forEach(work::addRow);
    return probing.finds;
  }

  /** Each find earns it more work. */
  private void run(long allowance) {
    long limit = propagator.work() + allowance;
    int[] order = order();
    for (int k = 0; k < order.length && propagator.work() < limit; k++) {
      int j = order[k];
      if (domain.isBinary(j) && !equated.get(j)) {
        long begun = propagator.work();
        int before = finds;
        probe(j);
        if (domain.trailSize() > 0) {
          prover.makeGlobal(propagator.run());
        }
        work.meter.checkpoint(3 * Propagator.STEP_WORK * (propagator.work() - begun + 200));
        limit += finds > before ? allowance / 40 : 0;
      }
    }
  }

  /** Returns the binaries. Those in short rows with unequal terms imply most, and come first. */
  private int[] order() {
    float[] promise = new float[domain.size()];
    for (LinearRow row : work.liveRows()) {
      for (int k = 0; k < row.terms.size(); k++) {
        boolean isLeading =
            row.terms.largest > 1 && Math.abs(row.terms.values[k]) == row.terms.largest;
        promise[row.terms.columns[k]] += (isLeading ? 10f : 1f) / row.terms.size();
      }
    }
    int[] binaries = IntStream.range(0, promise.length).filter(domain::isBinary).toArray();
    return Ranking.descending(binaries, j -> promise[j]);
  }

  private void probe(int column) {
    Bound down = Bound.branch(column, domain.lower[column], false);
    Bound up = down.opposite();
    if (refutes(up)) {
      return;
    }
    List<Bound> ifUp = domain.changesSince(0);
    domain.undoTo(0);
    if (refutes(down)) {
      return;
    }
    Map<Integer, BranchCase> ifDown = new LinkedHashMap<>();
    for (Bound bound : ifUp) {
      int j = bound.column;
      Bound other = domain.bound(j, bound.isLower);
      boolean isShared = other != null && !domain.holdsGlobally(other);
      boolean isFixed = domain.lower[j] == domain.upper[j];
      if (j != column && (isShared || isFixed) && !ifDown.containsKey(j)) {
        ifDown.put(j, BranchCase.of(prover, down, j));
      }
    }
    domain.undoTo(0);
    if (!ifDown.isEmpty()) {
      ifUp.forEach(domain::apply);
      List<BranchCase> others =
          ifDown.keySet().stream().map(j -> BranchCase.of(prover, up, j)).toList();
      domain.undoTo(0);
      others.forEach(other -> compare(Objects.requireNonNull(ifDown.get(other.column())), other));
    }
  }

  /** Follows a branch. If that fails, the other is proven and takes its place. */
  private boolean refutes(Bound branch) {
    boolean fails = prover.probe(branch, propagator::run);
    if (fails) {
      finds++;
    } else if (cliques != null) {
      noteImplications(branch, cliques);
    }
    return fails;
  }

  private void noteImplications(Bound branch, Cliques known) {
    for (int k = 1; k < domain.trailSize() && implications < MOST_IMPLICATIONS; k++) {
      Bound bound = domain.change(k);
      if (known.isNews(branch, bound)) {
        implications++;
        known.table.add(new Implication(prover, branch, bound).clique());
      }
    }
  }

  private void compare(BranchCase down, BranchCase up) {
    int column = down.column();
    Terms unit = Terms.unit(column, domain.integer);
    for (boolean isLower : new boolean[] {true, false}) {
      End end = down.inBoth(prover, unit, isLower, up);
      if (end != null && end.isTighter(domain.end(column, isLower), isLower)) {
        domain.apply(Bound.of(column, isLower, end.value(), new Reason.Given(end.proof())));
        finds++;
      }
    }
    Ratio from = valueIn(down);
    Ratio to = valueIn(up);
    if (from != null && to != null && from.compare(to) != 0 && !equated.get(column)) {
      Ratio step = to.minus(from).reduced();
      Terms terms =
          work.steps
              .scratch
              .add(column, step.denominator())
              .add(down.slot() / 2, step.numerator().negate())
              .take(domain.integer);
      equations.add(
          new LinearRow(
              terms, down.inBoth(prover, terms, true, up), down.inBoth(prover, terms, false, up)));
      equated.set(column);
      finds++;
    }
  }

  private static @Nullable Ratio valueIn(BranchCase one) {
    return one.least() != null
            && one.most() != null
            && one.least().value().compare(one.most().value()) == 0
        ? one.least().value()
        : null;
  }
}
