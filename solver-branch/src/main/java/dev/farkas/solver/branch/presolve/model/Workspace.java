package dev.farkas.solver.branch.presolve.model;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.solver.branch.domain.row.ColumnBounds;
import dev.farkas.solver.branch.domain.row.Conditional;
import dev.farkas.solver.branch.domain.row.Conditionals;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.OutwardRounding;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.method.WorkMeter;
import dev.farkas.solver.branch.proof.ExactSum;
import dev.farkas.solver.branch.proof.Objective;
import dev.farkas.solver.branch.proof.RootClosedException;
import dev.farkas.solver.branch.proof.Steps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A program while it is reduced. Its rows are whole, with no common factor. */
public final class Workspace implements ColumnBounds {
  private static final long WORK_PER_CHANGE = 3000;
  private static final long WORK_PER_ENTRY = 150;

  public final Steps steps;
  public final WorkMeter meter;
  public final WorkingCost cost;
  public final List<Undo> history = new ArrayList<>();
  public final BitSet removed = new BitSet();
  public final List<Equations> eliminations = new ArrayList<>();

  /** The indicators that are open, each of which bounds one column. */
  public final List<Conditional> conditionals = new ArrayList<>();

  /** The rows that the program does not need. */
  public final BitSet cuts = new BitSet();

  /** By column, with room to spare. The doubles are at or beyond the exact bounds. */
  public boolean[] integer;

  public double[] lower;
  public double[] upper;

  /** Counts the changes of rows and bounds. */
  public long changes;

  private final Model given;
  private final List<@Nullable LinearRow> rows = new ArrayList<>();
  private final List<Postsolve.Definition> definitions = new ArrayList<>();
  private @Nullable End[] ends;
  private @Nullable SparseMatrix byColumn;

  public Workspace(Model model, WorkMeter meter) {
    given = model;
    this.meter = meter;
    steps = model.steps().restricted(IntStream.range(0, model.size()).toArray());
    cost = new WorkingCost(model.objective(), model.size());
    integer = model.integer();
    lower = new double[integer.length];
    upper = new double[integer.length];
    ends = new End[2 * integer.length];
    for (int j = 0; j < integer.length; j++) {
      free(j);
      tighten(j, true, model.bounds().end(j, true));
      tighten(j, false, model.bounds().end(j, false));
    }
    model.rows().forEach(this::addRow);
    cuts.set(rows.size(), rows.size() + model.cuts().size());
    model.cuts().forEach(this::addRow);
    Map<Terms, Integer> activities = new HashMap<>();
    model.conditionals().open().forEach(each -> addConditional(each, activities));
  }

  /** Gives the terms of an indicator a column of their own, so that a node only moves a bound. */
  private void addConditional(Conditional given, Map<Terms, Integer> activities) {
    LinearRow row = given.row();
    if (!given.isBound()) {
      if (!activities.containsKey(row.terms)) {
        activities.put(row.terms, columns());
        addRow(define(row.terms, Ratio.ZERO));
      }
      Terms unit = Terms.unit(Objects.requireNonNull(activities.get(row.terms)), integer);
      row =
          sum()
              .plus(1, new LinearRow(unit, row.end(true), row.end(false)))
              .row(unit, BigInteger.ONE);
    }
    conditionals.add(new Conditional(given.on(), given.off(), row));
  }

  private void free(int column) {
    lower[column] = Double.NEGATIVE_INFINITY;
    upper[column] = Double.POSITIVE_INFINITY;
  }

  public int columns() {
    return given.size() + definitions.size();
  }

  public int rows() {
    return rows.size();
  }

  /** Returns null for one that is gone. */
  public @Nullable LinearRow row(int index) {
    return rows.get(index);
  }

  public LinearRow liveRow(int index) {
    return Objects.requireNonNull(rows.get(index));
  }

  public List<LinearRow> liveRows() {
    return rows.stream().filter(Objects::nonNull).toList();
  }

  /** Counts one pass over the program, of so much work for each entry, row and column. */
  public void countPass(long workPerEntry) {
    long entries = (long) columns() - removed.cardinality();
    for (LinearRow row : rows) {
      entries += row == null ? 0 : 2 + row.terms.size();
    }
    meter.checkpoint(workPerEntry * entries);
  }

