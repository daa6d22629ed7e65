package dev.farkas.api;

import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The objective of an integer program under construction. It reads as an {@link Objective} does,
 * but has no products, and its {@link #build()} keeps the integrality.
 */
public final class IntegerObjective {
  private final IntegerProgramBuilder owner;
  private final Objective linear;

  IntegerObjective(IntegerProgramBuilder owner, Objective linear) {
    this.owner = owner;
    this.linear = linear;
  }

  /** Adds a whole row of terms, keyed by {@link Variable#index()}. */
  public IntegerObjective plus(SparseVector terms) {
    linear.plus(terms);
    return this;
  }

  /** Adds a term. */
  public IntegerObjective plus(BigFraction coefficient, Variable variable) {
    linear.plus(coefficient, variable);
    return this;
  }

  /** Adds a term. */
  public IntegerObjective plus(long coefficient, Variable variable) {
    linear.plus(coefficient, variable);
    return this;
  }

  /** Adds a term. */
  public IntegerObjective plus(BigDecimal coefficient, Variable variable) {
    linear.plus(coefficient, variable);
    return this;
  }

  /** Adds a term. */
  public IntegerObjective plus(String coefficient, Variable variable) {
    linear.plus(coefficient, variable);
    return this;
  }

  /** Adds the variable once. */
  public IntegerObjective plus(Variable variable) {
    linear.plus(variable);
    return this;
  }

  /** Adds a constant. */
  public IntegerObjective plus(BigFraction value) {
    linear.plus(value);
    return this;
  }

  /** Adds a constant. */
  public IntegerObjective plus(long value) {
    linear.plus(value);
    return this;
  }

  /** Adds a constant. */
  public IntegerObjective plus(BigDecimal value) {
    linear.plus(value);
    return this;
  }

  /** Adds a constant. */
  public IntegerObjective plus(String value) {
    linear.plus(value);
    return this;
  }

  /** Subtracts a term. */
  public IntegerObjective minus(BigFraction coefficient, Variable variable) {
    linear.minus(coefficient, variable);
    return this;
  }

  /** Subtracts a term. */
  public IntegerObjective minus(long coefficient, Variable variable) {
    linear.minus(coefficient, variable);
    return this;
  }

  /** Subtracts a term. */
  public IntegerObjective minus(BigDecimal coefficient, Variable variable) {
    linear.minus(coefficient, variable);
    return this;
  }

  /** Subtracts a term. */
  public IntegerObjective minus(String coefficient, Variable variable) {
    linear.minus(coefficient, variable);
    return this;
  }

  /** Subtracts the variable once. */
  public IntegerObjective minus(Variable variable) {
    linear.minus(variable);
    return this;
  }

  /** Replaces a variable's coefficient. */
  public IntegerObjective set(BigFraction coefficient, Variable variable) {
    linear.set(coefficient, variable);
    return this;
  }

  /** Replaces a variable's coefficient. */
  public IntegerObjective set(long coefficient, Variable variable) {
    linear.set(coefficient, variable);
    return this;
  }

  /** Replaces a variable's coefficient. */
  public IntegerObjective set(BigDecimal coefficient, Variable variable) {
    linear.set(coefficient, variable);
    return this;
  }

  /** Replaces a variable's coefficient. */
  public IntegerObjective set(String coefficient, Variable variable) {
    linear.set(coefficient, variable);
    return this;
  }

  /** Builds the whole program, as {@link IntegerProgramBuilder#build()} does. */
  public IntegerProgram build() {
    return owner.build();
  }
}
