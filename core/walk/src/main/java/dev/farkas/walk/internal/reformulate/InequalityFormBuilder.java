package dev.farkas.walk.internal.reformulate;

import dev.farkas.api.Column;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.SparseVector;
import dev.farkas.api.Start;
import dev.farkas.linalg.internal.exact.SparseVectors;
import dev.farkas.walk.internal.exact.Halfspace;
import dev.farkas.walk.internal.exact.PhaseOne;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/** A program of free variables and rows Ax ≥ b in the making. It begins with another's columns. */
final class InequalityFormBuilder {
  private final LinearProgram source;
  private final SolveContext context;
  private final ProgramBuilder builder = LinearProgram.builder();
  private final Set<String> columnNames = new HashSet<>();
  private final Set<String> rowNames = new HashSet<>();

  InequalityFormBuilder(LinearProgram source, SolveContext context) {
    this.source = source;
    this.context = context;
    builder.name(source.name());
    for (Column column : source.columns()) {
      addColumn(column.name());
    }
  }

  /** Adds a free variable and returns its index. */
  int addColumn(String name) {
    return builder.variable(unused(columnNames, name)).index();
  }

  /** Adds terms·x ≥ side and returns its index. */
  int addRow(String name, SparseVector terms, BigFraction side) {
    context.checkpoint();
    return builder.constraint(unused(rowNames, name)).plus(terms).atLeast(side).index();
  }

  void minimize(int column) {
    builder.minimize().plus(SparseVectors.unit(column));
  }

  /** A start carries over by its point alone, since the rows are new. */
  Outcome solve(Preprocessor.Next next) {
    Optional<Start> start = context.start().map(hint -> Start.at(source, hint.pointFor(source)));
    return next.solve(builder.build(), context.withStart(start));
  }

  /** Returns the multipliers of a program's rows, given weights of its ends in its own units. */
  static RationalVector rowMultipliers(
      LinearProgram program, List<Halfspace> ends, BigInteger[] weights, BigInteger denominator) {
    return RationalVector.of(
        Halfspace.byRow(program, ends, weights, end -> BigInteger.valueOf(end.factor().signum())),
        denominator);
  }

  /** Returns the source's columns of a derived point. */
  RationalVector restrict(RationalVector point) {
    return RationalVector.of(
        Arrays.copyOf(point.numerators(), source.columns().size()), point.denominator());
  }

  /** Returns the feasible point of an outcome, even of a stopped one. */
  static Optional<RationalVector> point(Outcome outcome) {
    if (outcome instanceof Outcome.Optimal optimal) {
      return Optional.of(optimal.point());
    }
    return outcome instanceof Outcome.Stopped stopped ? stopped.point() : Optional.empty();
  }

  /** Passes on a stop that came with no point of the source. */
  Outcome stopped(Outcome outcome) {
    if (outcome instanceof Outcome.Stopped stopped) {
      return new Outcome.Stopped(source, stopped.reason(), stopped.message(), Optional.empty());
    }
    throw new IllegalStateException(
        "the derived program cannot be " + outcome.getClass().getSimpleName());
  }

  private static String unused(Set<String> taken, String wanted) {
    return PhaseOne.unusedName(wanted, name -> !taken.add(name));
  }
}
