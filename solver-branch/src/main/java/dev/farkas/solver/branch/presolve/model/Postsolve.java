package dev.farkas.solver.branch.presolve.model;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.OutwardRounding;
import dev.farkas.solver.branch.domain.row.Terms;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The way between the points of a presolved program and those of the first one. */
public final class Postsolve {
  /** A column that presolve has added: some terms in earlier ones, plus a constant. */
  record Definition(Terms terms, Ratio constant) {}

  public static final Postsolve NONE =
      new Postsolve(null, 0, List.of(), List.of(), new int[0], row -> row);

  private final @Nullable Postsolve earlier;
  private final int given;
  private final List<Definition> definitions;
  private final List<Undo> history;
  private final int[] kept;
  private final UnaryOperator<LinearRow> projection;

  /** Each sub-MIP asks for the same lazy rows again. */
  private final Map<LinearRow, LinearRow> carried = new WeakHashMap<>();

  /** Takes one presolve of so many given columns, which kept some of those and the added ones. */
  Postsolve(
      @Nullable Postsolve earlier,
      int given,
      List<Definition> definitions,
      List<Undo> history,
      int[] kept,
      UnaryOperator<LinearRow> projection) {
    this.earlier = earlier;
    this.given = given;
    this.definitions = definitions;
    this.history = history;
    this.kept = kept;
    this.projection = projection;
  }

  /** Returns the point of the first program. */
  public Ratio[] restore(Ratio[] point) {
    return restore(point, Undo::restore);
  }

  private Ratio[] restore(Ratio[] point, BiConsumer<Undo, Ratio[]> undo) {
    if (earlier == null) {
      return point;
    }
    Ratio[] all = new Ratio[given + definitions.size()];
    Arrays.fill(all, Ratio.ZERO);
    for (int k = 0; k < kept.length; k++) {
      all[kept[k]] = point[k];
    }
    for (int k = history.size() - 1; k >= 0; k--) {
      undo.accept(history.get(k), all);
    }
    return earlier.restore(Arrays.copyOf(all, given), undo);
  }

  /** The same in doubles, for a point that need not be whole. */
  public double[] restore(double[] point) {
    Ratio[] exact = new Ratio[point.length];
    Arrays.setAll(
        exact,
        j ->
            point[j] == 0 || !Double.isFinite(point[j])
                ? Ratio.ZERO
                : OutwardRounding.exact(point[j]));
    Ratio[] restored = restore(exact, Undo::restoreRelaxed);
    double[] first = new double[restored.length];
    Arrays.setAll(first, j -> restored[j].signum() == 0 ? 0 : restored[j].approximate());
    return first;
  }

  /**
   * Returns a row in these columns that follows from one of the first program. Only the solving
   * thread may ask.
   */
  public LinearRow carry(LinearRow first) {
    Postsolve before = earlier;
    return before == null
        ? first
        : carried.computeIfAbsent(first, row -> projection.apply(before.carry(row)));
  }

  /** Returns what the columns are at a point of the first program, which may be out of bounds. */
  public double[] reduce(double[] first) {
    return earlier == null ? first : reduceOnce(earlier.reduce(first));
  }

  /** The same for a point of the program just before the last presolve. */
  public double[] reduceOnce(double[] before) {
    double[] all = Arrays.copyOf(before, given + definitions.size());
    for (int k = 0; k < definitions.size(); k++) {
      Definition definition = definitions.get(k);
      all[given + k] = definition.terms.dot(all) + definition.constant.approximate();
    }
    double[] point = new double[kept.length];
    Arrays.setAll(point, k -> all[kept[k]]);
    return point;
  }

  /** Returns what a column is in the first program, or -1 if a presolve added it. */
  public int firstOrigin(int column) {
    return earlier == null || column < 0 ? column : earlier.firstOrigin(origin(column));
  }

  /** Returns what a column was before the last presolve, or -1 if that added it. */
  public int origin(int column) {
    return kept[column] < given ? kept[column] : -1;
  }
}
