package dev.farkas.solver.branch.relaxation;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.method.WorkMeter;
import dev.farkas.solver.branch.presolve.model.Model;
import dev.farkas.solver.branch.proof.LazySides;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lazy rows in the columns of one presolved program, and their way into its relaxation. */
public final class LazyCuts {
  /** A row joins if the solution in doubles breaks it by this share of its largest term. */
  private static final double LEAST_VIOLATION = 1e-5;

  /** After so many relaxations in a row that revealed nothing, the user sees ever fewer. */
  private static final int PATIENCE = 50;

  /** The rows are listed by column again once there is a new one for so many old ones. */
  private static final int REINDEX_AFTER = 8;

  private static final long WORK_PER_TERM = 3;
  private static final long WORK_PER_INDEXED_TERM = 20;
  private static final long WORK_PER_NEW_TERM = 100;
  private static final long WORK_PER_COLUMN = 100;

  private final Model model;
  private final @Nullable LazySides sides;
  private final Relaxation relaxation;
  private final WorkMeter meter;

  /** Those that doubles can hold, and the others, which only an exact solve has. */
  private final List<LinearRow> rows = new ArrayList<>();

  final List<LinearRow> tooLong = new ArrayList<>();

  /** The entries of so many of the first of those that doubles can hold. */
  private @Nullable SparseMatrix byColumn;

  private int indexed;
  private int carried;
  private @Nullable Deduction refutation;
  private int fruitless;
  private int skipped;

  LazyCuts(Model model, @Nullable LazySides sides, Relaxation relaxation, WorkMeter meter) {
    this.model = model;
    this.sides = sides;
    this.relaxation = relaxation;
    this.meter = meter;
  }

  /** Tells whether the program has lazy rows, so that a solve may add some. */
  public boolean exist() {
    return sides != null;
  }

  /** Separates as a node does, and tells whether the relaxation has more rows. */
  public boolean tighten() {
    return separate() && refutation == null;
  }

  /** Returns all that are known and that doubles can hold. */
  private List<LinearRow> rows() {
    List<LinearRow> known = sides == null ? List.of() : sides.rows();
    while (carried < known.size()) {
      LinearRow given = known.get(carried++);
      LinearRow row = model.postsolve().carry(given);
      meter.spend(WORK_PER_TERM * given.terms.size() + WORK_PER_NEW_TERM * row.terms.size());
      if (row.terms.size() > 0) {
        (row.fitsDoubles() ? rows : tooLong).add(row);
      } else if (breaks(row, new Ratio[0])) {
        refutation = row.proof(row.has(true));
      }
    }
    return rows;
  }

  /** Returns the contradiction that one of them is in these columns, or null. */
  @Nullable Deduction refutation() {
    return refutation;
  }

  /** Adds some that the last solution breaks, and asks the user if none is known to. */
  boolean separate() {
    if (sides == null) {
      return false;
    }
    if (addViolated()) {
      return true;
    }
    if (skipped++ < fruitless / PATIENCE) {
      return false;
    }
    skipped = 0;
    double[] point = model.postsolve().restore(relaxation.point);
    meter.checkpoint(WORK_PER_COLUMN * point.length);
    sides.separate(point);
    boolean hasNews = addViolated();
    fruitless = hasNews ? 0 : fruitless + 1;
    return hasNews;
  }

  /** Adds the known ones that the last solution breaks, and tells whether the node has changed. */
  boolean addViolated() {
    double[] activities = activities();
    List<LinearRow> violated = new ArrayList<>();
    for (int i = 0; i < activities.length; i++) {
      LinearRow row = rows.get(i);
      double excess = Math.max(row.lower - activities[i], activities[i] - row.upper);
      if (excess > LEAST_VIOLATION * row.terms.largest && !relaxation.holds(row)) {
        violated.add(row);
      }
    }
    return add(violated);
  }

  /** Most columns of a solution are 0, so all rows but the latest are summed by column. */
  private double[] activities() {
    double[] point = relaxation.point;
    double[] activities = new double[rows().size()];
    if (activities.length > indexed + indexed / REINDEX_AFTER) {
      indexed = activities.length;
      byColumn = LinearRow.byColumn(rows, point.length);
      meter.spend(WORK_PER_INDEXED_TERM * byColumn.nonzeros());
    }
    long terms = activities.length;
    for (int j = 0; byColumn != null && j < point.length; j++) {
      for (int e = byColumn.start[j]; point[j] != 0 && e < byColumn.start[j + 1]; e++) {
        activities[byColumn.index[e]] += byColumn.value[e] * point[j];
        terms++;
      }
    }
    for (int i = indexed; i < activities.length; i++) {
      activities[i] = rows.get(i).terms.dot(point);
      terms += rows.get(i).terms.size();
    }
    meter.spend(WORK_PER_TERM * terms);
    return activities;
  }

  /** The same for an exact solution, given how many rows were too long when it was found. */
  boolean addViolated(Ratio[] point, int knownTooLong) {
    return add(rows().stream().filter(row -> breaks(row, point)).toList())
        || tooLong.size() > knownTooLong;
  }

  private boolean add(List<LinearRow> violated) {
    if (!violated.isEmpty()) {
      relaxation.add(violated);
    }
    return !violated.isEmpty() || refutation != null;
  }

  private static boolean breaks(LinearRow row, Ratio[] point) {
    boolean isLower = row.has(true);
    return row.has(isLower)
        && row.terms.dot(point).compare(row.exactSide(isLower)) == (isLower ? -1 : 1);
  }
}
