package dev.farkas.api;

import dev.farkas.api.internal.number.Fractions;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What became of an {@link IntegerProgram}. Points and rays are indexed by column. The evidence
 * that no point is better, or that there is none, is an {@link IntegerProof}, which is checked
 * while it is made and is not kept here.
 */
public sealed interface IntegerOutcome {
  /** Returns the program that this outcome answers. Its last rows are the {@link #lazyRows()}. */
  IntegerProgram program();

  /** Returns the lazy rows that the solve was told of. Its proof rests on no others. */
  default List<Row> lazyRows() {
    return program().statedRows();
  }

  /** Returns the point of any outcome that has one. */
  default Optional<RationalVector> feasiblePoint() {
    if (this instanceof Optimal optimal) {
      return Optional.of(optimal.point());
    }
    if (this instanceof Unbounded unbounded) {
      return Optional.of(unbounded.point());
    }
    return this instanceof Stopped stopped ? stopped.point() : Optional.empty();
  }

  /** Why a search ended without an answer. */
  enum Reason {
    /** The time limit passed. */
    TIME_LIMIT,
    /** The caller cancelled, or the thread was interrupted. */
    CANCELLED,
    /** The best point is as near to the bound as the caller asked. */
    GAP,
    /** The solver could go no further, or has used up its nodes. */
    STALLED;

    static Reason of(StopReason stop) {
      return switch (stop) {
        case TIME_LIMIT -> TIME_LIMIT;
        case CANCELLED -> CANCELLED;
        case ORACLE_UNDECIDED, STALLED -> STALLED;
      };
    }
  }

  /**
   * A best point.
   *
   * @param program the program answered
   * @param point a feasible point, whole in the integer columns
   */
  record Optimal(IntegerProgram program, RationalVector point) implements IntegerOutcome {
    /** Rejects nulls. */
    public Optimal {
      Objects.requireNonNull(program, "program");
      Objects.requireNonNull(point, "point");
    }

    /** Returns the optimum, in the program's sense and with its constant. */
    public BigFraction objective() {
      return program.relaxation().objectiveAt(point);
    }

    /** Returns a variable's value. */
    public BigFraction value(Variable variable) {
      return value(variable.name());
    }

    /**
     * Returns the value of the variable of this name, or throws {@link IllegalArgumentException}.
     */
    public BigFraction value(String name) {
      return point.get(program.relaxation().requireColumn(name).index());
    }
  }

  /**
   * No point is feasible, though the relaxation may have some.
   *
   * @param program the program answered
   */
  record Infeasible(IntegerProgram program) implements IntegerOutcome {
    /** Rejects null. */
    public Infeasible {
      Objects.requireNonNull(program, "program");
    }
  }

  /**
   * The objective improves without end: the point plus any whole multiple of the ray is feasible.
   *
   * @param program the program answered
   * @param point a feasible point, whole in the integer columns
   * @param ray an improving direction, whole in them too
   */
  record Unbounded(IntegerProgram program, RationalVector point, RationalVector ray)
      implements IntegerOutcome {
    /** Rejects nulls. */
    public Unbounded {
      Objects.requireNonNull(program, "program");
      Objects.requireNonNull(point, "point");
      Objects.requireNonNull(ray, "ray");
    }
  }

  /**
   * No answer was reached.
   *
   * @param program the program left open
   * @param reason why, for code
   * @param message why, for people
   * @param point the best feasible point found, if any
   * @param bound a value that no feasible point beats, in the program's sense and with its constant
   */
  record Stopped(
      IntegerProgram program,
      Reason reason,
      String message,
      Optional<RationalVector> point,
      Optional<BigFraction> bound)
      implements IntegerOutcome {
    /** Rejects nulls, and makes the bound's denominator positive. */
    public Stopped {
      Objects.requireNonNull(program, "program");
      Objects.requireNonNull(reason, "reason");
      Objects.requireNonNull(message, "message");
      Objects.requireNonNull(point, "point");
      bound = bound.map(Fractions::normal);
    }

    /** Returns the objective at the best point, in the program's sense and with its constant. */
    public Optional<BigFraction> objective() {
      return point.map(program.relaxation()::objectiveAt);
    }

    /** Returns a variable's value at the best point, if there is one. */
    public Optional<BigFraction> value(Variable variable) {
      return value(variable.name());
    }

    /** The same by name. An unknown one throws {@link IllegalArgumentException}. */
    public Optional<BigFraction> value(String name) {
      int column = program.relaxation().requireColumn(name).index();
      return point.map(best -> best.get(column));
    }
  }
}
