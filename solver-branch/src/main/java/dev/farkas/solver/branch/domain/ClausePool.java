package dev.farkas.solver.branch.domain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The learned clauses, each watched by two literals that do not hold yet. Those that have long done
 * nothing are dropped.
 */
final class ClausePool {
  private static final int MOST_CLAUSES = 1000;
  private static final Clause[] NONE = {};

  private final Domain domain;
  private final Clause[][] watchers;
  private final int[] lengths;
  private final List<Clause> clauses = new ArrayList<>();

  /** Those that are to be watched once the trail has left the node where they were learned. */
  private final Deque<Clause> fresh = new ArrayDeque<>();

  private long learned;
  private int absorbed;
  long work;

  ClausePool(Domain domain) {
    this.domain = domain;
    lengths = new int[2 * domain.size()];
    watchers = new Clause[lengths.length][];
    Arrays.fill(watchers, NONE);
  }

  /** Takes a clause with at least one literal. */
  void add(Clause clause) {
    clause.lastUse = ++learned;
    clauses.add(clause);
    fresh.add(clause);
    if (clauses.size() > MOST_CLAUSES) {
      clauses.sort(Comparator.comparingLong(old -> (learned - old.lastUse) * old.slots.length));
      clauses.subList(MOST_CLAUSES / 2, clauses.size()).clear();
      watchAnew();
    }
  }

  private void watch(int slot, Clause clause) {
    if (lengths[slot] == watchers[slot].length) {
      watchers[slot] = Arrays.copyOf(watchers[slot], 2 * lengths[slot] + 2);
    }
    watchers[slot][lengths[slot]++] = clause;
  }

  void retract(Bound bound) {
    absorbed = Math.min(absorbed, bound.place);
  }

  void rebase() {
    if (absorbed < domain.trailSize()) {
      watchAnew();
    }
    absorbed = 0;
  }

  private void watchAnew() {
    Arrays.fill(watchers, NONE);
    Arrays.fill(lengths, 0);
    fresh.clear();
    fresh.addAll(clauses);
  }

  /** Follows the trail, and returns a conflict or null. */
  @Nullable Conflict run() {
    Conflict conflict = null;
    while (conflict == null && !fresh.isEmpty()) {
      conflict = begin(fresh.remove());
    }
    while (conflict == null && absorbed < domain.trailSize()) {
      conflict = visit(domain.change(absorbed).slot());
      absorbed += conflict == null ? 1 : 0;
    }
    return conflict;
  }

  /** Watches the two literals that do not hold, or else came to hold last. */
  private @Nullable Conflict begin(Clause clause) {
    int[] slots = clause.slots;
    for (int first = 0; first < Math.min(2, slots.length); first++) {
      int latest = -2;
      for (int k = first; k < slots.length && latest < Integer.MAX_VALUE; k++) {
        Bound now = domain.bound(slots[k] / 2, slots[k] % 2 == 0);
        int time = now != null && holds(clause, k) ? now.place : Integer.MAX_VALUE;
        if (time > latest) {
          latest = time;
          clause.swap(first, k);
        }
      }
      watch(slots[first], clause);
    }
    return slots.length == 1 || holds(clause, 1) ? enforce(clause) : null;
  }

  private boolean holds(Clause clause, int literal) {
    return domain.inward[clause.slots[literal]] >= clause.limits[literal];
  }

  private boolean fails(Clause clause, int literal) {
    return -domain.inward[clause.slots[literal] ^ 1] < clause.limits[literal];
  }

  private @Nullable Conflict visit(int slot) {
    Clause[] list = watchers[slot];
    Conflict conflict = null;
    int kept = 0;
    int length = lengths[slot];
    for (int e = 0; e < length; e++) {
      Clause clause = list[e];
      list[kept++] = clause;
      int size = clause.slots.length;
      int other = clause.slots[0] == slot ? Math.min(1, size - 1) : 0;
      if (conflict != null || fails(clause, other) || !holds(clause, size == 1 ? 0 : 1 - other)) {
        continue;
      }
      clause.swap(0, other);
      int open = 2;
      while (open < size && holds(clause, open)) {
        open++;
      }
      work += open;
      if (open >= size) {
        conflict = enforce(clause);
      } else if (!fails(clause, open)) {
        clause.swap(1, open);
        watch(clause.slots[1], clause);
        kept--;
      }
    }
    work += length;
    lengths[slot] = kept;
    return conflict;
  }

  /** Takes a clause all of whose literals but the first hold. */
  private @Nullable Conflict enforce(Clause clause) {
    if (fails(clause, 0)) {
      return null;
    }
    clause.lastUse = learned;
    if (holds(clause, 0)) {
      return new Conflict(clause, null);
    }
    boolean isLower = clause.slots[0] % 2 == 1;
    double value = (isLower ? -1 : 1) * (clause.limits[0] - 1);
    domain.apply(new Bound(clause.slots[0] / 2, isLower, value, clause));
    return domain.crossing();
  }
}
