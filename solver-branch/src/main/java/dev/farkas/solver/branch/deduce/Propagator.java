package dev.farkas.solver.branch.deduce;

import dev.farkas.api.Combination;
import dev.farkas.api.Fact;
import dev.farkas.api.Inequality;
import dev.farkas.linalg.internal.sparse.Entries;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tightens each column by what the others leave of a row, until nothing changes. It works in
 * doubles, and allows for their errors as {@link SafeBound} does.
 */
public final class Propagator {
  /** A new bound is of no use beyond this size. */
  private static final double LARGEST_BOUND = 1e12;

  /** A wide range must lose this share, or a cycle of rows could shave it for ever. */
  private static final double LEAST_GAIN = 0.05;

  private static final double NARROW = 20;

  /** Each proof of a bound lists the whole row, so a row that gives more than this is split. */
  private static final int MOST_FROM_ONE_ROW = 16;

  private static final int PARTS = 4;

  /** One run visits each side about so often at most. */
  private static final int MOST_VISITS = 20;

  private final Domain domain;
  private final SafeBound safe;
  private final List<LinearRow> rows;

  /** By end of a column, the sides of the rows that lose slack when it tightens. */
  private final SparseMatrix watchers;

  private final int[] queue;
  private final boolean[] queued;
  private int head;
  private int waiting;

  /** Whether the bounds will be global. Then continuous columns get them too. */
  private boolean global;

  private long work;

  public Propagator(Domain domain, SafeBound safe, List<LinearRow> rows) {
    this.domain = domain;
    this.safe = safe;
    this.rows = rows;
    Entries entries = new Entries();
    for (int side = 0; side < 2 * rows.size(); side++) {
      LinearRow row = rows.get(side / 2);
      boolean isLower = side % 2 == 0;
      for (int k = 0; Double.isFinite(row.side(isLower)) && k < row.terms.size(); k++) {
        entries.add(Domain.slot(row.terms.columns[k], isLower != row.terms.values[k] > 0), side, 0);
      }
    }
    watchers = SparseMatrix.ofRows(entries, 2 * domain.size());
    queue = new int[2 * rows.size()];
    queued = new boolean[queue.length];
  }

  /** Returns the terms that it has passed over. */
  public long work() {
    return work;
  }

  /** Counts the rows that a move of a column, down or up, could violate. */
  public int locks(int column, boolean up) {
    return watchers.length(Domain.slot(column, up));
  }

  /** Follows the changes from a place on the trail. Returns a contradiction, or null. */
  public @Nullable Deduction run(int from) {
    int seen = from;
    Deduction conflict = domain.crossing();
    for (long visits = MOST_VISITS * (queue.length + 10L); conflict == null; visits--) {
      for (; seen < domain.trailSize(); seen++) {
        ColumnBound bound = domain.change(seen);
        int end = Domain.slot(bound.column, bound.isLower);
        for (int e = watchers.start[end]; e < watchers.start[end + 1]; e++) {
          offer(watchers.index[e]);
        }
      }
      if (waiting == 0 || visits == 0) {
        break;
      }
      int side = poll();
      conflict = propagate(rows.get(side / 2), side % 2 == 0);
    }
    while (waiting > 0) {
      poll();
    }
    return conflict;
  }

  /** Propagates some rows of its own and then all others, at the root. */
  public @Nullable Deduction runGlobally(List<LinearRow> more) {
    global = true;
    Deduction conflict = domain.crossing();
    for (int k = 0; k < 2 * more.size() && conflict == null; k++) {
      conflict = propagate(more.get(k / 2), k % 2 == 0);
    }
    if (conflict == null) {
      for (int side = 0; side < queue.length; side++) {
        offer(side);
      }
      conflict = run(domain.trailSize());
    }
    global = false;
    return conflict;
  }

  private void offer(int side) {
    if (!queued[side]) {
      queued[side] = true;
      int place = head + waiting++;
      queue[place < queue.length ? place : place - queue.length] = side;
    }
  }

  private int poll() {
    int side = queue[head];
    head = head + 1 == queue.length ? 0 : head + 1;
    waiting--;
    queued[side] = false;
    return side;
  }

