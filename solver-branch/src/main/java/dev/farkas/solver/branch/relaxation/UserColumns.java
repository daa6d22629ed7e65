package dev.farkas.solver.branch.relaxation;

import dev.farkas.api.Column;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.Interval;
import dev.farkas.api.NodeView;
import dev.farkas.linalg.internal.number.Doubles;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** The columns of a presolved program as a plug-in numbers them, and what all views share. */
public abstract class UserColumns implements NodeView {
  /** What a meter counts for each step of a plug-in. */
  private static final long STEP_WORK = 12;

  protected final NodeProgram node;

  /** Whether the search began with the user's columns. If not, all count as added. */
  private final boolean seesUsers;

  private final IntegerProgram program;
  private final int given;
  private final SplittableRandom random;

  /** The index that each column has for a plug-in, and by that index the column or -1. */
  private final int[] outer;

  private final int[] inner;

  /** So many of the first columns are the user's own. */
  private final int plain;

  private final Map<Class<?>, Object> kept = new HashMap<>();
  private double[] solution = {};
  private double[] restored = {};

  protected UserColumns(NodeProgram node, IntegerProgram program, boolean seesUsers) {
    this.node = node;
    this.program = program;
    this.seesUsers = seesUsers;
    given = program.relaxation().columns().size();
    random = new SplittableRandom(node.context.seed() + node.meter.now());
    outer = new int[node.model.size()];
    inner = new int[seesUsers ? given : 0];
    Arrays.fill(inner, -1);
    int count = 0;
    for (int j = 0; j < outer.length; j++) {
      int origin = seesUsers ? node.model.postsolve().firstOrigin(j) : -1;
      if (origin >= 0) {
        inner[origin] = count++;
      }
      outer[j] = origin >= 0 ? origin : given + j - count;
    }
    plain = count;
  }

  /** Begins a call, with the solution of a relaxation or an empty one. */
  protected final void show(double[] relaxed) {
    solution = relaxed;
    restored = new double[0];
  }

  public final int outer(int column) {
    return outer[column];
  }

  protected final int[] outer(int[] columns) {
    int[] theirs = new int[columns.length];
    for (int k = 0; k < theirs.length; k++) {
      theirs[k] = outer[columns[k]];
    }
    return theirs;
  }

  /** Returns the column of a plug-in's index, or -1 if presolve has removed it. */
  protected final int inner(int column) {
    Objects.checkIndex(column, columns());
    return column >= given ? plain + column - given : seesUsers ? inner[column] : -1;
  }

  /** Returns the bounds that it shows, by column. */
  protected double[] bounds(boolean isLower) {
    return isLower ? node.domain.lower : node.domain.upper;
  }

  protected final IllegalArgumentException refusal(int column, String isNot) {
    List<Column> names = program.relaxation().columns();
    String name =
        column >= 0 && column < given ? "'" + names.get(column).name() + "'" : "" + column;
    return new IllegalArgumentException("the column " + name + " is not " + isNot);
  }

  @Override
  public final IntegerProgram program() {
    return program;
  }

  @Override
  public final int columns() {
    return given + outer.length - plain;
  }

  @Override
  public final int[] integers() {
    return outer(node.relaxation.integers);
  }

  @Override
  public final double value(int column) {
    int j = inner(column);
    if (solution.length == 0 || (j < 0 && !seesUsers)) {
      return Double.NaN;
    }
    if (j < 0 && restored.length == 0) {
      restored = node.model.postsolve().restore(solution);
    }
    return j < 0 ? restored[column] : solution[j];
  }

  @Override
  public final double lower(int column) {
    return bound(column, true);
  }

  @Override
  public final double upper(int column) {
    return bound(column, false);
  }

  private double bound(int column, boolean isLower) {
    int j = inner(column);
    if (j >= 0) {
      return bounds(isLower)[j];
    }
    Interval stated = program.relaxation().columns().get(column).bounds();
    return isLower
        ? stated.lower().map(Doubles::of).orElse(Double.NEGATIVE_INFINITY)
        : stated.upper().map(Doubles::of).orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public boolean goesOn(long steps) {
    node.meter.checkpoint(STEP_WORK * counted(steps));
    return !node.meter.isSpent();
  }

  /** No count from a plug-in may turn the meter back, or make it overflow. */
  protected static long counted(long steps) {
    return Math.max(0, Math.min(steps, Integer.MAX_VALUE));
  }

  @Override
  public final SplittableRandom random() {
    return random;
  }

  @Override
  public final <T> T kept(Class<T> type, Supplier<? extends T> first) {
    Object known = kept.get(type);
    if (known == null) {
      known = first.get();
      kept.put(type, known);
    }
    return type.cast(known);
  }
}
