package dev.farkas.api;

import dev.farkas.api.internal.number.Fractions;
import dev.farkas.api.trusted.arithmetic.Quotient;
import dev.farkas.api.trusted.arithmetic.Vectors;
import dev.farkas.api.trusted.linear.Products;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What became of a program, with the evidence. Points and rays are indexed by column, multipliers
 * by row. Lookups by name throw {@link IllegalArgumentException} for a name the program lacks.
 */
public sealed interface Outcome {
  /** Returns the program that this outcome answers. */
  LinearProgram program();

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

    /** Returns the objective's gradient less Aᵀ·duals: the multipliers of the bounds. */
    public RationalVector reducedCosts() {
      return Products.remainder(program, Products.gradient(program, point), duals, () -> {});
    }

    /** Returns a variable's reduced cost. */
    public BigFraction reducedCost(Variable variable) {
      return reducedCost(variable.name());
    }

    /** Returns the reduced cost of the variable of this name, in the time of that one column. */
    public BigFraction reducedCost(String name) {
      Column column = program.requireColumn(name);
      Quotient slope = Quotient.of(program.cost().coefficient(column));
      if (!program.hessian().isEmpty()) {
        slope = slope.plus(Vectors.dot(program.hessian().get(column.index()), point)).reduced();
      }
      return slope.minus(Vectors.dot(program.coefficientsOf(column), duals)).toFraction();
    }

    /** Returns the value of each row at the point. */
    public RationalVector activities() {
      return program.activitiesAt(point);
    }

    /** Returns a constraint's value at the point. */
    public BigFraction activity(Constraint constraint) {
      return activity(constraint.name());
    }

    /** Returns the value at the point of the constraint of this name. */
    public BigFraction activity(String name) {
      return program.requireRow(name).coefficients().dot(point);
    }

    /** Returns how far a constraint is from its nearer side, or nothing if it has no side. */
    public Optional<BigFraction> slack(Constraint constraint) {
      return slack(constraint.name());
    }

    /** Returns the slack of the constraint of this name. */
    public Optional<BigFraction> slack(String name) {
      Interval sides = program.requireRow(name).sides();
      BigFraction activity = activity(name);
      return Stream.concat(sides.lower().stream(), sides.upper().stream())
          .map(side -> Fractions.normal(activity.subtract(side).abs()))
          .min(BigFraction::compareTo);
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

    /** Returns the multipliers of the bounds, −Aᵀ·farkas, with the signs of those of the rows. */
    public RationalVector boundMultipliers() {
      return Products.remainder(
          program, RationalVector.zeros(program.columns().size()), farkas, () -> {});
    }

    /** Returns the sides and bounds that the multipliers lean on. */
    public Conflict conflict() {
      return new Conflict(this);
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
