package dev.farkas.solver.branch.cuts.derivation;

import dev.farkas.linalg.internal.sparse.WorkVector;
import dev.farkas.solver.branch.domain.Multipliers;
import dev.farkas.solver.branch.domain.row.Denominators;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.OutwardRounding;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.proof.Prover;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A cut that holds on both sides of a split, while it is put together. Its terms are rounded to
 * integers first. Its side is then what both branches are sure to prove of those, so no error can
 * make it false.
 */
public final class SplitCut {
  private static final double MOST_DENOMINATOR = 1 << 16;

  /** Terms that are no simple fractions get so many bits: the smallest, and at most the largest. */
  private static final int LEAST_BITS = 20;

  private static final int MOST_BITS = 32;

  /** A term this much smaller than the largest is left to the bounds. */
  private static final double NEGLIGIBLE = 1e-7;

  /** Rows that with a multiple of one branch give the cut. */
  public static final class Branch {
    public final Multipliers rows = new Multipliers(4);
    public double weight;
  }

  /** The cut says that its terms are at least about this side. */
  public final WorkVector terms;

  public double side;

  /** The split says that its whole terms are at most this floor, or at least the next integer. */
  public final WorkVector split;

  public double floor;
  public Branch below = new Branch();
  public Branch above = new Branch();

  /** Whether the rows of the upper branch give the cut by rounding, with no split. */
  boolean isRounding;

  /** What the last cut has been multiplied by. */
  public double scale;

  private final Vertex vertex;
  private final Prover prover;

  public SplitCut(Vertex vertex, Prover prover) {
    this.vertex = vertex;
    this.prover = prover;
    terms = new WorkVector(vertex.point.length);
    split = new WorkVector(vertex.point.length);
  }

  public void clear() {
    terms.clear();
    split.clear();
    below = new Branch();
    above = new Branch();
    isRounding = false;
  }

  /** Returns the cut, or null if it is too long or empty. */
  public @Nullable Cut finish(int mostTerms) {
    int[] columns = significant();
    if (columns.length == 0
        || columns.length > mostTerms
        || !(Math.abs(floor) < OutwardRounding.EXACT)) {
      return null;
    }
    Arrays.sort(columns);
    double[] values = new double[columns.length];
    double largest = 0;
    double smallest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < values.length; k++) {
      values[k] = terms.value[columns[k]];
      largest = Math.max(largest, Math.abs(values[k]));
      smallest = Math.min(smallest, Math.abs(values[k]));
    }
    for (int k = 0; k < values.length; k++) {
      values[k] /= largest;
    }
    double simple = Denominators.common(values, values.length, MOST_DENOMINATOR);
    int bits = Math.min(MOST_BITS, LEAST_BITS + Math.getExponent(largest / smallest));
    double top = simple > 0 ? simple : Math.scalb(1.0, bits);
    for (int k = 0; k < values.length; k++) {
      // Otherwise the error leans on the nearer bound, where it costs least.
      double value = values[k] * top;
      values[k] =
          simple > 0
              ? Math.rint(value)
              : vertex.isColumnNearerToLower(columns[k]) ? Math.ceil(value) : Math.floor(value);
    }
    scale = top / largest;
    Terms cut = Terms.nonzero(columns, values, values.length, vertex.integer);
    double violation = side;
    for (int k = 0; k < terms.count; k++) {
      violation -= terms.value[terms.index[k]] * vertex.point[terms.index[k]];
    }
    Proof proof = new Proof(prover, cut, scale, simple > 0, below, above);
    Terms across = isRounding && cut.integral && simple > 0 ? null : wholeSplit();
    double whole = Math.rint(floor);
    return new Cut(
        cut, 1, cut.dot(vertex.point) + scale * violation, () -> proof.side(across, whole));
  }

  private Terms wholeSplit() {
    int[] steps = Arrays.copyOf(split.index, split.count);
    Arrays.sort(steps);
    double[] whole = new double[steps.length];
    for (int k = 0; k < whole.length; k++) {
      whole[k] = Math.rint(split.value[steps[k]]);
    }
    return Terms.nonzero(steps, whole, whole.length, vertex.integer);
  }

  private int[] significant() {
    double largest = 0;
    for (int k = 0; k < terms.count; k++) {
      largest = Math.max(largest, size(terms.index[k]));
    }
    double least = Math.max(NEGLIGIBLE * largest, 1e-90);
    int[] columns = new int[terms.count + 1];
    int count = 0;
    for (int k = 0; k < terms.count; k++) {
      int j = terms.index[k];
      columns[count] = j;
      count += size(j) > least ? 1 : 0;
    }
    return Arrays.copyOf(columns, count);
  }

  private double size(int column) {
    return vertex.lower[column] == vertex.upper[column]
        ? 0
        : Math.abs(terms.value[column]) * vertex.unit[column];
  }

  private record Proof(
      Prover prover, Terms cut, double scale, boolean isSimple, Branch below, Branch above) {

    private record Sum(Multipliers multipliers, double side) {}

    @Nullable End side(@Nullable Terms across, double floor) {
      if (across == null) {
        Sum sum = strongest(above.rows.times(scale / (1 + above.weight)));
        return Double.isFinite(sum.side) ? prover.global(cut, sum.side, sum.multipliers) : null;
      }
      LinearRow down = prover.steps.assume(across, false, OutwardRounding.exact(floor));
      LinearRow up = prover.steps.assume(across, true, OutwardRounding.exact(floor + 1));
      Sum first = strongest(below.rows.times(scale).plus(-scale * below.weight, down));
      Sum second = strongest(above.rows.times(scale).plus(scale * above.weight, up));
      double least = Math.min(first.side, second.side);
      if (!Double.isFinite(least)) {
        return null;
      }
      double unit = Math.scalb(1.0, Math.min(0, Math.getExponent(cut.largest) - MOST_BITS));
      double side = isSimple ? Math.floor(least / unit) * unit : Math.floor(least);
      End one = prover.global(cut, side, first.multipliers);
      End other = prover.global(cut, side, second.multipliers);
      return prover.steps.either(true, one, down.proof(false), other, up.proof(true));
    }

    /** Whole multipliers lose nothing to rounding, and need no bounds where the terms cancel. */
    private Sum strongest(Multipliers given) {
      Multipliers rounded = given.shortened(cut.largest);
      Sum best = new Sum(rounded, prover.globalSide(cut, rounded));
      Multipliers whole = isSimple ? given.whole() : null;
      if (whole != null) {
        double side = prover.globalSide(cut, whole);
        best = side >= best.side ? new Sum(whole, side) : best;
      }
      return best;
    }
  }
}
