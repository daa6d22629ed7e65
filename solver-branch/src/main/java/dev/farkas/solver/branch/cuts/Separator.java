package dev.farkas.solver.branch.cuts;

import dev.farkas.api.SolveContext;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.solver.branch.deduce.Domain;
import dev.farkas.solver.branch.deduce.LinearRow;
import dev.farkas.solver.branch.deduce.SafeBound;
import dev.farkas.solver.branch.deduce.Terms;
import dev.farkas.solver.branch.relax.Relaxation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** One round of cuts against the solution of the relaxation: Gomory, rounding and cover cuts. */
public final class Separator {
  private static final int MOST_AGGREGATED = 6;
  private static final int MOST_GOMORY = 150;
  private static final double LEAST_EFFICACY = 1e-4;

  /** Of two cuts whose cosine is above this, only the better is taken. */
  private static final double MOST_PARALLEL = 0.9;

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

  /** Takes a solved relaxation, so many of whose first rows are no cuts. */
  public Separator(
      Domain domain, SafeBound safe, Relaxation relaxation, int ownRows, SolveContext context) {
    this.relaxation = relaxation;
    this.ownRows = ownRows;
    this.context = context;
    mostTerms = 100 + relaxation.columns.length / 6;
    vertex = new Vertex(domain, relaxation, ownRows);
    sum = new Aggregation(vertex);
    substituted = new Aggregation(vertex);
    rounding = new MixedIntegerRounding(vertex);
    split = new SplitCut(vertex, safe);
  }

  /** Returns the best cuts that are not nearly parallel. */
  public List<LinearRow> cuts() {
    gomory();
    for (int row = 0; row < ownRows; row++) {
      context.checkpoint();
      if (!vertex.isVariableBound(row)) {
        cover(row);
        aggregate(row);
      }
    }
    return select();
  }

  private void gomory() {
    double[] point = vertex.point;
    List<Integer> columns =
        new ArrayList<>(Arrays.stream(relaxation.fractional()).boxed().toList());
    columns.sort(Comparator.comparingDouble(j -> -Math.abs(point[j] - Math.rint(point[j]))));
    for (int column : columns.subList(0, Math.min(columns.size(), MOST_GOMORY))) {
      context.checkpoint();
      sum.clear();
      relaxation.tableauRow(column, sum::add);
      if (rounding.load(sum)) {
        keep(rounding.bestOf(new double[] {1, 0.5, 0.25}, false), Kind.GOMORY);
      }
    }
  }

  private void cover(int row) {
    sum.clear();
    sum.add(row, 1);
    substituted.substitute(sum);
    LinearRow own = vertex.rows.get(row);
    for (int way = -1; way <= 1; way += 2) {
      if ((own.isEquation() || vertex.isNearerToLower(row) == way < 0)
          && rounding.load(substituted)) {
        keep(Cover.divisor(rounding, way), Kind.COVER);
      }
    }
  }

  /** Rounds a row, and while that gives no cut, adds another that takes out a continuous column. */
  private void aggregate(int row) {
    sum.clear();
    sum.add(row, 1);
    for (int rows = 1; rows <= MOST_AGGREGATED; rows++) {
      substituted.substitute(sum);
      if (rounding.load(substituted)) {
        keep(rounding.search(), Kind.ROUNDING);
      }
      if (!eliminateFarthest()) {
        return;
      }
    }
  }

  /**
   * Takes out the continuous column that is farthest from its bounds, by its tightest other row.
   */
  private boolean eliminateFarthest() {
    int column = -1;
    int partner = -1;
    double farthest = 0;
    for (int k = 0; k < sum.terms.count; k++) {
      int j = sum.terms.index[k];
      double weight = Math.abs(sum.terms.value[j]) * vertex.room[j];
      if (!vertex.domain.integer[j]
          && sum.has(j)
          && vertex.room[j] > 1e-6 * vertex.unit[j]
          && weight > farthest) {
        int row = tightestRow(j);
        if (row >= 0) {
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

  private int tightestRow(int column) {
    SparseMatrix rowsOf = vertex.rowsOf;
    int best = -1;
    double least = vertex.room[column];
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
    if (divisor == 0) {
      return;
    }
    rounding.describe(divisor, split);
    LinearRow row = split.finish(mostTerms);
    if (row != null) {
      double norm = vertex.norm(row.terms);
      double efficacy = (row.lower - row.terms.dot(vertex.point)) / norm;
      if (efficacy > LEAST_EFFICACY) {
        found.add(new Cut(row, kind, norm, efficacy / Math.sqrt(10.0 + row.terms.size())));
      }
    }
  }

  private List<LinearRow> select() {
    found.sort(Comparator.comparingDouble(cut -> -cut.score));
    long room = 1000 + vertex.rows.stream().limit(ownRows).mapToLong(row -> row.terms.size()).sum();
    List<Cut> chosen = new ArrayList<>();
    double[] direction = new double[vertex.point.length];
    for (int c = 0; c < found.size() && room > 0; c++) {
      context.checkpoint();
      Cut cut = found.get(c);
      Terms terms = cut.row.terms;
      for (int k = 0; k < terms.size(); k++) {
        int j = terms.columns[k];
        direction[j] = terms.values[k] * vertex.unit[j] * vertex.unit[j] / cut.norm;
      }
      if (chosen.stream()
          .allMatch(other -> other.row.terms.dot(direction) <= MOST_PARALLEL * other.norm)) {
        chosen.add(cut);
        room -= terms.size();
        context.count(cut.kind.counter, 1);
      }
      for (int j : terms.columns) {
        direction[j] = 0;
      }
    }
    return chosen.stream().map(Cut::row).toList();
  }
}
