package dev.farkas.formats.internal.model;

import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProgramBuilder;
import dev.farkas.api.Interval;
import dev.farkas.api.SparseVector;
import dev.farkas.api.Variable;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Literal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The indicators, sets and semi-continuous columns of a model while its file is read. */
public final class DraftLogic {
  /** The row of an indicator, once it is complete. */
  private record Implied(Premise premise, String name, SparseVector terms, Interval sides) {}

  private final boolean isAllowed;
  private final Warnings warnings;
  private final List<Implied> indicators = new ArrayList<>();
  private final List<DraftSet> sets = new ArrayList<>();
  private final List<DraftColumn> semiContinuous = new ArrayList<>();
  private long firstLine;

  DraftLogic(boolean isAllowed, Warnings warnings) {
    this.isAllowed = isAllowed;
    this.warnings = warnings;
  }

  /** Makes a row an indicator. */
  public void imply(DraftRow row, Premise premise) {
    declare("an indicator", premise.line());
    premise.binary().isInLogic = true;
    row.premise = premise;
  }

  /** Begins a set, whose name may be empty or taken. */
  public DraftSet set(String name, int type, long line) {
    declare("a special ordered set", line);
    DraftSet set = new DraftSet(name, type, line);
    sets.add(set);
    return set;
  }

  /** Makes a column semi-continuous, with whatever bounds it has in the end as its range. */
  public void allowZero(DraftColumn column, long line) {
    declare("a semi-continuous column", line);
    column.isInLogic = true;
    semiContinuous.add(column);
  }

  private void declare(String what, long line) {
    if (!isAllowed) {
      throw new BadInput(
          line,
          "the model has "
              + what
              + ", which no linear program can hold; read it with ModelReader.readInteger,"
              + " or drop its logic with withRelax");
    }
    firstLine = firstLine == 0 ? line : firstLine;
  }

  boolean isEmpty() {
    return firstLine == 0;
  }

  long firstLine() {
    return firstLine;
  }

  void addRow(Premise premise, String name, SparseVector terms, Interval sides) {
    indicators.add(new Implied(premise, name, terms, sides));
  }

  /** Returns the rest of the model with these constraints. */
  IntegerProgram addTo(IntegerProgram rest) {
    IntegerProgramBuilder builder = rest.toBuilder();
    for (Implied row : indicators) {
      Premise premise = row.premise;
      requireBinary(row);
      builder
          .indicator(row.name, builder.variableNamed(premise.binary().name), premise.value())
          .plus(row.terms)
          .within(premise.negatesRow() ? beyond(row, rest) : row.sides);
    }
    addSets(builder);
    semiContinuous.forEach(column -> builder.allowZero(builder.variableNamed(column.name)));
    return builder.build();
  }

  private static void requireBinary(Implied row) {
    DraftColumn column = row.premise.binary();
    if (!column.isBinary()) {
      throw new BadInput(
          row.premise.line(),
          "the indicator %s needs a binary variable, and %s is %s"
              .formatted(
                  Text.quoted(row.name),
                  Text.quoted(column.name),
                  column.isInteger ? "not bounded by 0 and 1" : "continuous"));
    }
  }

  /** Terms over integers move in steps, so an inequality fails from one step past its side. */
  private static Interval beyond(Implied row, IntegerProgram rest) {
    SparseVector terms = row.terms;
    Interval sides = row.sides;
    if (sides.lower().isPresent() == sides.upper().isPresent()
        || !IntStream.range(0, terms.nonzeros()).map(terms::index).allMatch(rest::isInteger)) {
      throw new BadInput(
          row.premise.line(),
          "the indicator "
              + Text.quoted(row.name)
              + " asks that a row fail, which has an exact meaning only for one inequality over"
              + " integer variables; say what holds for each value of the binary instead");
    }
    return sides.upper().isPresent()
        ? Interval.atLeast(nextAbove(sides.upper().get(), terms.denominator()))
        : Interval.atMost(
            nextAbove(sides.lower().orElseThrow().negate(), terms.denominator()).negate());
  }

  /** Returns the least number above a side that has this denominator. */
  private static BigFraction nextAbove(BigFraction side, BigInteger denominator) {
    Literal steps = Literal.of(side.multiply(denominator));
    BigInteger whole =
        steps.digits().subtract(steps.digits().mod(steps.divisor())).divide(steps.divisor());
    return BigFraction.of(whole.add(BigInteger.ONE), denominator);
  }

  private void addSets(IntegerProgramBuilder builder) {
    Names names =
        new Names(sets.stream().map(set -> set.name).distinct().toList(), UnaryOperator.identity());
    Set<String> used = new HashSet<>();
    for (int k = 0; k < sets.size(); k++) {
      DraftSet set = sets.get(k);
      String name = set.name;
      if (name.isEmpty() || !used.add(name)) {
        name = names.fresh(name.isEmpty() ? "s" + (k + 1) : name);
      }
      Variable[] members =
          set.ordered().stream().map(builder::variableNamed).toArray(Variable[]::new);
      if (members.length == 0) {
        warnings.warnAt(set.line, "the set %s has no members", name);
      }
      if (set.type == 1) {
        builder.sos1(name, members);
      } else {
        builder.sos2(name, members);
      }
    }
  }
}
