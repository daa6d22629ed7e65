package dev.farkas.testkit;

import dev.farkas.api.Column;
import dev.farkas.api.Constraint;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.Interval;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.SparseVector;
import dev.farkas.api.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Answers a tiny program by solving the rest at every value of its integer columns, and in every
 * way of meeting its logical constraints. One integer column may lack a bound.
 */
final class Enumeration {
  /** That some terms are within some sides. */
  record Condition(SparseVector terms, Interval sides) {}

  /** A logical constraint, which holds if all the conditions of one of its ways do. */
  record Disjunction(List<List<Condition>> ways) {}

  private final IntegerProgram program;
  private final List<Disjunction> disjunctions;
  private final ProgramBuilder rest;
  private final int sign;
  private @Nullable Column open;
  private @Nullable BigFraction best;
  private boolean unbounded;

  Enumeration(IntegerProgram program) {
    this(program, List.of());
  }

  /** Takes a program with no logical constraints of its own. */
  Enumeration(IntegerProgram program, List<Disjunction> disjunctions) {
    this.program = program;
    this.disjunctions = disjunctions;
    rest = program.relaxation().toBuilder();
    sign = program.relaxation().sense().sign();
    chooseFrom(0);
  }

  private void chooseFrom(int index) {
    if (index > 0 && solveRest() instanceof Outcome.Infeasible) {
      return;
    }
    if (index == disjunctions.size()) {
      fixFrom(0);
      return;
    }
    for (List<Condition> way : disjunctions.get(index).ways()) {
      List<Constraint> rows = new ArrayList<>();
      for (Condition each : way) {
        String name = "way " + index + " " + rows.size();
        rows.add(rest.constraint(name).plus(each.terms()).within(each.sides()));
      }
      chooseFrom(index + 1);
      rows.forEach(rest::remove);
    }
  }

  private void fixFrom(int index) {
    if (index == program.relaxation().columns().size()) {
      solveLeaf();
      return;
    }
    Column column = program.relaxation().columns().get(index);
    Interval bounds = column.bounds();
    if (!program.isInteger(index) || bounds.lower().isEmpty() || bounds.upper().isEmpty()) {
      open = program.isInteger(index) ? column : open;
      fixFrom(index + 1);
      return;
    }
    Variable variable = rest.variableNamed(column.name());
    for (BigFraction value = bounds.upper().get();
        value.compareTo(bounds.lower().get()) >= 0;
        value = value.subtract(1)) {
      variable.equalTo(value);
      fixFrom(index + 1);
    }
    variable.within(bounds);
  }

  /**
   * The optimum is convex in the open column, so its best whole value is beside the relaxed one.
   * With rational data, an unbounded relaxation that has a whole point is unbounded in those too.
   */
  private void solveLeaf() {
    Outcome relaxed = solveRest();
    if (open == null || relaxed instanceof Outcome.Infeasible) {
      note(relaxed, relaxed);
      return;
    }
    RationalVector point = relaxed.feasiblePoint().orElseThrow();
    BigInteger numerator = point.numerator(open.index());
    BigInteger floor =
        numerator.subtract(numerator.mod(point.denominator())).divide(point.denominator());
    Constraint whole = rest.constraint("whole value").plus(rest.variableNamed(open.name()));
    for (BigInteger value : List.of(floor, floor.add(BigInteger.ONE))) {
      whole.equalTo(BigFraction.of(value));
      note(solveRest(), relaxed);
    }
    rest.remove(whole);
  }

  private void note(Outcome outcome, Outcome relaxed) {
    unbounded |= relaxed instanceof Outcome.Unbounded && outcome.feasiblePoint().isPresent();
    if (outcome instanceof Outcome.Optimal optimal
        && (best == null || optimal.objective().compareTo(best) * sign < 0)) {
      best = optimal.objective();
    }
  }

  private Outcome solveRest() {
    return Reference.solver().solve(rest.build(), SolveContext.builder().build());
  }

  /** Returns what {@link Checks#verdict(IntegerOutcome)} gives of a right answer. */
  String verdict() {
    return unbounded ? Checks.UNBOUNDED : best == null ? Checks.INFEASIBLE : Checks.optimal(best);
  }

  /** Tells whether no point beats a value. */
  boolean isBoundedBy(BigFraction bound) {
    return !unbounded && (best == null || bound.compareTo(best) * sign <= 0);
  }
}
