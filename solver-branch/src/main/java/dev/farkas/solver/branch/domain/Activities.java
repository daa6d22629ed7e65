package dev.farkas.solver.branch.domain;

import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.Terms;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The slack of each side of the rows, kept up to date along the trail. It only says which sides are
 * worth a visit, so its rounding errors cost at most a deduction.
 */
final class Activities {
  private static final int[] NO_SIDES = {};
  private static final double[] NO_WEIGHTS = {};

  private final Domain domain;

  /** By end of a column: the sides that lose slack when it tightens, and how fast. */
  private final int[][] watchers;

  private final double[][] weights;
  private final int[] lengths;

  /** By side: its slack without the infinite bounds, and the number of those. */
  private double[] slack = new double[16];

  private int[] infinite = new int[slack.length];

  /** With at least this slack, a side tightens nothing. */
  private double[] threshold = new double[slack.length];

  private int[] queue = new int[slack.length];
  private boolean[] queued = new boolean[slack.length];
  private int head;
  private int waiting;

  /** The length of the trail that the slacks reflect. */
  private int absorbed;

  long work;

  Activities(Domain domain) {
    this.domain = domain;
    lengths = new int[2 * domain.size()];
    watchers = new int[lengths.length][];
    weights = new double[lengths.length][];
    Arrays.fill(watchers, NO_SIDES);
    Arrays.fill(weights, NO_WEIGHTS);
  }

  /** Counts the sides that a bound of a column can violate as it tightens. */
  int watchers(int slot) {
    return lengths[slot];
  }

  /** Begins to follow a side under a number that is free, and queues it. */
  void add(int id, Reason.Side side) {
    absorb();
    if (id >= slack.length) {
      grow(2 * id);
    }
    Terms terms = side.row().terms;
    double sign = side.isLower() ? 1 : -1;
    slack[id] = -sign * side.row().side(side.isLower());
    infinite[id] = 0;
    threshold[id] = 0;
    for (int k = 0; k < terms.size(); k++) {
      int j = terms.columns[k];
      double a = sign * terms.values[k];
      double end = a > 0 ? domain.upper[j] : domain.lower[j];
      slack[id] += Double.isInfinite(end) ? 0 : a * end;
      infinite[id] += Double.isInfinite(end) ? 1 : 0;
      double range = domain.globalUpper[j] - domain.globalLower[j];
      threshold[id] = Math.max(threshold[id], Math.abs(a) * range);
      if (range > 0) {
        watch(End.slot(j, a < 0), id, a);
      }
    }
    offer(id);
  }

  private void watch(int slot, int id, double weight) {
    int length = lengths[slot]++;
    if (length == watchers[slot].length) {
      watchers[slot] = Arrays.copyOf(watchers[slot], 2 * length + 2);
      weights[slot] = Arrays.copyOf(weights[slot], 2 * length + 2);
    }
    watchers[slot][length] = id;
    weights[slot][length] = weight;
  }

  private void grow(int room) {
    int[] longer = new int[room];
    for (int k = 0; k < waiting; k++) {
      longer[k] = queue[(head + k) % queue.length];
    }
    queue = longer;
    head = 0;
    slack = Arrays.copyOf(slack, room);
    infinite = Arrays.copyOf(infinite, room);
    threshold = Arrays.copyOf(threshold, room);
    queued = Arrays.copyOf(queued, room);
  }

  /** Stops following some sides, which have terms only in the given columns. */
  void drop(BitSet ids, ColumnSet columns) {
    for (int c = 0; c < 2 * columns.count; c++) {
      int slot = 2 * columns.columns[c / 2] + c % 2;
      int kept = 0;
      for (int e = 0; e < lengths[slot]; e++) {
        watchers[slot][kept] = watchers[slot][e];
        weights[slot][kept] = weights[slot][e];
        kept += ids.get(watchers[slot][e]) ? 0 : 1;
      }
      lengths[slot] = kept;
    }
  }

  /** Catches up with the trail, and queues the sides that may now tighten something. */
  void absorb() {
    for (; absorbed < domain.trailSize(); absorbed++) {
      Bound bound = domain.change(absorbed);
      shift(bound, 1);
      int[] sides = watchers[bound.slot()];
      for (int e = 0, length = lengths[bound.slot()]; e < length; e++) {
        offer(sides[e]);
      }
    }
  }

  void retract(Bound bound) {
    if (bound.place < absorbed) {
      absorbed = bound.place;
      shift(bound, -1);
    }
  }

  void rebase() {
    absorb();
    absorbed = 0;
  }

  private void shift(Bound bound, int way) {
    if (Double.isInfinite(bound.value)) {
      return;
    }
    int[] sides = watchers[bound.slot()];
    double[] rates = weights[bound.slot()];
    int length = lengths[bound.slot()];
    double old = bound.previous == null ? Double.POSITIVE_INFINITY : bound.previous.value;
    if (Double.isInfinite(old)) {
      old = 0;
      for (int e = 0; e < length; e++) {
        infinite[sides[e]] -= way;
      }
    }
    double distance = way * (bound.value - old);
    for (int e = 0; e < length; e++) {
      slack[sides[e]] += rates[e] * distance;
    }
    work += length;
  }

  /** Takes a slack that was summed afresh, and while the trail is empty a threshold. */
  void correct(int id, double fresh, double widest) {
    slack[id] = fresh;
    threshold[id] = domain.trailSize() == 0 ? widest : threshold[id];
  }

  void offer(int id) {
    if ((infinite[id] == 0 ? slack[id] < threshold[id] : infinite[id] == 1) && !queued[id]) {
      queued[id] = true;
      int place = head + waiting++;
      queue[place < queue.length ? place : place - queue.length] = id;
    }
  }

  /** Returns the next side to visit, or -1. */
  int poll() {
    if (waiting == 0) {
      return -1;
    }
    int id = queue[head];
    head = head + 1 == queue.length ? 0 : head + 1;
    waiting--;
    queued[id] = false;
    return id;
  }

  void clearQueue() {
    while (waiting > 0) {
      poll();
    }
  }
}
