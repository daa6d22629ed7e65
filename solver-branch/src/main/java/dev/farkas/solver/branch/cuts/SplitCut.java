package dev.farkas.solver.branch.cuts;

import dev.farkas.api.Combination;
import dev.farkas.api.Fact;
import dev.farkas.api.IntegerProof;
import dev.farkas.linalg.internal.sparse.WorkVector;
import dev.farkas.solver.branch.deduce.Deduction;
import dev.farkas.solver.branch.deduce.Denominators;
import dev.farkas.solver.branch.deduce.Domain;
import dev.farkas.solver.branch.deduce.LinearRow;
import dev.farkas.solver.branch.deduce.Multipliers;
import dev.farkas.solver.branch.deduce.Outward;
import dev.farkas.solver.branch.deduce.SafeBound;
import dev.farkas.solver.branch.deduce.Terms;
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
  private final SafeBound safe;
  private final WorkVector terms;
  private final WorkVector split;

  /** By row, its weights in the proofs below the split and above it. */
  private final WorkVector below;

  private final WorkVector above;
  private double splitSide;
  private double aboveWeight;

  SplitCut(Vertex vertex, SafeBound safe) {
    this.vertex = vertex;
    this.safe = safe;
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
    Terms cut = withoutZeros(columns, values);
    int[] steps = Arrays.copyOf(split.index, split.count);
    Arrays.sort(steps);
    double[] whole = new double[steps.length];
    Arrays.setAll(whole, k -> Math.rint(split.value[steps[k]]));
    Terms across = withoutZeros(steps, whole);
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
    Arrays.sort(columns, 0, count);
    return Arrays.copyOf(columns, count);
  }

  private double size(int column) {
    return Math.abs(terms.value[column]) * vertex.unit[column];
  }

  private Terms withoutZeros(int[] columns, double[] values) {
    int count = 0;
    for (int k = 0; k < columns.length; k++) {
      columns[count] = columns[k];
      values[count] = values[k];
      count += values[k] == 0 ? 0 : 1;
    }
    return new Terms(Arrays.copyOf(columns, count), Arrays.copyOf(values, count), domain.integer);
  }

  private @Nullable LinearRow prove(Terms cut, Terms across, double scale) {
    double floor = Math.rint(splitSide);
    LinearRow down = branch(across, false, floor);
    LinearRow up = branch(across, true, floor + 1);
    Multipliers ifDown = multipliers(below, scale).plus(-scale, down);
    Multipliers ifUp = multipliers(above, scale).plus(scale * aboveWeight, up);
    Branch first = strongest(cut, ifDown);
    Branch second = strongest(cut, ifUp);
    double least = Math.min(first.side, second.side);
    double side = cut.largest > MOST_DENOMINATOR ? Math.floor(least) : least;
    if (!Double.isFinite(side) || cut.size() == 0) {
      return null;
    }
    Combination.Box box = domain.box();
    SafeBound prover = safe;
    IntegerProof proof = domain.proof;
    return new LinearRow(
        cut,
        true,
        side,
        new Deduction(
            () -> {
              Fact one = prover.prove(cut, side, first.multipliers, box);
              Fact other = prover.prove(cut, side, second.multipliers, box);
              return proof.join(one.claim(), one, down.fact(false), other, up.fact(true));
            }));
  }

  private record Branch(Multipliers multipliers, double side) {}

  /** Whole multipliers lose nothing to rounding, and need no bounds where the terms cancel. */
  private Branch strongest(Terms cut, Multipliers given) {
    Multipliers rounded = given.shortened(cut.largest);
    Branch best = new Branch(rounded, SafeBound.side(cut, safe.of(cut, rounded)));
    Multipliers whole = cut.largest <= MOST_DENOMINATOR ? given.whole() : null;
    if (whole != null) {
      double side = SafeBound.side(cut, safe.of(cut, whole));
      best = side >= best.side ? new Branch(whole, side) : best;
    }
    return best;
  }

  private LinearRow branch(Terms across, boolean isLower, double side) {
    IntegerProof proof = domain.proof;
    return new LinearRow(
        across,
        isLower,
        side,
        new Deduction(
            () -> proof.assume(Outward.claim(across.exact(), isLower, Outward.exact(side)))));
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
