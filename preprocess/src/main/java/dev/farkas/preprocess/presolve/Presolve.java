package dev.farkas.preprocess.presolve;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.Row;
import dev.farkas.api.SolveContext;
import dev.farkas.api.SparseVector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Removes rows and columns by exact reductions, and restores the evidence of any outcome. What is
 * left keeps its names. A reduction that would expose a contradiction is not made: the solver finds
 * it, with its proof.
 *
 * <p>A program passes unchanged if it has a quadratic objective, very long numbers, or a start,
 * whose duals would not fit the reduced program.
 *
 * @see "Andersen and Andersen, Mathematical Programming 71, 1995"
 */
public final class Presolve implements Preprocessor {
  /** Beyond this many bits, making fractions for the reduced program costs more than it saves. */
  static final int LONGEST_BITS = 512;

  /** Rules that copy or scan a row for each of its columns leave longer rows alone. */
  static final int LONGEST_LINE = 200;

  /** Removing a smaller share of the rows and columns does not pay for building a new program. */
  private static final double LEAST_SHARE = 0.03;

  private static final int MOST_PASSES = 30;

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
    return reduced.restore(next.solve(smaller, context));
  }

  private static @Nullable Reduced reduced(LinearProgram program, SolveContext context) {
    if (context.start().isPresent() || program.form() == Form.QUADRATIC || !isShort(program)) {
      return null;
    }
    Workspace work = new Workspace(program, context::checkpoint);
    if (!haveUsableEnds(work.rows) || !haveUsableEnds(work.columns)) {
      return null;
    }
    reduce(work, context);
    boolean pays = work.removals > LEAST_SHARE * (work.rows.size() + work.columns.size());
    return pays ? new Reduced(program, work, context::checkpoint) : null;
  }

  private static boolean isShort(LinearProgram program) {
    for (Row row : program.rows()) {
      if (!isShort(row.coefficients())) {
        return false;
      }
    }
    return isShort(program.cost()) && Rational.of(program.constant()).bits() <= LONGEST_BITS;
  }

  private static boolean isShort(SparseVector vector) {
    for (int k = 0; k < vector.nonzeros(); k++) {
      if (vector.numerator(k).bitLength() > LONGEST_BITS) {
        return false;
      }
    }
    return vector.denominator().bitLength() <= LONGEST_BITS;
  }

  private static boolean haveUsableEnds(List<Line> lines) {
    for (Line line : lines) {
      if (line.range.bits() > LONGEST_BITS || line.range.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private static void reduce(Workspace work, SolveContext context) {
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
    if (!FixedColumn.apply(work, column) && !SlackColumn.apply(work, column)) {
      Substitution.applyToColumn(work, column);
    }
  }
}
