package dev.farkas.solver.branch.relaxation;

import dev.farkas.linalg.internal.number.Ratio;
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

  private static final long WORK_PER_TERM = 3;
  private static final long WORK_PER_NEW_TERM = 300;
  private static final long WORK_PER_COLUMN = 100;

  private final Model model;
  private final @Nullable LazySides sides;
  private final Relaxation relaxation;
  private final WorkMeter meter;

  /** Those that doubles can hold, and the others, which only an exact solve has. */
  private final List<LinearRow> rows = new ArrayList<>();

  final List<LinearRow> tooLong = new ArrayList<>();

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

  /** Returns all that are known and that doubles can hold. */
  public List<LinearRow> rows() {
    List<LinearRow> known = sides == null ? List.of() : sides.rows();
    while (carried < known.size()) {
      LinearRow given = known.get(carried++);
      meter.spend(WORK_PER_NEW_TERM * given.terms.size());
      LinearRow row = model.postsolve().carry(given);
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
    List<LinearRow> violated = new ArrayList<>();
    for (LinearRow row : rows()) {
      if (!relaxation.holds(row)) {
        meter.spend(WORK_PER_TERM * row.terms.size());
        double value = row.terms.dot(relaxation.point);
        if (Math.max(row.lower - value, value - row.upper) > LEAST_VIOLATION * row.terms.largest) {
          violated.add(row);
        }
      }
    }
    return add(violated);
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
