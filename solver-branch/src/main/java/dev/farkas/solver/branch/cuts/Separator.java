package dev.farkas.solver.branch.cuts;

import dev.farkas.api.SolveContext;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.solver.branch.domain.LinearRow;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import dev.farkas.solver.branch.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One round of cuts against the solution of the relaxation: Gomory, rounding and cover cuts. */
public final class Separator {
  private static final int MOST_AGGREGATED = 8;
  private static final int MOST_AGGREGATED_FROM_CUT = 3;
  private static final int LONGEST_ROUNDED_CUT = 30;
  private static final int MOST_GOMORY = 150;

  /** Rows of the tableau that are too dense for a cut are also slow, and seldom come alone. */
  private static final int MOST_FAILED_GOMORY = 12;

  private static final double LEAST_EFFICACY = 1e-4;

  /** The kinds, each with the name of its counter. */
  private enum Kind {
    GOMORY("gomory_cuts"),
    ROUNDING("rounding_cuts"),
    COVER("cover_cuts");

    final String counter;

    Kind(String counter) {
      this.counter = counter;
    }
  }

  private record Cut(LinearRow row, Kind kind, double norm, double score) {}

  private final Vertex vertex;
  private final Relaxation relaxation;
  private final SolveContext context;
  private final int ownRows;
  private final int mostTerms;
  private final Aggregation sum;
  private final Aggregation substituted;
  private final MixedIntegerRounding rounding;
  private final SplitCut split;
  private final List<Cut> found = new ArrayList<>();
  private final Set<Long> seen = new HashSet<>();

  /** Takes a program whose relaxation is solved at the root. */
  public Separator(NodeProgram program) {
    relaxation = program.relaxation;
    ownRows = relaxation.ownRows;
    context = program.context;
    mostTerms = 100 + program.domain.size() / 6;
    vertex = new Vertex(program.domain, relaxation);
    sum = new Aggregation(vertex);
    substituted = new Aggregation(vertex);
    rounding = new MixedIntegerRounding(vertex);
    split = new SplitCut(vertex, program.prover);
  }

  /** Returns the best cuts that are not nearly parallel. */
  public List<LinearRow> cuts() {
    gomory();
    for (int row = 0; row < vertex.rows.size(); row++) {
      context.checkpoint();
      if (row < ownRows ? !vertex.isVariableBound(row) : isShortAndTight(row)) {
        cover(row);
        aggregate(row);
      }
    }
    return select();
  }

  /** Such a cut is worth rounding again. */
  private boolean isShortAndTight(int row) {
    return vertex.slack(row) < 1e-7 * vertex.norm[row]
        && vertex.rows.get(row).terms.size() <= LONGEST_ROUNDED_CUT;
  }

  private void gomory() {
    double[] point = vertex.point;
    List<Integer> columns =
        new ArrayList<>(Arrays.stream(relaxation.fractional()).boxed().toList());
    columns.sort(Comparator.comparingDouble(j -> -Math.abs(point[j] - Math.rint(point[j]))));
    for (int k = 0, failed = 0; k < Math.min(columns.size(), MOST_GOMORY); k++) {
      context.checkpoint();
      int before = found.size();
      sum.clear();
      relaxation.tableauRow(columns.get(k), sum::add);
      substituted.substitute(sum, 1);
      if (rounding.load(substituted)) {
        keep(rounding.bestOf(new double[] {1, 0.5, 0.25}, false), Kind.GOMORY);
      }
      failed = found.size() > before ? 0 : failed + 1;
      if (failed == MOST_FAILED_GOMORY) {
        return;
      }
    }
  }

  private void cover(int row) {
    sum.clear();
    sum.add(row, 1);
    LinearRow own = vertex.rows.get(row);
    for (int way = -1; way <= 1; way += 2) {
      if (own.isEquation() || vertex.isNearerToLower(row) == way < 0) {
        substituted.substitute(sum, way);
        if (rounding.load(substituted)) {
          keep(Cover.divisor(rounding, way), Kind.COVER);
        }
      }
    }
  }

