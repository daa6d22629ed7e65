package dev.farkas.engine.internal.analysis;

import dev.farkas.api.Bounded;
import dev.farkas.api.Column;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Repair;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import dev.farkas.api.Variable;
import dev.farkas.api.Violation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A program whose every finite end may be passed at a cost of 1 for each unit. Its optimum is a
 * point whose violations have the least sum.
 */
public final class ElasticProgram {
  private final LinearProgram program;
  private final ProgramBuilder elastic = LinearProgram.builder();

  /** For each column, the variables by which it passes its lower and its upper bound, or -1. */
  private final int[] below;

  private final int[] above;
  private int variables;

  private ElasticProgram(LinearProgram program) {
    this.program = program;
    below = new int[program.columns().size()];
    above = new int[below.length];
    program.columns().forEach(column -> variable().within(uncrossed(column.bounds())));
    for (Column column : program.columns()) {
      below[column.index()] = stretch(column.bounds().lower());
      above[column.index()] = stretch(column.bounds().upper());
    }
    program.rows().forEach(this::add);
  }

  /** Returns the least moves, and the outcome after them. */
  public static Repair repair(LinearProgram program, Function<LinearProgram, Outcome> solver) {
    ElasticProgram form = new ElasticProgram(program);
    Outcome nearest = solver.apply(form.elastic.build());
    if (nearest instanceof Outcome.Stopped stopped) {
      return new Repair(
          List.of(),
          new Outcome.Stopped(program, stopped.reason(), stopped.message(), Optional.empty()));
    }
    List<Violation> moves =
        program.violationsAt(form.original(((Outcome.Optimal) nearest).point()));
    return new Repair(moves, solver.apply(moved(program, moves)));
  }

  private static LinearProgram moved(LinearProgram program, List<Violation> moves) {
    ProgramBuilder model = program.toBuilder();
    for (Violation move : moves) {
      Bounded<?> handle = DeletionFilter.handle(model, move.end());
      if (move.end().isLower()) {
        handle.atLeast(move.reached());
      } else {
        handle.atMost(move.reached());
      }
    }
    return model.build();
  }

  /** Between ends that cross, every value has the same sum of violations. */
  private static Interval uncrossed(Interval ends) {
    return ends.isEmpty() ? new Interval(ends.upper(), ends.lower()) : ends;
  }

  private Variable variable() {
    return elastic.variable("x" + variables++);
  }

  private int stretch(Optional<BigFraction> end) {
    if (end.isEmpty()) {
      return -1;
    }
    Variable stretch = variable().atLeast(0);
    elastic.objective().plus(stretch);
    return stretch.index();
  }

  private void add(Row row) {
    SparseVector terms = row.coefficients();
    SparseVector.Builder sum = SparseVector.builder().add(terms);
    for (int k = 0; k < terms.nonzeros(); k++) {
      add(sum, below[terms.index(k)], terms.numerator(k).negate(), terms.denominator());
      add(sum, above[terms.index(k)], terms.numerator(k), terms.denominator());
    }
    add(sum, stretch(row.sides().lower()), BigInteger.ONE, BigInteger.ONE);
    add(sum, stretch(row.sides().upper()), BigInteger.ONE.negate(), BigInteger.ONE);
    elastic.constraint(row.name()).plus(sum.build()).within(uncrossed(row.sides()));
  }

  private static void add(
      SparseVector.Builder sum, int stretch, BigInteger top, BigInteger bottom) {
    if (stretch >= 0) {
      sum.add(stretch, top, bottom);
    }
  }

  private RationalVector original(RationalVector point) {
    BigInteger[] values = Arrays.copyOf(point.numerators(), program.columns().size());
    for (int j = 0; j < values.length; j++) {
      values[j] = below[j] < 0 ? values[j] : values[j].subtract(point.numerator(below[j]));
      values[j] = above[j] < 0 ? values[j] : values[j].add(point.numerator(above[j]));
    }
    return RationalVector.of(values, point.denominator());
  }
}
