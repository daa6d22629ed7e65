package dev.farkas.api;

import dev.farkas.api.internal.number.Fractions;
import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A constraint or objective to which linear terms can be added. Terms of one variable add up.
 * Strings are decimals or fractions, read exactly.
 *
 * @param <T> the implementing type, for chained calls
 */
public sealed interface Sum<T> permits Constraint, Objective {
  /** Adds a whole row of terms, keyed by {@link Variable#index()}. */
  T plus(SparseVector terms);

  /** Adds a term. */
  T plus(BigFraction coefficient, Variable variable);

  /** Adds a term. */
  default T plus(long coefficient, Variable variable) {
    return plus(BigFraction.of(coefficient), variable);
  }

  /** Adds a term. */
  default T plus(BigDecimal coefficient, Variable variable) {
    return plus(Fractions.of(coefficient), variable);
  }

  /** Adds a term. */
  default T plus(String coefficient, Variable variable) {
    return plus(Fractions.parse(coefficient), variable);
  }

  /** Adds the variable once. */
  default T plus(Variable variable) {
    return plus(BigFraction.ONE, variable);
  }

  /** Replaces a variable's coefficient. Zero takes its term out. */
  T set(BigFraction coefficient, Variable variable);

  /** Replaces a variable's coefficient. */
  default T set(long coefficient, Variable variable) {
    return set(BigFraction.of(coefficient), variable);
  }

  /** Replaces a variable's coefficient. */
  default T set(BigDecimal coefficient, Variable variable) {
    return set(Fractions.of(coefficient), variable);
  }

  /** Replaces a variable's coefficient. */
  default T set(String coefficient, Variable variable) {
    return set(Fractions.parse(coefficient), variable);
  }

  /** Subtracts a term. */
  default T minus(BigFraction coefficient, Variable variable) {
    return plus(coefficient.negate(), variable);
  }

  /** Subtracts a term. */
  default T minus(long coefficient, Variable variable) {
    return minus(BigFraction.of(coefficient), variable);
  }

  /** Subtracts a term. */
  default T minus(BigDecimal coefficient, Variable variable) {
    return minus(Fractions.of(coefficient), variable);
  }

  /** Subtracts a term. */
  default T minus(String coefficient, Variable variable) {
    return minus(Fractions.parse(coefficient), variable);
  }

  /** Subtracts the variable once. */
  default T minus(Variable variable) {
    return minus(BigFraction.ONE, variable);
  }
}
