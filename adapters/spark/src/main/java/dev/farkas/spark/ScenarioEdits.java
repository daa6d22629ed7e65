package dev.farkas.spark;

import dev.farkas.api.Bounded;
import dev.farkas.api.Constraint;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.SparseVector;
import dev.farkas.api.Sum;
import dev.farkas.api.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/** The edits of one scenario to a builder that holds the base model. */
final class ScenarioEdits {
  private final LinearProgram base;
  private final ProgramBuilder model;
  private final Deque<Runnable> undoing = new ArrayDeque<>();
  private final Set<List<String>> changed = new HashSet<>();

  ScenarioEdits(LinearProgram base, ProgramBuilder model) {
    this.base = base;
    this.model = model;
  }

  /** Takes a row of the table, in which an empty text is an empty cell. */
  void apply(String change, String row, String column, String value) {
    try {
      switch (change.toLowerCase(Locale.ROOT)) {
        case "lower" -> setEnd(true, row, column, value);
        case "upper" -> setEnd(false, row, column, value);
        case "equal" -> {
          setEnd(true, row, column, value);
          setEnd(false, row, column, value);
        }
        case "cost" -> {
          require(row.isEmpty() && !column.isEmpty(), "a cost takes a column and no row");
          setTerm(model.objective(), base.cost(), row, column, value);
        }
        case "coefficient" -> {
          require(!row.isEmpty() && !column.isEmpty(), "a coefficient takes a row and a column");
          Constraint constraint = model.constraintNamed(row);
          setTerm(
              constraint, base.rows().get(constraint.index()).coefficients(), row, column, value);
        }
        default ->
            throw new IllegalArgumentException(
                "a change is lower, upper, equal, cost or coefficient");
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "in the change ("
              + String.join(", ", change, row, column, value)
              + "): "
              + e.getMessage(),
          e);
    }
  }

  void undo() {
    while (!undoing.isEmpty()) {
      undoing.pop().run();
    }
  }

  private void setEnd(boolean lower, String row, String column, String value) {
    require(
        row.isEmpty() != column.isEmpty(), "a side takes a row, or a bound a column, but not both");
    Bounded<?> handle = row.isEmpty() ? model.variableNamed(column) : model.constraintNamed(row);
    Interval before = handle.interval();
    note(List.of(lower ? "lower" : "upper", row, column), () -> handle.within(before));
    if (value.matches(lower ? "(?i)-inf(inity)?" : "(?i)\\+?inf(inity)?")) {
      handle.within(
          new Interval(
              lower ? Optional.empty() : before.lower(),
              lower ? before.upper() : Optional.empty()));
    } else if (lower) {
      handle.atLeast(value);
    } else {
      handle.atMost(value);
    }
  }

  private void setTerm(Sum<?> sum, SparseVector before, String row, String column, String value) {
    Variable variable = model.variableNamed(column);
    BigFraction old = before.coefficient(base.columns().get(variable.index()));
    note(List.of("term", row, column), () -> sum.set(old, variable));
    sum.set(value, variable);
  }

  /** The rows of a table have no order, so neither of two values could be the last. */
  private void note(List<String> target, Runnable undo) {
    require(changed.add(target), "the scenario sets this twice");
    undoing.push(undo);
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