  /** Returns a row if it is an equation of the program with short terms, and else null. */
  public @Nullable LinearRow equation(int index) {
    LinearRow row = rows.get(index);
    return row != null && !cuts.get(index) && row.terms.isShort() && row.isExactEquation()
        ? row
        : null;
  }

  @Override
  public @Nullable End end(int column, boolean isLower) {
    return ends[End.slot(column, isLower)];
  }

  public @Nullable Ratio bound(int column, boolean isLower) {
    End end = end(column, isLower);
    return end == null ? null : end.value();
  }

  public ExactSum sum() {
    return new ExactSum(steps, this, integer);
  }

  /** Returns the entries of each column, by row, as they were after the last change of a row. */
  public SparseMatrix byColumn() {
    if (byColumn == null) {
      byColumn = LinearRow.byColumn(rows, columns());
    }
    return byColumn;
  }

  /** Takes a bound, unless it is absent or no tighter. */
  public void tighten(int column, boolean isLower, @Nullable End end) {
    if (end == null || !end.isTighter(end(column, isLower), isLower)) {
      return;
    }
    End tight = end;
    if (integer[column] && !end.value().denominator().equals(BigInteger.ONE)) {
      Terms unit = Terms.unit(column, integer);
      tight = sum().plus(1, LinearRow.of(unit, isLower, end)).side(unit, isLower, BigInteger.ONE);
    }
    ends[End.slot(column, isLower)] = tight;
    (isLower ? lower : upper)[column] = OutwardRounding.of(tight, isLower, OutwardRounding.WIDEST);
    changes++;
    End opposite = end(column, !isLower);
    if (opposite != null && Objects.requireNonNull(tight).isTighter(opposite, isLower)) {
      requireRoom(
          new LinearRow(Terms.unit(column, integer), end(column, true), end(column, false)));
    }
  }

  /** Ends the search if the sides of a row cross, or if it has no terms and fails. */
  public void requireRoom(LinearRow row) {
    End least = row.end(true);
    End most = row.end(false);
    if (least != null && most != null && most.value().isLess(least.value())) {
      End absurd = sum().plus(1, row).plus(-1, row).side(Terms.NONE, true, BigInteger.ONE);
      throw new RootClosedException(Objects.requireNonNull(absurd).proof());
    }
    if (row.terms.size() == 0 && least != null && least.value().signum() > 0) {
      throw new RootClosedException(least.proof());
    }
    if (row.terms.size() == 0 && most != null && most.value().signum() < 0) {
      throw new RootClosedException(most.proof());
    }
  }

  /** Returns the index of the row, which may be gone at once. */
  public int addRow(LinearRow row) {
    rows.add(null);
    setRow(rows.size() - 1, row);
    return rows.size() - 1;
  }

  /** Replaces a row, or drops it for null. One with a single term becomes a bound. */
  public void setRow(int index, @Nullable LinearRow row) {
    if ((++changes & 255) == 0) {
      meter.checkpoint(WORK_PER_CHANGE << 8);
    }
    byColumn = null;
    rows.set(index, null);
    if (row == null || !(row.has(true) || row.has(false))) {
      return;
    }
    meter.spend(WORK_PER_ENTRY * row.terms.size());
    LinearRow primitive = primitive(row);
    requireRoom(primitive);
    if (primitive.terms.size() == 1) {
      tighten(primitive.terms.columns[0], true, primitive.end(true));
      tighten(primitive.terms.columns[0], false, primitive.end(false));
    } else if (primitive.terms.size() > 1) {
      rows.set(index, primitive);
    }
  }

  private LinearRow primitive(LinearRow row) {
    Terms terms = row.terms;
    if (terms.size() == 0) {
      return row;
    }
    BigInteger factor = terms.size() == 1 ? terms.exact(0) : terms.content();
    if (!factor.equals(BigInteger.ONE)) {
      return sum().plus(factor.signum(), row).row(terms.over(factor, integer), factor.abs());
    }
    boolean isTight = !terms.integral || (isWhole(row.end(true)) && isWhole(row.end(false)));
    return isTight ? row : sum().plus(1, row).row(terms, BigInteger.ONE);
  }

