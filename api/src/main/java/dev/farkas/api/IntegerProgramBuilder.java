package dev.farkas.api;

import dev.farkas.api.internal.logic.Definition;
import dev.farkas.api.internal.logic.LazyModel;
import dev.farkas.api.internal.logic.LogicDraft;
import dev.farkas.api.internal.number.Fractions;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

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
  private static final RationalVector NO_POINTS = RationalVector.zeros(0);

  final ProgramBuilder linear;

  private final Set<String> integers;
  private final LogicDraft logic = new LogicDraft();
  private @Nullable LazyRows lazyRows;

  IntegerProgramBuilder(ProgramBuilder linear, Collection<String> integers) {
    this.linear = linear;
    this.integers = new HashSet<>(integers);
  }

  /** Takes the logical constraints and lazy rows of the program whose columns it has. */
  IntegerProgramBuilder with(IntegerProgram program) {
    List<Column> columns = program.relaxation().columns();
    Function<Integer, Variable> variable = j -> variableNamed(columns.get(j).name());
    for (Indicator row : program.indicators()) {
      indicator(row.name(), variable.apply(row.binary()), row.value())
          .plus(row.coefficients())
          .within(row.sides());
    }
    for (SpecialOrderedSet set : program.sets()) {
      logic.addSet(set.name(), set.type(), set.columns().stream().map(variable).toList());
    }
    program.semiContinuous().forEach((j, range) -> allowZero(variable.apply(j).within(range)));
    for (Definition is : program.logic.definitions()) {
      List<Variable> operands = is.operands().stream().map(variable).toList();
      logic.define(variable.apply(is.result()), is.kind(), operands, is.xs(), is.ys());
    }
    lazyRows = program.callback();
    return this;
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

  /** Adds a variable that is either 0 or within the bounds that it is given, likewise. */
  public Variable semiContinuous(String name) {
    return allowZero(variable(name));
  }

  /** Adds an integer variable that is either 0 or within its bounds, likewise. */
  public Variable semiInteger(String name) {
    return allowZero(integer(name));
  }

  /** Makes a variable semi-continuous, or if it is an integer semi-integer, and returns it. */
  public Variable allowZero(Variable variable) {
    Variable own = linear.own(variable);
    logic.allowZero(own);
    return own;
  }

  /** Adds an empty constraint. Throws {@link IllegalArgumentException} if the name is taken. */
  public Constraint constraint(String name) {
    return linear.constraint(name);
  }

  /**
   * Adds an empty constraint that need hold only where a binary variable has a value, likewise. Its
   * terms need no bounds.
   *
   * <pre>{@code
   * ip.indicator("shut", open, false).plus(fired).atMost(0);
   * }</pre>
   *
   * @param binary an integer within 0 and 1 by the time of {@link #build()}
   * @param value true for 1, and false for 0
   */
  public Constraint indicator(String name, Variable binary, boolean value) {
    Variable own = linear.own(binary);
    Constraint row = linear.conditional(name);
    logic.addIndicator(row, own, value);
    return row;
  }

  /**
   * Adds a special ordered set of type 1: at most one of its members is nonzero.
   *
   * @throws IllegalArgumentException if another set has the name, or a member is there twice
   */
  public IntegerProgramBuilder sos1(String name, Variable... members) {
    logic.addSet(name, 1, own(members));
    return this;
  }

  /** Adds one of type 2, likewise: at most two are nonzero, and those are neighbours. */
  public IntegerProgramBuilder sos2(String name, Variable... members) {
    logic.addSet(name, 2, own(members));
    return this;
  }

  /**
   * Adds a variable that is the absolute value of another. Like the other functions it is exact in
   * any objective and row, and an integer if its operands are.
   */
  public Variable abs(String name, Variable operand) {
    return define(name, Definition.Kind.ABSOLUTE_VALUE, operand);
  }

  /** Adds a variable that is the least of one or more others. */
  public Variable min(String name, Variable... operands) {
    return define(name, Definition.Kind.MINIMUM, operands);
  }

  /** Adds a variable that is the greatest of one or more others. */
  public Variable max(String name, Variable... operands) {
    return define(name, Definition.Kind.MAXIMUM, operands);
  }

  /** Adds a variable that is the product of a binary one and any other. */
  public Variable product(String name, Variable binary, Variable factor) {
    return define(name, Definition.Kind.PRODUCT, binary, factor);
  }

  private Variable define(String name, Definition.Kind kind, Variable... given) {
    List<Variable> operands = own(given);
    if (operands.isEmpty()) {
      throw new IllegalArgumentException("the " + kind + " '" + name + "' needs an operand");
    }
    boolean isWhole = operands.stream().allMatch(operand -> integers.contains(operand.name()));
    Variable result = isWhole ? integer(name) : variable(name);
    logic.define(result, kind, operands, NO_POINTS, NO_POINTS);
    return result;
  }

  /**
   * Adds a continuous variable that is a piecewise-linear function of another, which then stays
   * between the first breakpoint and the last. Where a breakpoint repeats the function jumps, and
   * may take any value in the jump.
   *
   * @param breakpoints two or more, which never fall
   * @param values one for each breakpoint
   */
  public Variable piecewise(
      String name, Variable operand, RationalVector breakpoints, RationalVector values) {
    List<Variable> operands = own(operand);
    String function = "the function '" + name + "' ";
    if (breakpoints.size() < 2 || values.size() != breakpoints.size()) {
      throw new IllegalArgumentException(
          function
              + "needs two or more breakpoints and as many values, and has %d and %d"
                  .formatted(breakpoints.size(), values.size()));
    }
    for (int k = 1; k < breakpoints.size(); k++) {
      if (breakpoints.numerator(k).compareTo(breakpoints.numerator(k - 1)) < 0) {
        throw new IllegalArgumentException(
            function
                + "has the breakpoint %s after the larger %s"
                    .formatted(
                        Fractions.text(breakpoints.get(k)),
                        Fractions.text(breakpoints.get(k - 1))));
      }
    }
    Variable result = variable(name);
    logic.define(result, Definition.Kind.PIECEWISE_LINEAR, operands, breakpoints, values);
    return result;
  }

  private List<Variable> own(Variable... variables) {
    return Arrays.stream(variables).map(linear::own).toList();
  }

  /** Sets the rows that are revealed on demand, in place of any before. */
  public IntegerProgramBuilder lazyRows(LazyRows rows) {
    lazyRows = Objects.requireNonNull(rows, "rows");
    return this;
  }

  /**
   * Removes a variable with all its terms, and its definition if it is a function. Its handle is
   * then of no use; all others stay valid.
   *
   * @throws IllegalArgumentException if it is in a set, an operand, or an indicator's binary
   */
  public IntegerProgramBuilder remove(Variable variable) {
    logic.remove(linear.own(variable));
    linear.remove(variable);
    integers.remove(variable.name());
    return this;
  }

  /** Removes a constraint or indicator. Its handle is then of no use; all others stay valid. */
  public IntegerProgramBuilder remove(Constraint constraint) {
    linear.remove(constraint);
    logic.removeIndicator(constraint.name());
    return this;
  }

  /** Removes a special ordered set, or throws {@link IllegalArgumentException}. */
  public IntegerProgramBuilder removeSet(String name) {
    logic.removeSet(name);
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

  /**
   * Returns the program as it stands.
   *
   * @throws IllegalArgumentException if an indicator or a product has no binary variable
   */
  public IntegerProgram build() {
    LinearProgram relaxation = linear.build(StoppedException::throwIfInterrupted, logic::bounds);
    return new IntegerProgram(
        relaxation,
        integers,
        logic.build(row -> row.terms.build()),
        lazyRows == null ? null : new LazyModel(lazyRows, relaxation));
  }
}
