package dev.farkas.api;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/**
 * Builds an {@link IntegerProgram}, as a {@link ProgramBuilder} builds a linear one. Not
 * thread-safe; later changes do not reach a built program.
 *
 * <pre>{@code
 * var ip = IntegerProgram.builder();
 * var loaves = ip.integer("loaves").atLeast(0);
 * ip.constraint("flour").plus("2/3", loaves).atMost(9);
 * IntegerProgram program = ip.maximize(loaves).build();
 * }</pre>
 */
public final class IntegerProgramBuilder {
  private final ProgramBuilder linear;
  private final Set<String> integers;

  IntegerProgramBuilder(ProgramBuilder linear, Collection<String> integers) {
    this.linear = linear;
    this.integers = new HashSet<>(integers);
  }

  /** Names the program. */
  public IntegerProgramBuilder name(String name) {
    linear.name(name);
    return this;
  }

  /**
   * Adds a free continuous variable. Throws {@link IllegalArgumentException} if the name is taken.
   */
  public Variable variable(String name) {
    return linear.variable(name);
  }

  /** Adds a free integer variable, likewise. */
  public Variable integer(String name) {
    Variable added = linear.variable(name);
    integers.add(name);
    return added;
  }

  /**
   * Adds an integer variable from 0 to 1, likewise. Its bounds can be narrowed, but not widened.
   */
  public Variable binary(String name) {
    return integer(name).binary();
  }

  /** Adds an empty constraint. Throws {@link IllegalArgumentException} if the name is taken. */
  public Constraint constraint(String name) {
    return linear.constraint(name);
  }

  /** Removes a variable with all its terms. Its handle is then of no use; all others stay valid. */
  public IntegerProgramBuilder remove(Variable variable) {
    linear.remove(variable);
    integers.remove(variable.name());
    return this;
  }

  /** Removes a constraint. Its handle is then of no use; all others stay valid. */
  public IntegerProgramBuilder remove(Constraint constraint) {
    linear.remove(constraint);
    return this;
  }

  /** Returns a variable added earlier, or throws {@link IllegalArgumentException}. */
  public Variable variableNamed(String name) {
    return linear.variableNamed(name);
  }

  /** Returns a constraint added earlier, or throws {@link IllegalArgumentException}. */
  public Constraint constraintNamed(String name) {
    return linear.constraintNamed(name);
  }

  /** Returns the objective as it stands, to add to it. At first it is to minimise 0. */
  public IntegerObjective objective() {
    return new IntegerObjective(this, linear.objective());
  }

  /** Replaces the objective with an empty one of this sense. */
  public IntegerObjective optimize(Sense sense) {
    return new IntegerObjective(this, linear.optimize(sense));
  }

  /** Replaces the objective with the sum of these variables, if any, to be minimised. */
  public IntegerObjective minimize(Variable... terms) {
    return new IntegerObjective(this, linear.minimize(terms));
  }

  /** Replaces the objective with the sum of these variables, if any, to be maximised. */
  public IntegerObjective maximize(Variable... terms) {
    return new IntegerObjective(this, linear.maximize(terms));
  }

  /** Returns the program as it stands. */
  public IntegerProgram build() {
    return IntegerProgram.of(linear.build(), integers);
  }
}
