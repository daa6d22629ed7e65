package dev.farkas.preprocess.presolve;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.Roles;
import dev.farkas.api.SolveContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Removes rows and columns by exact reductions, and restores the evidence of any outcome. What is
 * left keeps its names. A reduction that would expose a contradiction is not made: the solver finds
 * it, with its proof.
 *
 * <p>A column with quadratic terms goes only when its value is forced. A program with a start
 * passes unchanged, since its duals would not fit the reduced program.
 *
 * @see "Andersen and Andersen, Mathematical Programming 71, 1995"
 */
public final class Presolve implements Preprocessor {
  /**
   * Rules that divide leave longer numbers alone, since their gcds would cost more than is saved.
   */
  static final int LONGEST_BITS = 512;

  /** Rules that copy or scan a row for each of its columns leave longer rows alone. */
  static final int LONGEST_LINE = 200;

  /** Removing a smaller share of the rows and columns does not pay for building a new program. */
  private static final double LEAST_SHARE = 0.03;

  private static final int MOST_PASSES = 30;
  private static final int MOST_ROUNDS = 3;

  /** Makes the plug-in. */
  public Presolve() {}

  @Override
  public String id() {
    return "presolve";
  }

  @Override
  public String description() {
    return "Removes fixed, dominated and implied columns and redundant rows, exactly";
  }

  @Override
  public Roles roles(LinearProgram program) {
    return Roles.none().asDefault(500);
  }

  @Override
  public Form accepts() {
    return Form.QUADRATIC;
  }

  @Override
  public Outcome solve(LinearProgram program, Next next, SolveContext context) {
    Reduced reduced = reduced(program, context);
    if (reduced == null) {
      return next.solve(program, context);
    }
    LinearProgram smaller = reduced.program();
    context.count("presolved_rows", program.rows().size() - smaller.rows().size());
    context.count("presolved_columns", program.columns().size() - smaller.columns().size());
    Outcome outcome = next.solve(smaller, context);
    if (outcome instanceof Outcome.Stopped) {
      context.bound(smaller).flatMap(reduced::restore).ifPresent(context::report);
    }
    return reduced.restore(outcome);
  }

  private static @Nullable Reduced reduced(LinearProgram program, SolveContext context) {
    if (context.start().isPresent()) {
      return null;
    }
    Workspace work = new Workspace(program, context::checkpoint);
    if (haveCrossedEnds(work.rows) || haveCrossedEnds(work.columns)) {
      return null;
    }
    reduce(work, context);
    boolean pays = work.removals > LEAST_SHARE * work.size();
    return pays ? new Reduced(program, work, context::checkpoint) : null;
  }

  private static boolean haveCrossedEnds(List<Line> lines) {
    for (Line line : lines) {
      if (line.range.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** The rules that look at all lines at once run again only while they find much. */
  private static void reduce(Workspace work, SolveContext context) {
    reduceLocally(work, context);
    int found = Integer.MAX_VALUE;
    for (int round = 0; round < MOST_ROUNDS && found > LEAST_SHARE * work.size(); round++) {
      int before = work.removals;

      ParallelLines.reduce(work, work.rows, ParallelRow::apply, context::checkpoint);
      ParallelLines.reduce(work, work.columns, ParallelColumn::apply, context::checkpoint);
      reduceLocally(work, context);
      found = work.removals - before;
    }
  }

  private static void reduceLocally(Workspace work, SolveContext context) {
    int before = -1;
    for (int pass = 0; pass < MOST_PASSES && work.removals > before; pass++) {
      before = work.removals;
      for (Line row : work.rows) {
        if (isDue(row, context)) {
          reduceRow(work, row);
        }
      }
      for (Line column : work.columns) {
        if (isDue(column, context)) {
          reduceColumn(work, column);
        }
      }
    }
  }

  private static boolean isDue(Line line, SolveContext context) {
    if (line.index % 256 == 0) {
      context.checkpoint();
    }
    boolean due = line.pending && !line.removed;
    line.pending = false;
    return due;
  }

  private static void reduceRow(Workspace work, Line row) {
    if (!RedundantSides.apply(work, row)
        && !SingletonRow.apply(work, row)
        && !ForcingRow.apply(work, row)) {
      Substitution.applyToPair(work, row);
    }
  }

  private static void reduceColumn(Workspace work, Line column) {
    if (!FixedColumn.apply(work, column) && !column.quadratic && !SlackColumn.apply(work, column)) {
      Substitution.applyToColumn(work, column);
    }
  }
}
