package dev.farkas.solver.simplex;

import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/** A program as a minimisation over its columns and then one logical, the activity, of each row. */
final class ExactForm {
  final LinearProgram program;
  final int rows;
  final int structurals;
  final int variables;
  final SparseVector[] matrix;
  final Interval[] bounds;

  /** The cost to minimise. */
  final RationalVector cost;

  ExactForm(LinearProgram program) {
    this.program = program;
    rows = program.rows().size();
    structurals = program.columns().size();
    variables = structurals + rows;
    matrix = new SparseVector[rows];
    bounds = new Interval[variables];
    for (int j = 0; j < structurals; j++) {
      bounds[j] = program.columns().get(j).bounds();
    }
    for (int i = 0; i < rows; i++) {
      matrix[i] = program.rows().get(i).coefficients();
      bounds[structurals + i] = program.rows().get(i).sides();
    }
    SparseVector objective = program.cost();
    BigInteger[] dense = zeros(structurals);
    for (int k = 0; k < objective.nonzeros(); k++) {
      BigInteger value = objective.numerator(k);
      dense[objective.index(k)] = program.sense().sign() < 0 ? value.negate() : value;
    }
    cost = RationalVector.of(dense, objective.denominator());
  }

  static BigInteger[] zeros(int size) {
    BigInteger[] zeros = new BigInteger[size];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  boolean hasCrossedBounds() {
    for (Interval interval : bounds) {
      if (!interval.isPoint() && interval.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the value of a nonbasic variable, and 0 for a basic one. */
  BigFraction restingValue(int j, Standing standing) {
    if (standing == Standing.AT_LOWER) {
      return bounds[j].lower().orElseThrow();
    }
    return standing == Standing.AT_UPPER ? bounds[j].upper().orElseThrow() : BigFraction.ZERO;
  }

  /** Tells whether a variable has a bound in the direction of a nonzero sign. */
  boolean isBounded(int j, int sign) {
    return (sign > 0 ? bounds[j].upper() : bounds[j].lower()).isPresent();
  }
}
