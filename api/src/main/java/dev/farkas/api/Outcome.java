package dev.farkas.api;

import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What became of a program, with the evidence. Points and rays are indexed by column, multipliers
 * by row. Lookups by name throw {@link IllegalArgumentException} for a name the program lacks.
 */
public sealed interface Outcome {
  /** Returns the program that this outcome answers. */
  LinearProgram program();

  /**
   * A best point. The objective's gradient is Aᵀ·duals + reduced costs. When minimising, a positive
   * multiplier leans on its row's lower side and a negative one on the upper side; when maximising,
   * the reverse.
   *
   * @param program the program answered
   * @param point a feasible point
   * @param duals row multipliers that prove no point is better
   */
  record Optimal(LinearProgram program, RationalVector point, RationalVector duals)
      implements Outcome {
    /** Rejects nulls. */
    public Optimal {
      Objects.requireNonNull(program, "program");
      Objects.requireNonNull(point, "point");
      Objects.requireNonNull(duals, "duals");
    }

    /** Returns the optimum, in the program's sense and with its constant. */
    public BigFraction objective() {
      return program.objectiveAt(point);
    }

    /** Returns a variable's value. */
    public BigFraction value(Variable variable) {
      return value(variable.name());
    }

    /** Returns the value of the variable of this name. */
    public BigFraction value(String name) {
      return point.get(program.requireColumn(name).index());
    }

    /** Returns a constraint's multiplier. */
    public BigFraction dual(Constraint constraint) {
      return dual(constraint.name());
    }

    /** Returns the multiplier of the constraint of this name. */
    public BigFraction dual(String name) {
      return duals.get(program.requireRow(name).index());
    }
  }

  /**
   * No point is feasible. If the ends of one row or column cross, that is the proof and the
   * multipliers may all be zero.
   *
   * @param program the program answered
   * @param farkas row multipliers, positive on lower sides and negative on upper ones whatever the
   *     sense, whose combination of the rows contradicts the bounds
   */
  record Infeasible(LinearProgram program, RationalVector farkas) implements Outcome {
    /** Rejects nulls. */
    public Infeasible {
      Objects.requireNonNull(program, "program");
      Objects.requireNonNull(farkas, "farkas");
    }

    /** Returns a constraint's multiplier. */
    public BigFraction multiplier(Constraint constraint) {
      return multiplier(constraint.name());
    }

    /** Returns the multiplier of the constraint of this name. */
    public BigFraction multiplier(String name) {
      return farkas.get(program.requireRow(name).index());
    }
  }

  /**
   * The objective improves without end.
   *
   * @param program the program answered
   * @param point a feasible point
   * @param ray a direction that stays feasible and improves the objective at a constant rate
   */
  record Unbounded(LinearProgram program, RationalVector point, RationalVector ray)
      implements Outcome {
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
   * @param point the best exact feasible point found, if any
   */
  record Stopped(
      LinearProgram program, StopReason reason, String message, Optional<RationalVector> point)
      implements Outcome {
    /** Rejects nulls. */
    public Stopped {
      Objects.requireNonNull(program, "program");
      Objects.requireNonNull(reason, "reason");
      Objects.requireNonNull(message, "message");
      Objects.requireNonNull(point, "point");
    }
  }
}