  private static boolean isWhole(@Nullable End end) {
    return end == null || end.value().denominator().equals(BigInteger.ONE);
  }

  /**
   * Adds a free column that stands for some terms plus a constant, and returns the equation that
   * says so. The new column is its last.
   */
  public LinearRow define(Terms terms, Ratio constant) {
    int column = columns();
    if (column == integer.length) {
      integer = Arrays.copyOf(integer, 2 * column + 1);
      lower = Arrays.copyOf(lower, integer.length);
      upper = Arrays.copyOf(upper, integer.length);
      ends = Arrays.copyOf(ends, 2 * integer.length);
    }
    integer[column] = terms.integral;
    free(column);
    definitions.add(new Postsolve.Definition(terms, constant));
    steps.define(terms, constant);
    cost.addColumn();
    byColumn = null;
    Terms equation =
        steps.scratch.add(BigInteger.ONE, terms).add(column, BigInteger.valueOf(-1)).take(integer);
    return steps.identity(equation, constant.negate());
  }

  /**
   * Removes columns: each side of their rows, and the objective, is relaxed by the bound that it
   * leans on. The caller knows a value for each that loses nothing by that.
   */
  public void project(BitSet columns) {
    if (columns.isEmpty()) {
      return;
    }
    for (int i = 0; i < rows.size(); i++) {
      LinearRow row = rows.get(i);
      if (row != null && meets(row.terms, columns)) {
        Terms rest = row.terms.restricted(j -> !columns.get(j), integer);
        setRow(i, sum().plus(1, row).row(rest, BigInteger.ONE));
      }
    }
    columns.stream().forEach(j -> cost.project(j, this));
    removed.or(columns);
    changes += columns.cardinality();
  }

  public static boolean meets(Terms terms, BitSet columns) {
    for (int j : terms.columns) {
      if (columns.get(j)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the program that is left. */
  public Model finish() {
    int[] kept = IntStream.range(0, columns()).filter(j -> !removed.get(j)).toArray();
    int[] place = new int[columns()];
    RowCarrier projection =
        new RowCarrier(
            eliminations, removed, ColumnBounds.of(ends), steps, integer, place, kinds(kept));
    Postsolve postsolve =
        new Postsolve(given.postsolve(), given.size(), definitions, history, kept, projection);
    return extract(kept, IntStream.range(0, rows.size()).toArray(), place, cost::of, postsolve);
  }

  /** Tells for each of some columns whether it is an integer one. */
  private boolean[] kinds(int[] kept) {
    boolean[] whole = new boolean[kept.length];
    for (int k = 0; k < kept.length; k++) {
      whole[k] = integer[kept[k]];
    }
    return whole;
  }

  /**
   * Returns the program of some columns, in ascending order, and of rows that have no others.
   *
   * @param place room for the new number of each column
   */
  public Model extract(
      int[] kept,
      int[] theirRows,
      int[] place,
      BiFunction<Terms, Steps, Objective> objective,
      Postsolve postsolve) {
    boolean[] whole = kinds(kept);
    @Nullable End[] bounds = new End[2 * kept.length];
    for (int k = 0; k < kept.length; k++) {
      place[kept[k]] = k;
      System.arraycopy(ends, 2 * kept[k], bounds, 2 * k, 2);
    }
    List<LinearRow> own = new ArrayList<>();
    List<LinearRow> extra = new ArrayList<>();
    for (int i : theirRows) {
      LinearRow row = rows.get(i);
      if (row != null) {
        (cuts.get(i) ? extra : own).add(row.renumbered(place, whole));
      }
    }
    return new Model(
        whole,
        ColumnBounds.of(bounds),
        own,
        extra,
        new Conditionals(conditionals, given.conditionals().existed()).renumbered(place, whole),
        objective.apply(cost.terms(kept, integer).renumbered(place, whole), steps.restricted(kept)),
        postsolve);
  }
}
