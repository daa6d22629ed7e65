package dev.farkas.solver.branch.cuts;

import dev.farkas.linalg.internal.sparse.Ranking;
import dev.farkas.solver.branch.cuts.derivation.Cut;
import dev.farkas.solver.branch.cuts.derivation.Vertex;
import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.Reason;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.proof.Cliques;
import dev.farkas.solver.branch.proof.Implication;
import dev.farkas.solver.branch.proof.RootClosedException;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Probes the binaries that come out fractional at the root. Each bound that follows is a row of two
 * terms: a cut where it is violated, a variable bound for rounding, or an edge for the cliques.
 */
final class ImpliedBoundCuts implements Separator {
  private static final int MOST_IMPLICATIONS = 100_000;
  private static final long WORK_PER_IMPLICATION = 1500;

  final List<Implication> implications = new ArrayList<>();

  private final NodeProgram program;
  private final Domain domain;
  private final Cliques cliques;
  private final BitSet probed = new BitSet();

  /** The binaries that share a row with another kind of column, until they have had their turn. */
  private int[] besideWideColumns;

  ImpliedBoundCuts(NodeProgram program, Cliques cliques) {
    this.program = program;
    this.cliques = cliques;
    domain = program.domain;
    BitSet found = new BitSet();
    for (LinearRow row : program.model.rows()) {
      boolean hasWide = false;
      for (int j : row.terms.columns) {
        hasWide |= isWide(j);
      }
      for (int k = 0; k < row.terms.size() && hasWide; k++) {
        found.set(row.terms.columns[k], domain.isBinary(row.terms.columns[k]));
      }
    }
    besideWideColumns = found.stream().toArray();
  }

  private boolean isWide(int column) {
    return !domain.integer[column] || domain.globalUpper[column] - domain.globalLower[column] > 1;
  }

  /**
   * Probes with an empty trail for about so much work, and tells whether it has fixed a column.
   *
   * @throws RootClosedException if no better point is left
   */
  boolean probe(long allowance) {
    double[] point = program.relaxation.point;
    int[] fractional =
        Ranking.descending(
            program.relaxation.fractional(), j -> Math.abs(point[j] - Math.rint(point[j])));
    boolean fixes = probe(fractional, allowance);
    // A degenerate relaxation only moves on to the columns whose variable bounds are unknown.
    int[] others = besideWideColumns;
    besideWideColumns = new int[0];
    return probe(others, 2 * allowance) || fixes;
  }

  private boolean probe(int[] columns, long allowance) {
    long deadline = program.meter.now() + allowance;
    boolean fixes = false;
    for (int k = 0; k < columns.length && program.meter.now() < deadline; k++) {
      int j = columns[k];
      for (int way = 0; way < 2 && domain.isBinary(j) && !probed.get(j); way++) {
        fixes |= refutes(Bound.branch(j, domain.lower[j], way == 0));
      }
      probed.set(j);
    }
    return fixes;
  }

  private boolean refutes(Bound branch) {
    if (program.prover.probe(branch, () -> program.propagate(false))) {
      program.prover.makeGlobal(program.propagate());
      return true;
    }
    int before = implications.size();
    for (int k = 1; k < domain.trailSize() && implications.size() < MOST_IMPLICATIONS; k++) {
      note(branch, domain.change(k));
    }
    domain.undoTo(0);
    program.meter.checkpoint(WORK_PER_IMPLICATION * (implications.size() - before));
    return false;
  }

  private void note(Bound branch, Bound bound) {
    int j = bound.column;
    double global = (bound.isLower ? domain.globalLower : domain.globalUpper)[j];
    boolean isEdge = cliques.isNews(branch, bound);
    boolean isStated =
        bound.reason instanceof Reason.Side side
            && side.row().terms.size() == 2
            && side.row().terms.placeOf(branch.column) >= 0;
    if ((isEdge || (isWide(j) && !isStated && Double.isFinite(global)))
        && bound.equals(domain.bound(j, bound.isLower))) {
      Implication implication = new Implication(program.prover, branch, bound);
      implications.add(implication);
      if (isEdge) {
        cliques.table.add(implication.clique());
      }
    }
  }

  @Override
  public void separate(CutRound round) {
    Vertex vertex = round.vertex;
    Map<Integer, Implication> deepest = new LinkedHashMap<>();
    for (Implication implication : implications) {
      double step = implication.step();
      double slack = implication.slack(vertex.point);
      if (step > 0 && slack < -1e-4 * step && vertex.isBinary(implication.branch.column)) {
        deepest.merge(
            implication.implied.slot(),
            implication,
            (old, fresh) -> old.slack(vertex.point) <= slack ? old : fresh);
      }
    }
    round.goesOn(implications.size() + 200L * deepest.size());
    for (Implication implication : deepest.values()) {
      round.offer(new Cut(implication.row()));
    }
  }
}
