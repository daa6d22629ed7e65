package dev.farkas.solver.branch.cuts.network;

import dev.farkas.linalg.internal.sparse.WorkVector;
import dev.farkas.solver.branch.cuts.derivation.Aggregation;
import dev.farkas.solver.branch.cuts.derivation.Cut;
import dev.farkas.solver.branch.cuts.derivation.SplitCut;
import dev.farkas.solver.branch.cuts.derivation.Vertex;
import dev.farkas.solver.branch.domain.Multipliers;
import dev.farkas.solver.branch.domain.row.LinearRow;
import org.jspecify.annotations.Nullable;

/**
 * A sum of rows, taken for a demand that its positive terms must meet. What they lack at their
 * lower bounds is its <em>shortfall</em>. No integer column needs a larger coefficient, since one
 * step of it then covers all; and so a flow under a big M counts as its switch times the shortfall.
 */
public final class Tightening {
  /** A coefficient must be so many times the shortfall. */
  private static final double WORTHWHILE = 1.001;

  /** The violation of a sum that has no shortfall. */
  public static final double NO_DEMAND = Double.NEGATIVE_INFINITY;

  public final WorkVector terms;

  /** The entries that it has passed over. */
  public long work;

  private final Vertex vertex;
  private final SplitCut split;
  private Multipliers rows = new Multipliers(4);
  private double side;

  public Tightening(Vertex vertex, SplitCut split) {
    this.vertex = vertex;
    this.split = split;
    terms = new WorkVector(vertex.point.length);
  }

  public void clear() {
    terms.clear();
    rows = new Multipliers(4);
    side = 0;
  }

  /** Adds a row, which leaves nothing if it lacks the side that the weight leans on. */
  public void add(LinearRow row, double weight) {
    rows.plus(weight, row);
    side += weight * row.side(weight > 0);
    Aggregation.add(terms, row.terms, weight);
    work += row.terms.size();
  }

  /** Adds the multiple of a row that takes out one of its columns. */
  private void eliminate(int column, LinearRow row) {
    add(row, -terms.value[column] / row.terms.values[row.terms.placeOf(column)]);
  }

  /**
   * Drops the negative terms, and replaces each flow by its switch or its capacity where that
   * counts for no more at the point. Then it caps the coefficients, and tells whether there were
   * any to.
   */
  public boolean tighten(Capacities capacities) {
    dropOutflows();
    double demand = shortfall();
    for (int k = 0, count = terms.count; k < count && demand > 0; k++) {
      int j = terms.index[k];
      double coefficient = terms.value[j];
      double margin = 1e-6 * demand;
      if (coefficient > 1e-90
          && capacities.switchedOn(j, coefficient, demand, vertex)
              < Math.max(margin, coefficient * vertex.rise(j) - margin)) {
        eliminate(j, vertex.rows.get(capacities.limitOf(j, vertex)));
      }
    }
    dropOutflows();
    work += 6L * terms.count;
    return cap();
  }

  private void dropOutflows() {
    for (int k = 0; k < terms.count; k++) {
      int j = terms.index[k];
      if (terms.value[j] < -1e-90) {
        side -= terms.value[j] * vertex.lower[j];
        terms.add(j, -terms.value[j]);
      }
    }
  }

  private double shortfall() {
    double shortfall = side;
    for (int k = 0; k < terms.count; k++) {
      int j = terms.index[k];
      shortfall -= Aggregation.has(terms, j) ? terms.value[j] * vertex.lower[j] : 0;
    }
    return Double.isFinite(shortfall) ? shortfall : 0;
  }

  /** Returns by what share of the shortfall the point misses the sum. */
  public double violation() {
    double shortfall = shortfall();
    double excess = side;
    for (int k = 0; k < terms.count; k++) {
      excess -= terms.value[terms.index[k]] * vertex.point[terms.index[k]];
    }
    return shortfall > 0 ? excess / shortfall : NO_DEMAND;
  }

  private boolean cap() {
    double shortfall = shortfall();
    split.clear();
    split.floor = 0;
    for (int k = 0; k < terms.count && shortfall > 1e-9 * Math.abs(side); k++) {
      int j = terms.index[k];
      if (vertex.integer[j] && terms.value[j] > WORTHWHILE * shortfall) {
        double excess = terms.value[j] - shortfall;
        split.split.add(j, 1);
        split.floor += vertex.lower[j];
        split.below.weight = Math.max(split.below.weight, excess);
        side -= excess * vertex.lower[j];
        terms.value[j] = shortfall;
      }
    }
    split.above.weight = shortfall;
    return split.split.count > 0;
  }

  /** Returns the cut that {@link #tighten} has just made, or null. */
  public @Nullable Cut cut(int mostTerms) {
    split.terms.copy(terms);
    split.side = side;
    for (int k = 0; k < rows.size; k++) {
      split.below.rows.plus(rows.weights[k], rows.rows[k]);
    }
    return split.finish(mostTerms);
  }

  /** Proves that cut, so that the sum can go on from it. Tells whether it could. */
  public boolean restartFromCut() {
    Cut cut = cut(Integer.MAX_VALUE);
    LinearRow row = cut == null ? null : cut.row();
    if (row != null) {
      clear();
      add(row, 1 / split.scale);
      work += 300 + 20L * row.terms.size();
    }
    return row != null;
  }
}
