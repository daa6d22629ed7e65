package dev.farkas.solver.branch.domain;

import dev.farkas.solver.branch.domain.row.Conditional;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Follows the trail through the rows and the learned clauses, until nothing changes. */
public final class Propagator implements Domain.Follower {
  /** What a meter counts for each entry of its {@link #work()}. */
  public static final long STEP_WORK = 30;

  /** One run visits each side about so often at most. */
  private static final int MOST_VISITS = 20;

  public final IndicatorWatch indicators;

  private final Domain domain;
  private final Activities activities;
  private final ClausePool clauses;
  private final RowScan scan;

  /** By number, which is free again once its row is dropped. */
  private final List<Reason.@Nullable Side> sides = new ArrayList<>();

  private final BitSet free = new BitSet();

  /** The numbers of the added sides that have done something since the last {@link #dropIdle}. */
  private final BitSet busy = new BitSet();

  private final int ownSides;
  private final int[] locks;
  private long work;

  /** Takes the rows and indicators that stay. */
  public Propagator(Domain domain, List<LinearRow> rows, List<Conditional> conditionals) {
    this.domain = domain;
    indicators = new IndicatorWatch(domain, conditionals);
    activities = new Activities(domain);
    clauses = new ClausePool(domain);
    scan = new RowScan(domain);
    for (LinearRow row : rows) {
      add(row);
    }
    ownSides = sides.size();
    locks = new int[2 * domain.size()];
    Arrays.setAll(locks, activities::watchers);
    for (Conditional each : indicators.all) {
      locks[End.slot(each.binary(), each.value())]++;
      locks[End.slot(each.column(), !each.isLower())]++;
    }
    domain.setFollower(this);
  }

  /** Adds a row that holds at every node, until it is dropped. */
  public void add(LinearRow row) {
    for (int way = 0; way < 2 && row.fitsDoubles(); way++) {
      if (Double.isFinite(row.side(way == 0))) {
        Reason.Side side = new Reason.Side(row, way == 0);
        int id = free.isEmpty() ? sides.size() : free.nextSetBit(0);
        if (id == sides.size()) {
          sides.add(side);
        } else {
          sides.set(id, side);
          free.clear(id);
        }
        activities.add(id, side);
      }
    }
  }

  public void add(Clause clause) {
    clauses.add(clause);
  }

  /** Drops those added rows that pass a test. */
  public void drop(Predicate<LinearRow> goes) {
    drop(goes, new BitSet());
  }

  private void drop(Predicate<LinearRow> goes, BitSet spared) {
    BitSet ids = new BitSet();
    ColumnSet columns = new ColumnSet(domain.size());
    for (int id = ownSides; id < sides.size(); id++) {
      Reason.Side side = sides.get(id);
      if (side != null && !spared.get(id) && goes.test(side.row())) {
        ids.set(id);
        sides.set(id, null);
        for (int j : side.row().terms.columns) {
          columns.add(j);
        }
      }
    }
    activities.drop(ids, columns);
    free.or(ids);
    busy.andNot(ids);
  }

  /** The same, but only if they have done nothing since the last call. */
  public void dropIdle(Predicate<LinearRow> goes) {
    drop(goes, busy);
    busy.clear();
  }

  /** Sets whether continuous columns get bounds that do not fix them. */
  public void narrowContinuous(boolean narrows) {
    scan.narrowsContinuous = narrows;
  }

  /** Returns the entries that it has passed over. */
  public long work() {
    return work + activities.work + clauses.work + indicators.work;
  }

  /** Returns those of the clauses alone. */
  public long clauseWork() {
    return clauses.work;
  }

  /** Counts the rows that stay and that a move of a column, down or up, could violate. */
  public int locks(int column, boolean up) {
    return locks[End.slot(column, up)];
  }

  /** Returns a conflict, or null once nothing more follows. */
  public @Nullable Conflict run() {
    return run(true);
  }

  /** The same, with or without the clauses. What follows from one may only be assumed. */
  public @Nullable Conflict run(boolean withClauses) {
    Conflict conflict = domain.crossing();
    for (long visits = MOST_VISITS * (sides.size() + 10L); conflict == null; visits--) {
      conflict = runShort(withClauses);
      activities.absorb();
      int id = conflict == null && visits > 0 ? activities.poll() : -1;
      if (id < 0) {
        break;
      }
      Reason.Side side = sides.get(id);
      if (side != null) {
        int before = domain.trailSize();
        conflict = visit(side);
        activities.correct(id, scan.slack, scan.widest);
        if (id >= ownSides && (conflict != null || domain.trailSize() > before)) {
          busy.set(id);
        }
      }
    }
    activities.clearQueue();
    return conflict;
  }

  /** Runs the clauses and the indicators, which are quicker than rows, until both are through. */
  private @Nullable Conflict runShort(boolean withClauses) {
    Conflict conflict;
    int size;
    do {
      conflict = withClauses ? clauses.run() : null;
      size = domain.trailSize();
      conflict = conflict == null ? indicators.run() : conflict;
    } while (conflict == null && domain.trailSize() > size);
    return conflict;
  }

  /** Tightens by the one side of a row that it does not keep, and follows nothing up. */
  public @Nullable Conflict scan(LinearRow row) {
    return visit(new Reason.Side(row, row.has(true)));
  }

  private @Nullable Conflict visit(Reason.Side side) {
    work += side.row().terms.size();
    return scan.visit(side);
  }

  @Override
  public void retract(Bound bound) {
    activities.retract(bound);
    clauses.retract(bound);
    indicators.retract(bound);
  }

  @Override
  public void rebase() {
    activities.rebase();
    clauses.rebase();
    indicators.rebase();
  }
}
