package dev.farkas.api.trusted.linear;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import dev.farkas.api.trusted.arithmetic.Quotient;
import dev.farkas.api.trusted.arithmetic.Vectors;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/** The rules for each kind of outcome. Each returns the first thing wrong, or nothing. */
public final class OutcomeCheck {
  private static final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    Rejection(String why) {
      super(why, null, false, false);
    }
  }

  private final Signs signs;

  OutcomeCheck(Signs signs) {
    this.signs = signs;
  }

  /** Returns a check that keeps nothing. */
  public static OutcomeCheck single() {
    return new OutcomeCheck(new LeadingBitSigns());
  }

  /** Returns one that keeps its last products, for related programs. It is not thread-safe. */
  public static OutcomeCheck series() {
    return new OutcomeCheck(new CachedSigns(new LeadingBitSigns()));
  }

  /** Checks an outcome. The checkpoint runs before each long product, and may throw. */
  public Optional<String> objection(LinearProgram program, Outcome outcome, Runnable checkpoint) {
    try {
      require(program.equals(outcome.program()), "the outcome answers another program");
      if (outcome instanceof Outcome.Optimal optimal) {
        checkOptimal(program, optimal.point(), optimal.duals(), checkpoint);
      } else if (outcome instanceof Outcome.Infeasible infeasible) {
        checkInfeasible(program, infeasible.farkas(), checkpoint);
      } else if (outcome instanceof Outcome.Unbounded unbounded) {
        checkPoint(program, unbounded.point(), checkpoint);
        checkRay(program, unbounded.ray(), checkpoint);
      } else {
        ((Outcome.Stopped) outcome)
            .point()
            .ifPresent(point -> checkPoint(program, point, checkpoint));
      }
      return Optional.empty();
    } catch (Rejection rejection) {
      return Optional.of(String.valueOf(rejection.getMessage()));
    }
  }

  /** A feasible point is optimal if each multiplier leans on an end that the point touches. */
  private void checkOptimal(
      LinearProgram program, RationalVector point, RationalVector duals, Runnable checkpoint) {
    int rows = program.rows().size();
    requireSize(duals, rows, "the duals have");
    SlackSigns[] slacks = checkPoint(program, point, checkpoint);
    int[] reducedCosts = signs.ofReducedCosts(program, point, duals, checkpoint);
    for (int k = 0; k < slacks.length; k++) {
      int sign = k < rows ? duals.signum(k) : reducedCosts[k - rows];
      boolean onLower = sign == program.sense().sign();
      if (sign != 0 && (onLower ? slacks[k].lower() : slacks[k].upper()) != 0) {
        throw new Rejection(
            (k < rows ? "the dual of " : "the reduced cost of ")
                + RowsAndColumns.describe(program, k)
                + " leans on its "
                + (onLower ? "lower" : "upper")
                + " end, which the point does not touch");
      }
    }
  }

  /** The weighted rows and the bounds that cancel them add up to 0 ≥ something positive. */
  private static void checkInfeasible(
      LinearProgram program, RationalVector farkas, Runnable checkpoint) {
    requireSize(farkas, program.rows().size(), "the multipliers have");
    for (int k = 0; k < RowsAndColumns.count(program); k++) {
      Optional<Quotient> lower = RowsAndColumns.end(program, k, true);
      Optional<Quotient> upper = RowsAndColumns.end(program, k, false);
      if (lower.isPresent() && upper.isPresent() && lower.get().compare(upper.get()) > 0) {
        return;
      }
    }
    WeightedEnds sum = WeightedEnds.ofFarkas(program, farkas, checkpoint);
    OptionalInt unsupported = sum.unsupported();
    if (unsupported.isPresent()) {
      throw new Rejection(
          "the multipliers lean on an infinite end of "
              + RowsAndColumns.describe(program, unsupported.getAsInt()));
    }
    require(sum.sum(term -> term).signum() > 0, "the multipliers prove no contradiction");
  }

  private SlackSigns[] checkPoint(
      LinearProgram program, RationalVector point, Runnable checkpoint) {
    requireSize(point, program.columns().size(), "the point has");
    return checkWithin(
        program,
        signs.ofRows(program, point, checkpoint),
        j -> SlackSigns.of(Vectors.entry(point, j), program.columns().get(j).bounds()),
        "the point puts ");
  }

  /** A ray moves toward no finite end, and improves the objective at a constant rate. */
  private static void checkRay(LinearProgram program, RationalVector ray, Runnable checkpoint) {
    requireSize(ray, program.columns().size(), "the ray has");
    checkWithin(
        program,
        i -> {
          checkpoint.run();
          Row row = program.rows().get(i);
          return SlackSigns.ofChange(
              Vectors.dotNumerator(row.coefficients(), ray).signum(), row.sides());
        },
        j -> SlackSigns.ofChange(ray.signum(j), program.columns().get(j).bounds()),
        "the ray takes ");
    require(
        Vectors.dotNumerator(program.cost(), ray).signum() == -program.sense().sign(),
        "the ray does not improve the objective");
    for (SparseVector row : program.hessian()) {
      require(Vectors.dotNumerator(row, ray).signum() == 0, "the objective curves along the ray");
    }
  }

  private static SlackSigns[] checkWithin(
      LinearProgram program,
      IntFunction<SlackSigns> ofRow,
      IntFunction<SlackSigns> ofColumn,
      String subject) {
    int rows = program.rows().size();
    SlackSigns[] slacks = new SlackSigns[RowsAndColumns.count(program)];
    for (int k = 0; k < slacks.length; k++) {
      slacks[k] = k < rows ? ofRow.apply(k) : ofColumn.apply(k - rows);
      if (slacks[k].lower() < 0) {
        throw new Rejection(subject + RowsAndColumns.describe(program, k) + " below its lower end");
      }
      if (slacks[k].upper() < 0) {
        throw new Rejection(subject + RowsAndColumns.describe(program, k) + " above its upper end");
      }
    }
    return slacks;
  }

  private static void requireSize(RationalVector vector, int size, String subject) {
    if (vector.size() != size) {
      throw new Rejection(subject + " " + vector.size() + " entries where " + size + " belong");
    }
  }

  private static void require(boolean holds, String why) {
    if (!holds) {
      throw new Rejection(why);
    }
  }
}
