package dev.farkas.solver.branch.search;

import dev.farkas.api.Guess;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.api.SolveContext;
import dev.farkas.api.SparseVector;
import dev.farkas.basis.internal.pivot.Crossover;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.solver.branch.deduce.Domain;
import dev.farkas.solver.branch.deduce.Outward;
import dev.farkas.solver.branch.relax.ExactRelaxation;
import dev.farkas.solver.branch.relax.ExactSimplex;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Completes values of the integer columns to an exact point of the program, if there is one. */
final class Completion {
  private final IntegerProgram program;
  private final SparseVector cost;
  private final SolveContext context;
  private final int[] continuous;

  /** The terms of each row, and last of the cost, in the continuous columns alone. */
  private final List<SparseVector> parts = new ArrayList<>();

  Completion(IntegerProgram program, SparseVector cost, SolveContext context) {
    this.program = program;
    this.cost = cost;
    this.context = context;
    continuous =
        IntStream.range(0, program.relaxation().columns().size())
            .filter(j -> !program.isInteger(j))
            .toArray();
  }

  /** Rounds a guess in the integer columns, and gives the others their best values. */
  Optional<RationalVector> of(double[] guess, Domain domain) {
    LinearProgram linear = program.relaxation();
    BigInteger[] rounded = IntegerRows.zeros(guess.length);
    for (int j = 0; j < guess.length; j++) {
      if (program.isInteger(j)) {
        if (!Double.isFinite(guess[j])) {
          return Optional.empty();
        }
        rounded[j] = within(Outward.exact(Math.rint(guess[j])), domain.interval(j)).getNumerator();
      }
    }
    RationalVector integers = RationalVector.of(rounded, BigInteger.ONE);
    if (parts.isEmpty()) {
      linear.rows().forEach(row -> parts.add(continuousPart(row.coefficients())));
      parts.add(continuousPart(cost));
    }
    ProgramBuilder rest = LinearProgram.builder();
    for (int j : continuous) {
      rest.variable(Integer.toString(j)).within(linear.columns().get(j).bounds());
    }
    for (Row row : linear.rows()) {
      BigFraction used = row.coefficients().dot(integers);
      SparseVector part = parts.get(row.index());
      if (part.nonzeros() > 0) {
        Interval sides = row.sides();
        rest.constraint(Integer.toString(row.index()))
            .plus(part)
            .within(
                new Interval(
                    sides.lower().map(side -> side.subtract(used)),
                    sides.upper().map(side -> side.subtract(used))));
      } else if (!within(used, row.sides()).equals(used)) {
        return Optional.empty();
      }
    }
    if (continuous.length == 0) {
      return Optional.of(integers);
    }
    Guess start =
        Guess.none()
            .withPoint(
                Arrays.stream(continuous)
                    .mapToDouble(j -> Double.isFinite(guess[j]) ? guess[j] : 0)
                    .toArray());
    return ExactSimplex.solve(
            rest.minimize().plus(parts.get(parts.size() - 1)).build(),
            Crossover.from(start),
            context)
        .feasiblePoint()
        .map(values -> ExactRelaxation.merged(integers, continuous, values));
  }

  private static BigFraction within(BigFraction value, Interval ends) {
    return ends.lower()
        .filter(end -> end.compareTo(value) > 0)
        .or(() -> ends.upper().filter(end -> end.compareTo(value) < 0))
        .orElse(value);
  }

  private SparseVector continuousPart(SparseVector terms) {
    SparseVector.Builder part = SparseVector.builder();
    for (int k = 0; k < terms.nonzeros(); k++) {
      int place = Arrays.binarySearch(continuous, terms.index(k));
      if (place >= 0) {
        part.add(place, terms.numerator(k), terms.denominator());
      }
    }
    return part.build();
  }
}
