package dev.farkas.walk.internal.exact;

import dev.farkas.api.Column;
import dev.farkas.api.Constraint;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import dev.farkas.api.Variable;
import dev.farkas.linalg.internal.exact.SparseVectors;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The search for a first feasible point, as a program with a known start: minimise t ≥ 0, where
 * each row that a guess violates gets t times what it lacks. At t = 1 the guess is feasible. The
 * rows keep their places, so the duals of a positive minimum are Farkas multipliers as they stand.
 */
public final class PhaseOne {
  private final LinearProgram original;
  private final LinearProgram auxiliary;
  private final RationalVector start;

  /** Takes a program none of whose intervals is empty. */
  public PhaseOne(LinearProgram program, RationalVector guess, Runnable checkpoint) {
    original = program;
    RationalVector point = withinBounds(program, guess);
    ProgramBuilder builder = program.toBuilder();
    Variable t = addT(builder, program);
    for (Row row : program.rows()) {
      checkpoint.run();
      builder.constraintNamed(row.name()).plus(artificialTerm(row, point, t.index()));
    }
    auxiliary = builder.minimize(t).build();
    BigInteger[] numerators = Arrays.copyOf(point.numerators(), point.size() + 1);
    numerators[point.size()] = point.denominator();
    start = RationalVector.of(numerators, point.denominator());
  }

  private static Variable addT(ProgramBuilder builder, LinearProgram program) {
    return builder.variable(unusedName("t", name -> program.column(name).isPresent())).atLeast(0);
  }

  /**
   * Returns the papers' phase one: min t ≥ 0 subject to Ax + t·w ≥ b and free x, with a row for
   * each chosen halfspace.
   *
   * @param weights w by halfspace; one whose weight is 0 is held as an equation
   */
  public static LinearProgram lifted(
      Polyhedron polyhedron, IntStream chosen, IntFunction<Ratio> weights, Runnable checkpoint) {
    LinearProgram program = polyhedron.program();
    ProgramBuilder builder = LinearProgram.builder().name(program.name());
    program.columns().forEach(column -> builder.variable(column.name()));
    Variable t = addT(builder, program);
    Set<String> names = new HashSet<>();
    for (int i : chosen.toArray()) {
      checkpoint.run();
      Halfspace halfspace = polyhedron.get(i);
      BigFraction side = BigFraction.of(halfspace.side());
      Constraint row =
          builder.constraint(unusedName(halfspace.sourceName(), name -> !names.add(name)));
      row.plus(SparseVectors.of(halfspace.normal(), BigInteger.ONE)).atLeast(side);
      Ratio weight = weights.apply(i);
      if (weight.signum() == 0) {
        row.atMost(side);
      } else {
        row.plus(weight.toFraction(), t);
      }
    }
    return builder.minimize(t).build();
  }

  /** Returns the name, with primes added until it is not taken. */
  public static String unusedName(String wanted, Predicate<String> isTaken) {
    return isTaken.test(wanted) ? unusedName(wanted + "'", isTaken) : wanted;
  }

  /** Returns the nearest point within the columns' bounds. */
  public static RationalVector withinBounds(LinearProgram program, RationalVector guess) {
    List<BigFraction> ends = new ArrayList<>();
    boolean[] moved = new boolean[guess.size()];
    for (Column column : program.columns()) {
      int j = column.index();
      Optional<BigFraction> end =
          crossedEnd(guess.numerator(j), guess.denominator(), column.bounds());
      moved[j] = end.isPresent();
      ends.add(end.orElse(BigFraction.ZERO));
    }
    RationalVector clipped = RationalVector.of(ends);
    BigInteger[] numerators = new BigInteger[guess.size()];
    Arrays.setAll(
        numerators,
        j ->
            moved[j]
                ? clipped.numerator(j).multiply(guess.denominator())
                : guess.numerator(j).multiply(clipped.denominator()));
    return RationalVector.of(numerators, guess.denominator().multiply(clipped.denominator()));
  }

  private static Optional<BigFraction> crossedEnd(
      BigInteger numerator, BigInteger denominator, Interval ends) {
    return ends.lower()
        .filter(end -> gap(end, numerator, denominator).signum() > 0)
        .or(() -> ends.upper().filter(end -> gap(end, numerator, denominator).signum() < 0));
  }

  /** Returns end - numerator / denominator, times both denominators. */
  private static BigInteger gap(BigFraction end, BigInteger numerator, BigInteger denominator) {
    return end.getNumerator()
        .multiply(denominator)
        .subtract(numerator.multiply(end.getDenominator()));
  }

  private static SparseVector artificialTerm(Row row, RationalVector point, int column) {
    BigInteger value = row.coefficients().dotNumerator(point);
    BigInteger scale = row.coefficients().denominator().multiply(point.denominator());
    SparseVector.Builder term = SparseVector.builder();
    Optional<BigFraction> end = crossedEnd(value, scale, row.sides());
    if (end.isPresent()) {
      BigInteger gap = gap(end.get(), value, scale);
      BigInteger denominator = scale.multiply(end.get().getDenominator());
      if (row.sides().lower().isPresent() && row.sides().upper().isPresent()) {
        BigInteger common = Gcd.of(gap, denominator);
        term.add(column, gap.divide(common), denominator.divide(common));
      } else {
        // With room to overshoot, a power of two keeps the numbers short and the start interior.
        int exponent = gap.abs().bitLength() - denominator.bitLength() + 2;
        term.add(
            column,
            BigInteger.valueOf(gap.signum()).shiftLeft(Math.max(0, exponent)),
            BigInteger.ONE.shiftLeft(Math.max(0, -exponent)));
      }
    }
    return term.build();
  }

  /** Returns the program to solve, whose last column is t. */
  public LinearProgram program() {
    return auxiliary;
  }

  /** Returns a feasible point of {@link #program()}. */
  public RationalVector start() {
    return start;
  }

  /** Returns the feasible point that an outcome of {@link #program()} holds, if t reached 0. */
  public Optional<RationalVector> feasiblePoint(Outcome outcome) {
    int columns = original.columns().size();
    return outcome instanceof Outcome.Optimal optimal && optimal.point().signum(columns) == 0
        ? Optional.of(
            RationalVector.of(
                Arrays.copyOf(optimal.point().numerators(), columns),
                optimal.point().denominator()))
        : Optional.empty();
  }

  /** Returns the original program's outcome, given one that holds no feasible point. */
  public Outcome failure(Outcome outcome) {
    return outcome instanceof Outcome.Stopped stopped
        ? new Outcome.Stopped(original, stopped.reason(), stopped.message(), Optional.empty())
        : new Outcome.Infeasible(original, ((Outcome.Optimal) outcome).duals());
  }
}