  /** Tightens the columns of one side of a row. Returns a contradiction, or null. */
  public @Nullable Deduction propagate(LinearRow row, boolean isLower) {
    double sign = isLower ? 1 : -1;
    double slack = -sign * row.side(isLower);
    if (slack == Double.POSITIVE_INFINITY) {
      return null;
    }
    Terms terms = row.terms;
    work += terms.size();
    double size = Math.abs(slack);
    boolean whole = Outward.isWhole(slack);
    double widest = 0;
    int unbounded = -1;
    for (int k = 0; k < terms.columns.length; k++) {
      int j = terms.columns[k];
      double a = sign * terms.values[k];
      double end = a > 0 ? domain.upper[j] : domain.lower[j];
      if (Double.isInfinite(end)) {
        if (unbounded >= 0) {
          return null;
        }
        unbounded = k;
        continue;
      }
      slack += a * end;
      size += Math.abs(a * end);
      whole &= end == (long) end;
      double width = Math.abs(a) * (domain.upper[j] - domain.lower[j]);
      widest = width > widest && (global || domain.integer[j]) ? width : widest;
    }
    boolean exact = whole && size < Outward.EXACT;
    slack += exact ? 0 : (terms.size() + SafeBound.OTHER_OPERATIONS) * SafeBound.ULP * size;
    if (unbounded >= 0) {
      tighten(row, isLower, unbounded, slack, exact);
    } else if (slack < 0) {
      Combination.Box box = domain.box();
      return new Deduction(
          () ->
              domain.proof.combine(
                  Inequality.CONTRADICTION,
                  new Combination().plus(sign, row.fact(isLower)).within(box)));
    } else if (widest > slack) {
      tightenAll(row, isLower, slack, exact);
    }
    return null;
  }

  private void tightenAll(LinearRow row, boolean isLower, double slack, boolean exact) {
    Terms terms = row.terms;
    int[] wide = new int[terms.size()];
    int count = 0;
    for (int k = 0; k < wide.length; k++) {
      int j = terms.columns[k];
      if (Math.abs(terms.values[k]) * (domain.upper[j] - domain.lower[j]) > slack) {
        wide[count++] = k;
      }
    }
    if (global && count > MOST_FROM_ONE_ROW) {
      for (int part = 0; part < PARTS; part++) {
        propagatePart(
            row,
            isLower,
            Arrays.copyOfRange(wide, part * count / PARTS, (part + 1) * count / PARTS));
      }
    } else {
      for (int k = 0; k < count; k++) {
        tighten(row, isLower, wide[k], slack, exact);
      }
    }
  }

  /**
   * Goes on with the row that is left at some places once the other columns are at their bounds.
   */
  private void propagatePart(LinearRow row, boolean isLower, int[] places) {
    double sign = isLower ? 1 : -1;
    int[] columns = new int[places.length];
    double[] values = new double[places.length];
    Arrays.setAll(columns, k -> row.terms.columns[places[k]]);
    Arrays.setAll(values, k -> sign * row.terms.values[places[k]]);
    LinearRow part =
        safe.derive(new Terms(columns, values, domain.integer), new Multipliers(1).plus(sign, row));
    if (part != null) {
      // A contradiction here is found again when the whole row is next visited, or by the simplex.
      propagate(part, true);
    }
  }

  /**
   * Limits how far the column at a place can be from its best end, or from 0 if that is infinite.
   */
  private void tighten(LinearRow row, boolean isLower, int place, double slack, boolean exact) {
    int j = row.terms.columns[place];
    if (!global && !domain.integer[j]) {
      return;
    }
    double sign = isLower ? 1 : -1;
    double size = Math.abs(row.terms.values[place]);
    boolean raises = sign * row.terms.values[place] > 0;
    // From here on the column is turned so that it gets an upper bound.
    double from = raises ? -domain.upper[j] : domain.lower[j];
    double old = raises ? -domain.lower[j] : domain.upper[j];
    double start = Double.isInfinite(from) ? 0 : from;
    double most = start + slack / size;
    if (!exact || size >= Outward.EXACT || slack % size != 0 || start != (long) start) {
      most +=
          (Math.abs(start) + Math.abs(slack / size)) * SafeBound.OTHER_OPERATIONS * SafeBound.ULP;
      most = domain.integer[j] ? Math.floor(most) : shortAbove(most);
    }
    double range = old - from;
    double gain =
        domain.integer[j] && range <= NARROW
            ? 0
            : LEAST_GAIN * (Double.isFinite(range) ? range : Math.max(1, Math.abs(most)));
    if (most < old - gain && Math.abs(most) < LARGEST_BOUND) {
      double value = raises ? -most : most;
      Combination.Box box = domain.box();
      domain.tighten(j, raises, value, new Deduction(() -> prove(row, isLower, place, value, box)));
    }
  }

  /** Rounds up to a number of few bits, which keeps later sums short. */
  private static double shortAbove(double value) {
    double unit = Math.scalb(1.0, Math.min(0, Math.max(-20, Math.getExponent(value) - 16)));
    return Math.ceil(value / unit) * unit;
  }

  private Fact prove(LinearRow row, boolean isLower, int place, double value, Combination.Box box) {
    int j = row.terms.columns[place];
    BigInteger coefficient = row.terms.exact().numerator(place);
    Inequality claim = domain.claim(j, isLower == coefficient.signum() > 0, Outward.exact(value));
    Combination reason =
        new Combination()
            .plus(coefficient.signum(), row.fact(isLower))
            .over(coefficient.abs())
            .within(box);
    return domain.integer[j]
        ? domain.proof.round(claim, reason)
        : domain.proof.combine(claim, reason);
  }
}
