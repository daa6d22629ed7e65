package dev.farkas.solver.branch.cuts;

import dev.farkas.linalg.internal.sparse.WorkVector;
import dev.farkas.solver.branch.domain.Denominators;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.End;
import dev.farkas.solver.branch.domain.LinearRow;
import dev.farkas.solver.branch.domain.Multipliers;
import dev.farkas.solver.branch.domain.Outward;
import dev.farkas.solver.branch.domain.Terms;
import dev.farkas.solver.branch.proof.Prover;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a cut in distances into a proven row. Its terms are rounded to integers first. Its side is
 * then what both branches of the split are sure to prove of those, so no error can make it false.
 */
final class SplitCut {
  private static final double MOST_DENOMINATOR = 1000;

  /** Terms that are no simple fractions are scaled until the largest has so many bits. */
  private static final int BITS = 32;

  /** A term this much smaller than the largest is left to the bounds. */
  private static final double NEGLIGIBLE = 1e-7;

  private final Vertex vertex;
  private final Domain domain;
  private final Prover prover;
  private final WorkVector terms;
  private final WorkVector split;

  /** By row, its weights in the proofs below the split and above it. */
  private final WorkVector below;

  private final WorkVector above;
  private double splitSide;
  private double aboveWeight;

  SplitCut(Vertex vertex, Prover prover) {
    this.vertex = vertex;
    this.prover = prover;
    domain = vertex.domain;
    terms = new WorkVector(domain.size());
    split = new WorkVector(domain.size());
    below = new WorkVector(vertex.rows.size());
    above = new WorkVector(vertex.rows.size());
  }

  /** Begins a cut that says its terms are at most a side, as the lower branch says of the split. */
  void begin(double side, double weightOfUpperBranch) {
    List.of(terms, split, below, above).forEach(WorkVector::clear);
    splitSide = side;
    aboveWeight = weightOfUpperBranch;
  }

  /**
   * Adds a distance with its coefficients.
   *
   * @param term in the cut
   * @param step in the split, which is what the lower branch gives
   * @param fromAbove in what the upper branch gives
   */
  void add(MixedIntegerRounding.Distance distance, double term, double step, double fromAbove) {
    int sign = distance.sign;
    splitSide += step * sign * distance.end;
    if (distance.variable >= 0) {
      addTerm(distance.variable, sign, term, step);
      return;
    }
    int row = ~distance.variable;
    Terms own = vertex.rows.get(row).terms;
    for (int k = 0; k < own.size() && (term != 0 || step != 0); k++) {
      addTerm(own.columns[k], sign * own.values[k], term, step);
    }
    below.add(row, sign * (step - term));
    above.add(row, sign * (fromAbove - term));
  }

  private void addTerm(int column, double factor, double term, double step) {
    if (term != 0) {
      terms.add(column, -factor * term);
    }
    if (step != 0) {
      split.add(column, factor * step);
    }
  }

  /** Returns the cut as a lower side, or null if it is too long or nothing can be proven. */
  @Nullable LinearRow finish(int mostTerms) {
    int[] columns = significant();
    if (columns.length == 0 || columns.length > mostTerms) {
      return null;
    }
    Arrays.sort(columns);
    double[] values = new double[columns.length];

    double largest = 0;
    for (int k = 0; k < values.length; k++) {
      values[k] = terms.value[columns[k]];
      largest = Math.max(largest, Math.abs(values[k]));
    }
    for (int k = 0; k < values.length; k++) {
      values[k] /= largest;
    }
    double simple = Denominators.common(values, values.length, MOST_DENOMINATOR);
    double scale = simple > 0 ? simple : Math.scalb(1.0, BITS);
    for (int k = 0; k < values.length; k++) {
      // Otherwise the error leans on the nearer bound, where it costs least.
      double value = values[k] * scale;
      values[k] =
          simple > 0
              ? Math.rint(value)
              : vertex.isColumnNearerToLower(columns[k]) ? Math.ceil(value) : Math.floor(value);
    }
    Terms cut = Terms.nonzero(columns, values, values.length, domain.integer);
    int[] steps = Arrays.copyOf(split.index, split.count);
    Arrays.sort(steps);
    double[] whole = new double[steps.length];
    Arrays.setAll(whole, k -> Math.rint(split.value[steps[k]]));
    Terms across = Terms.nonzero(steps, whole, whole.length, domain.integer);
    return Math.abs(splitSide) < Outward.EXACT ? prove(cut, across, scale / largest) : null;
  }

  private int[] significant() {
    double largest = 0;
    for (int k = 0; k < terms.count; k++) {
      largest = Math.max(largest, size(terms.index[k]));
    }
    double least = Math.max(NEGLIGIBLE * largest, 1e-90);
    int[] columns = new int[terms.count];
    int count = 0;
    for (int k = 0; k < terms.count; k++) {
      columns[count] = terms.index[k];
      count += size(terms.index[k]) > least ? 1 : 0;
    }
    return Arrays.copyOf(columns, count);
  }

  private double size(int column) {
    return Math.abs(terms.value[column]) * vertex.unit[column];
  }

  private @Nullable LinearRow prove(Terms cut, Terms across, double scale) {
    double floor = Math.rint(splitSide);
    LinearRow down = prover.steps.assume(across, false, Outward.exact(floor));
    LinearRow up = prover.steps.assume(across, true, Outward.exact(floor + 1));
    Multipliers ifDown = multipliers(below, scale).plus(-scale, down);
    Multipliers ifUp = multipliers(above, scale).plus(scale * aboveWeight, up);
    Branch first = strongest(cut, ifDown);
    Branch second = strongest(cut, ifUp);
    double least = Math.min(first.side, second.side);
    double side = cut.largest > MOST_DENOMINATOR ? Math.floor(least) : least;
    if (!Double.isFinite(side) || cut.size() == 0) {
      return null;
    }
    End one = prover.global(cut, side, first.multipliers);
    End other = prover.global(cut, side, second.multipliers);
    return LinearRow.of(
        cut, true, prover.steps.either(true, one, down.proof(false), other, up.proof(true)));
  }

  private record Branch(Multipliers multipliers, double side) {}

  /** Whole multipliers lose nothing to rounding, and need no bounds where the terms cancel. */
  private Branch strongest(Terms cut, Multipliers given) {
    Multipliers rounded = given.shortened(cut.largest);
    Branch best = new Branch(rounded, prover.globalSide(cut, rounded));
    Multipliers whole = cut.largest <= MOST_DENOMINATOR ? given.whole() : null;
    if (whole != null) {
      double side = prover.globalSide(cut, whole);
      best = side >= best.side ? new Branch(whole, side) : best;
    }
    return best;
  }

  private Multipliers multipliers(WorkVector weights, double scale) {
    Multipliers result = new Multipliers(weights.count + 1);
    for (int k = 0; k < weights.count; k++) {
      int i = weights.index[k];
      if (Math.abs(weights.value[i]) * vertex.norm[i] > 1e-13) {
        result.plus(scale * weights.value[i], vertex.rows.get(i));
      }
    }
    return result;
  }
}
