package dev.farkas.api.trusted.logic;

import dev.farkas.api.Interval;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.api.trusted.arithmetic.Quotient;
import dev.farkas.api.trusted.arithmetic.Vectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** A point plus every multiple, from 0 on, of a ray. With the zero ray it is just that point. */
record HalfLine(RationalVector point, RationalVector ray) {
  /** A number at the point, and how it changes along the ray. */
  record Value(Quotient start, Quotient slope) {
    Value minus(Value other) {
      return new Value(start.minus(other.start), slope.minus(other.slope));
    }

    Value negated() {
      return new Value(start.signed(-1), slope.signed(-1));
    }

    boolean isZero() {
      return start.signum() == 0 && slope.signum() == 0;
    }

    boolean isNeverNegative() {
      return start.signum() >= 0 && slope.signum() >= 0;
    }

    boolean isWithin(Interval ends) {
      return ends.lower().map(end -> minus(constant(end)).isNeverNegative()).orElse(true)
          && ends.upper().map(end -> constant(end).minus(this).isNeverNegative()).orElse(true);
    }

    private static Value constant(BigFraction number) {
      return new Value(Quotient.of(number), Quotient.ZERO);
    }
  }

  Value of(int column) {
    return new Value(Vectors.entry(point, column), Vectors.entry(ray, column));
  }

  Value of(SparseVector terms) {
    return new Value(Vectors.dot(terms, point), Vectors.dot(terms, ray));
  }
}