  /**
   * Rounds a row, and the sums along two paths from it. One takes out continuous columns that enter
   * the sum, and the other those that leave it, as stock does from one period to the next.
   */
  private void aggregate(int row) {
    for (int way = -1; way <= 1; way += 2) {
      sum.clear();
      sum.add(row, 1);
      if (way < 0) {
        round();
      }
      int most = row < ownRows ? MOST_AGGREGATED : MOST_AGGREGATED_FROM_CUT;
      for (int rows = 1; rows < most && eliminateFarthest(way); rows++) {
        round();
      }
    }
  }

  private void round() {
    boolean hasChoice = true;
    for (int sign = -1; sign <= 1 && hasChoice; sign += 2) {
      hasChoice = substituted.substitute(sum, sign);
      if (rounding.load(substituted)) {
        keep(rounding.search(), Kind.ROUNDING);
      }
    }
  }

  /**
   * Takes out a continuous column whose term has some sign, by its tightest other row. It prefers
   * one that is far from its bounds, and whose row is short.
   */
  private boolean eliminateFarthest(int way) {
    int column = -1;
    int partner = -1;
    double farthest = 0;
    for (int k = 0; k < sum.terms.count; k++) {
      int j = sum.terms.index[k];
      boolean inside = !vertex.domain.integer[j] && room(j) > 1e-6 * vertex.unit[j];
      int row = inside && sum.has(j) && way * sum.terms.value[j] > 0 ? tightestRow(j) : -1;
      if (row >= 0) {
        double length = vertex.rows.get(row).terms.size();
        double weight = Math.abs(sum.terms.value[j]) * room(j) / (length * length);
        if (weight > farthest) {
          column = j;
          partner = row;
          farthest = weight;
        }
      }
    }
    if (column >= 0) {
      sum.eliminate(column, partner);
    }
    return column >= 0;
  }

  /** A flow that only its variable bound holds can go too, which gives the cuts of a network. */
  private double room(int column) {
    return vertex.room[column] + 1e-3 * vertex.ownRoom(column);
  }

  private int tightestRow(int column) {
    SparseMatrix rowsOf = vertex.rowsOf;
    int best = -1;
    double least = room(column);
    for (int e = rowsOf.start[column]; e < rowsOf.start[column + 1]; e++) {
      int i = rowsOf.index[e];
      // Among tight rows the shortest wins.
      double slack =
          vertex.slack(i) / Math.abs(rowsOf.value[e])
              + 1e-9 * vertex.unit[column] * vertex.rows.get(i).terms.size();
      if (sum.weights.value[i] == 0 && !vertex.isVariableBound(i) && slack < least) {
        best = i;
        least = slack;
      }
    }
    return best;
  }

  private void keep(double divisor, Kind kind) {
    // Many paths lead to the same cut.
    if (divisor == 0 || !seen.add(rounding.fingerprint(divisor))) {
      return;
    }
    rounding.describe(divisor, split);
    LinearRow row = split.finish(mostTerms);
    if (row != null) {
      double norm = Vertex.norm(row.terms, vertex.unit);
      double efficacy = (row.lower - row.terms.dot(vertex.point)) / norm;
      if (efficacy > LEAST_EFFICACY) {
        found.add(new Cut(row, kind, norm, efficacy / Math.sqrt(10.0 + row.terms.size())));
      }
    }
  }

  private List<LinearRow> select() {
    found.sort(Comparator.comparingDouble(cut -> -cut.score));
    long room = 1000 + vertex.rows.stream().limit(ownRows).mapToLong(row -> row.terms.size()).sum();
    List<LinearRow> chosen = new ArrayList<>();
    Directions directions = new Directions(vertex.unit, found.size());
    for (int k = 0; k < found.size() && room > 0; k++) {
      context.checkpoint();
      Cut cut = found.get(k);
      if (directions.add(cut.row.terms, cut.norm)) {
        chosen.add(cut.row);
        room -= cut.row.terms.size();
        context.count(cut.kind.counter, 1);
      }
    }
    return chosen;
  }
}
