package dev.farkas.api.internal.model;

import dev.farkas.api.Column;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import dev.farkas.api.Variable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A program whose finite ends may be passed at a cost. It always has an optimum, which is a point
 * whose violations have the least sum. Its first columns and all its rows are the original's.
 */
public final class ElasticProgram {
  private final ProgramBuilder elastic = LinearProgram.builder();

  /** For each column, the variables by which it passes its lower and its upper bound, or -1. */
  private final int[] below;

  private final int[] above;
  private int variables;

  private ElasticProgram(LinearProgram program, boolean boundsGive, IntFunction<BigFraction> unit) {
    below = new int[program.columns().size()];
    above = new int[below.length];
    program.columns().forEach(column -> variable().within(uncrossed(column.bounds())));
    for (Column column : program.columns()) {
      Interval giving = boundsGive ? column.bounds() : Interval.FREE;
      below[column.index()] = stretch(giving.lower());
      above[column.index()] = stretch(giving.upper());
    }
    program.rows().forEach(row -> add(row, unit.apply(row.index())));
  }

  /** Lets sides and bounds give, at a cost of 1 for each unit. */
  public static ElasticProgram ofAllEnds(LinearProgram program) {
    return new ElasticProgram(program, true, row -> BigFraction.ONE);
  }

  /**
   * Lets only the sides give, each row's in a positive unit of its own. No ends may cross. If the
   * optimum is positive, its duals are Farkas multipliers.
   */
  public static ElasticProgram ofSides(LinearProgram program, IntFunction<BigFraction> unit) {
    return new ElasticProgram(program, false, unit);
  }

  /** Returns the elastic program, ready to be built. */
  public ProgramBuilder builder() {
    return elastic;
  }

  /** Between ends that cross, every value has the same sum of violations. */
  private static Interval uncrossed(Interval ends) {
    return ends.isEmpty()
        ? new Interval(/* lower= */ ends.upper(), /* upper= */ ends.lower())
        : ends;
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

  private void add(Row row, BigFraction unit) {
    SparseVector terms = row.coefficients();
    SparseVector.Builder sum = SparseVector.builder().add(terms);
    for (int k = 0; k < terms.nonzeros(); k++) {
      add(sum, below[terms.index(k)], terms.numerator(k).negate(), terms.denominator());
      add(sum, above[terms.index(k)], terms.numerator(k), terms.denominator());
    }
    add(sum, stretch(row.sides().lower()), unit.getNumerator(), unit.getDenominator());
    add(sum, stretch(row.sides().upper()), unit.getNumerator().negate(), unit.getDenominator());
    elastic.constraint(row.name()).plus(sum.build()).within(uncrossed(row.sides()));
  }

  private static void add(
      SparseVector.Builder sum, int stretch, BigInteger top, BigInteger bottom) {
    if (stretch >= 0) {
      sum.add(stretch, top, bottom);
    }
  }

  /** Returns the point of the original program that one of this stands for. */
  public RationalVector original(RationalVector point) {
    BigInteger[] values = Arrays.copyOf(point.numerators(), below.length);
    for (int j = 0; j < values.length; j++) {
      values[j] = below[j] < 0 ? values[j] : values[j].subtract(point.numerator(below[j]));
      values[j] = above[j] < 0 ? values[j] : values[j].add(point.numerator(above[j]));
    }
    return RationalVector.of(values, point.denominator());
  }
}
