package dev.farkas.basis.internal.refine;

import dev.farkas.api.Column;
import dev.farkas.api.Constraint;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import dev.farkas.api.Variable;
import dev.farkas.linalg.internal.number.Ratio;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Programs that always have an optimum, and whose optimum is a certificate for another. Refinement
 * can repair an optimum where it cannot repair a ray or a row of the tableau.
 */
public final class AuxiliaryPrograms {
  private AuxiliaryPrograms() {}

  /**
   * Returns the program that minimises the greatest violation of the sides that Farkas multipliers
   * lean on. The duals of its vertices are such multipliers too, on at most one row more than there
   * are columns.
   */
  static LinearProgram greatestViolation(
      LinearProgram program, RationalVector farkas, IntUnaryOperator rowExponent) {
    ProgramBuilder builder = LinearProgram.builder();
    for (Column column : program.columns()) {
      builder.variable("x" + column.index()).within(column.bounds());
    }
    Variable violation = builder.variable("violation").atLeast(0);
    for (Row row : program.rows()) {
      Constraint constraint = builder.constraint(row.name());
      int sign = farkas.signum(row.index());
      if (sign != 0) {
        BigFraction unit = Ratio.powerOfTwo(rowExponent.applyAsInt(row.index())).toFraction();
        constraint
            .plus(row.coefficients())
            .plus(unit.multiply(sign), violation)
            .within(
                sign > 0
                    ? new Interval(row.sides().lower(), Optional.empty())
                    : new Interval(Optional.empty(), row.sides().upper()));
      }
    }
    return builder.minimize(violation).build();
  }

  /** Returns the program whose optimum is an improving ray in the unit box, if there is any. */
  public static LinearProgram bestRay(LinearProgram program) {
    ProgramBuilder builder = LinearProgram.builder();
    for (Column column : program.columns()) {
      Interval bounds = column.bounds();
      builder
          .variable(column.name())
          .within(
              Interval.between(
                  BigFraction.of(bounds.lower().isPresent() ? 0 : -1),
                  BigFraction.of(bounds.upper().isPresent() ? 0 : 1)));
    }
    for (Row row : program.rows()) {
      Optional<BigFraction> lower = row.sides().lower().map(side -> BigFraction.ZERO);
      Optional<BigFraction> upper = row.sides().upper().map(side -> BigFraction.ZERO);
      builder
          .constraint("side" + row.index())
          .plus(row.coefficients())
          .within(new Interval(lower, upper));
    }
    // A quadratic objective falls without end only where it does not curve.
    Set<SparseVector> seen = new HashSet<>();
    for (SparseVector row : program.hessian()) {
      if (row.nonzeros() > 0 && seen.add(row)) {
        builder.constraint("flat" + seen.size()).plus(row).equalTo(0);
      }
    }
    return builder.optimize(program.sense()).plus(program.cost()).build();
  }
}
