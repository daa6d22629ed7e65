package dev.farkas.formats.internal.model;

import dev.farkas.api.Column;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Objective;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Row;
import dev.farkas.api.Sense;
import dev.farkas.api.SparseVector;
import dev.farkas.api.Variable;
import dev.farkas.linalg.internal.number.Gcd;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Rewrites a program, exactly, without the features that solvers refuse or read differently. */
public final class Portable {
  private static final Interval UNIT = Interval.between(BigFraction.ZERO, BigFraction.ONE);

  private final LinearProgram program;
  private final ProgramBuilder builder = LinearProgram.builder();
  private final NumberSpelling spelling = new NumberSpelling();
  private final List<Variable> variables = new ArrayList<>();
  private final Names rowNames;
  private final Names columnNames;

  private final Set<String> integers;

  /** The columns that indicators need to stay within 0 and 1. */
  private final Set<Integer> binaries = new HashSet<>();

  private Portable(FlatModel model) {
    integers = model.integers();
    program = model.program();
    model.indicators().values().forEach(indicator -> binaries.add(indicator.binary()));
    rowNames = Names.ofRows(program, UnaryOperator.identity());
    columnNames = Names.ofColumns(program, UnaryOperator.identity());
  }

  /** Takes a model without semi-continuous columns, whose bounds could not become rows. */
  public static FlatModel of(FlatModel model, boolean forMps, Consumer<String> warnings) {
    boolean negate = forMps && model.program().sense() == Sense.MAXIMIZE;
    if (negate) {
      warnings.accept("the negated objective is minimised, so the optimum changes its sign");
    }
    return model.with(new Portable(model).build(negate, forMps), model.indicators());
  }

  private LinearProgram build(boolean negate, boolean forMps) {
    for (Column column : program.columns()) {
      Interval widest = binaries.contains(column.index()) ? UNIT : Interval.FREE;
      Interval bounds = fits(column) ? column.bounds() : widest;
      variables.add(builder.variable(column.name()).within(bounds));
    }
    for (Row row : program.rows()) {
      addRow(row.name(), row.coefficients(), row.sides());
    }
    for (Column column : program.columns()) {
      if (!fits(column)) {
        SparseVector unit = SparseVector.builder().add(column.index(), BigFraction.ONE).build();
        addRow(rowNames.fresh(column.name()), unit, column.bounds());
      }
    }
    addObjective(negate, forMps);
    LinearProgram result = builder.name(program.name()).build();
    if (result.columns().isEmpty()) {
      builder.variable("unused").equalTo(0);
    }
    if (result.rows().isEmpty()) {
      builder.constraint("unused").atLeast(0);
    }
    return builder.build();
  }

  /**
   * Some solvers refuse crossed bounds, and fractional ones of an integer, so those become rows.
   */
  private boolean fits(Column column) {
    Interval ends = column.bounds();
    return isPlain(ends)
        && !ends.isEmpty()
        && (!integers.contains(column.name())
            || Stream.concat(ends.lower().stream(), ends.upper().stream())
                .allMatch(end -> end.getDenominator().equals(BigInteger.ONE)));
  }

  private boolean isPlain(Interval ends) {
    boolean ranged = ends.lower().isPresent() && ends.upper().isPresent();
    return spelling.isPlain(ends.lower())
        && spelling.isPlain(ends.upper())
        && !(ranged && Draft.readsAsInfinity(ends.upper().get().subtract(ends.lower().get())));
  }

  private void addRow(String name, SparseVector terms, Interval sides) {
    BigInteger factor = clearing(terms);
    for (Optional<BigFraction> end : List.of(sides.lower(), sides.upper())) {
      if (end.isPresent()) {
        factor = Gcd.lcm(factor, spelling.nonDecimalPart(end.get().getDenominator()));
      }
    }
    while (!isPlain(times(sides, factor))) {
      factor = factor.shiftLeft(1);
    }
    builder.constraint(name).plus(times(terms, factor)).within(times(sides, factor));
  }

  /** Returns the least factor that makes every entry a decimal. */
  private BigInteger clearing(SparseVector terms) {
    BigInteger rest = spelling.nonDecimalPart(terms.denominator());
    BigInteger shared = rest;
    for (int k = 0; k < terms.nonzeros() && !shared.equals(BigInteger.ONE); k++) {
      shared = Gcd.of(shared, terms.numerator(k));
    }
    return rest.divide(shared);
  }

  /** Scaling would change the optimum, so a column takes the value of an objective with p/q. */
  private void addObjective(boolean negate, boolean forMps) {
    int sign = negate ? -1 : 1;
    Objective objective = builder.optimize(negate ? Sense.MINIMIZE : program.sense());
    BigFraction constant = program.constant();
    if (!clearing(program.cost()).equals(BigInteger.ONE)
        || !spelling.isPlain(Optional.of(constant))) {
      objective.plus(sign, builder.variable(columnNames.fresh("value")));
      SparseVector definition =
          SparseVector.builder()
              .add(program.cost())
              .add(variables.size(), BigFraction.of(-1))
              .build();
      addRow(rowNames.fresh("value"), definition, Interval.exactly(constant.negate()));
    } else {
      objective.plus(times(program.cost(), BigInteger.valueOf(sign)));
      if (forMps && constant.signum() != 0) {
        Variable one = builder.variable(columnNames.fresh("Constant")).equalTo(1);
        objective.plus(constant.multiply(sign), one);
      } else {
        objective.plus(constant);
      }
    }
    for (int i = 0; i < program.hessian().size(); i++) {
      SparseVector row = program.hessian().get(i);
      for (int k = 0; k < row.nonzeros(); k++) {
        objective.plus(
            row.value(k).divide(2 * sign), variables.get(i), variables.get(row.index(k)));
      }
    }
  }

  private static Interval times(Interval ends, BigInteger factor) {
    return factor.equals(BigInteger.ONE)
        ? ends
        : new Interval(
            ends.lower().map(end -> end.multiply(factor)),
            ends.upper().map(end -> end.multiply(factor)));
  }

  private static SparseVector times(SparseVector terms, BigInteger factor) {
    SparseVector.Builder scaled = SparseVector.builder();
    for (int k = 0; k < terms.nonzeros(); k++) {
      scaled.add(terms.index(k), terms.numerator(k).multiply(factor), terms.denominator());
    }
    return scaled.build();
  }
}
