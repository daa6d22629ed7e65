package dev.farkas.solver.branch.domain;

import dev.farkas.solver.branch.domain.row.Conditional;
import dev.farkas.solver.branch.domain.row.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the bounds of the trail that a reason needs. It spends the room that the reason has to
 * spare on leaving out as many as it can, which shortens both proofs and learned clauses.
 *
 * @see "Achterberg, Discrete Optimization 4(1), 2007"
 */
public final class Explainer {
  /** Allows for the rounding errors in adding up the losses. */
  private static final double CAUTION = 1 - 1e-9;

  private final Domain domain;

  /** The candidates, each with the most that the reason loses for a unit by which it is weaker. */
  private Bound[] bounds = new Bound[16];

  private double[] weights = new double[bounds.length];
  private long[] order = new long[bounds.length];
  private int count;

  public Explainer(Domain domain) {
    this.domain = domain;
  }

  /** Returns the antecedents of an inference, which must be on the trail when first asked. */
  public Bound[] antecedents(Inference inference) {
    if (inference.antecedents == null) {
      Bound bound = inference instanceof Bound own ? own : null;
      Reason reason = bound == null ? inference.reason : bound.cause();
      if (reason instanceof Reason.Side side) {
        inference.antecedents = ofRow(side, bound);
      } else if (reason instanceof Clause clause) {
        inference.antecedents = ofClause(clause, bound);
      } else if (reason instanceof Reason.Indicated indicated) {
        inference.antecedents = ofIndicator(indicated, Objects.requireNonNull(bound).place);
      } else {
        inference.antecedents = Inference.NONE;
      }
    }
    return inference.antecedents;
  }

  private Bound[] ofIndicator(Reason.Indicated reason, int place) {
    Conditional conditional = reason.conditional();
    Bound cause =
        reason.isOn()
            ? domain.localBefore(conditional.binary(), conditional.value(), place)
            : domain.localBefore(conditional.column(), !conditional.isLower(), place);
    return cause == null ? Inference.NONE : new Bound[] {cause};
  }

  private Bound[] ofClause(Clause clause, @Nullable Bound implied) {
    int place = implied == null ? domain.trailSize() : implied.place;
    List<Bound> needed = new ArrayList<>();
    for (int k = 0; k < clause.slots.length; k++) {
      double limit = clause.limits[k];
      Bound bound = domain.localBefore(clause.slots[k] / 2, clause.slots[k] % 2 == 0, place);
      while (bound != null && bound.previous != null && bound.previous.inward() >= limit) {
        bound = bound.previous;
      }
      if (bound != null && bound.place != Bound.GLOBAL && bound.inward() >= limit) {
        needed.add(bound);
      }
    }
    return needed.toArray(Inference.NONE);
  }

  /** The row fails at the first value that the implied bound excludes, or as it is. */
  private Bound[] ofRow(Reason.Side side, @Nullable Bound implied) {
    int place = implied == null ? domain.trailSize() : implied.place;
    Terms terms = side.row().terms;
    double sign = side.isLower() ? 1 : -1;
    double excess = sign * side.row().side(side.isLower());
    double size = Math.abs(excess);
    count = 0;
    for (int k = 0; k < terms.columns.length; k++) {
      int j = terms.columns[k];
      double a = sign * terms.values[k];
      double end = a > 0 ? domain.globalUpper[j] : domain.globalLower[j];
      if (implied != null && j == implied.column) {
        end = implied.value - (domain.integer[j] ? Math.signum(a) : 0);
      } else {
        Bound local = domain.localBefore(j, a < 0, place);
        if (local != null) {
          end = local.value;
          offer(local, Math.abs(a));
        }
      }
      excess -= a * end;
      size += Math.abs(a * end);
    }
    return needed(excess - (terms.size() + SafeBound.OTHER_OPERATIONS) * SafeBound.ULP * size);
  }

  /**
   * Returns the bounds that the last sum of a safe bound needs, if it may lose less than so much.
   */
  public Bound[] ofSum(SafeBound safe, double room) {
    count = 0;
    for (int place = 0; place < domain.trailSize(); place++) {
      Bound bound = domain.change(place);
      double weight = safe.weight(bound.column, bound.isLower);
      if (weight > 0 && bound.equals(domain.bound(bound.column, bound.isLower))) {
        offer(bound, weight);
      }
    }
    return needed(room);
  }

  private void offer(Bound bound, double weight) {
    if (count == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * count);
      weights = Arrays.copyOf(weights, 2 * count);
      order = Arrays.copyOf(order, 2 * count);
    }
    bounds[count] = bound;
    weights[count++] = weight;
  }

  /** Leaves out the cheapest candidates, and takes earlier bounds for the others, while it can. */
  private Bound[] needed(double room) {
    double left = room * CAUTION;
    int cheap = 0;
    for (int k = 0; k < count; k++) {
      double loss = loss(k, domain.globalBound(bounds[k].column, bounds[k].isLower));
      if (loss < left) {
        // Of equal losses, the latest bound goes first.
        long key = Float.floatToRawIntBits((float) (loss / (bounds[k].place + 1.0)));
        order[cheap++] = key << Integer.SIZE | k;
      }
    }
    Arrays.sort(order, 0, cheap);
    int kept = count;
    for (int c = 0; c < cheap; c++) {
      int k = (int) order[c];
      double loss = loss(k, domain.globalBound(bounds[k].column, bounds[k].isLower));
      if (loss < left) {
        left -= loss;
        weights[k] = 0;
        kept--;
      }
    }
    Bound[] needed = kept == 0 ? Inference.NONE : new Bound[kept];
    for (int k = 0; k < count; k++) {
      if (weights[k] > 0) {
        for (Bound earlier = bounds[k].previous;
            earlier != null && earlier.place != Bound.GLOBAL && loss(k, earlier) < left;
            earlier = earlier.previous) {
          left -= loss(k, earlier);
          bounds[k] = earlier;
        }
        needed[--kept] = bounds[k];
      }
    }
    return needed;
  }

  private double loss(int candidate, @Nullable Bound weaker) {
    return weaker == null
        ? Double.POSITIVE_INFINITY
        : weights[candidate] * Math.abs(bounds[candidate].value - weaker.value);
  }
}
