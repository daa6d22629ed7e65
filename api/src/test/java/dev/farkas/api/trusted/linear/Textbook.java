package dev.farkas.api.trusted.linear;

import dev.farkas.api.Column;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.api.trusted.Draws;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The conditions of each certificate, spelled out in the library's fractions. */
record Textbook(LinearProgram program) {
  private int columns() {
    return program.columns().size();
  }

  List<Interval> ends() {
    return Stream.concat(
            program.rows().stream().map(Row::sides), program.columns().stream().map(Column::bounds))
        .toList();
  }

  /** Returns the values of the rows, and then of the columns. */
  List<BigFraction> values(RationalVector point) {
    return Stream.concat(
            program.rows().stream().map(row -> Draws.dot(row.coefficients(), point)),
            Draws.values(point).stream())
        .toList();
  }

  List<BigFraction> gradient(RationalVector point) {
    List<BigFraction> sum = Draws.values(program.cost(), columns());
    for (int j = 0; j < program.hessian().size(); j++) {
      sum = Draws.plus(sum, point.get(j), Draws.values(program.hessian().get(j), columns()));
    }
    return sum;
  }

  /** Returns the multipliers of the rows, and then those of the bounds that make up a function. */
  List<BigFraction> multipliers(RationalVector ofRows, List<BigFraction> function) {
    List<BigFraction> rest = function;
    for (Row row : program.rows()) {
      rest =
          Draws.plus(
              rest, ofRows.get(row.index()).negate(), Draws.values(row.coefficients(), columns()));
    }
    return Stream.concat(Draws.values(ofRows).stream(), rest.stream()).toList();
  }

  static SlackSigns standing(BigFraction value, Interval ends) {
    return new SlackSigns(
        ends.lower().map(end -> value.subtract(end).signum()).orElse(1),
        ends.upper().map(end -> end.subtract(value).signum()).orElse(1));
  }

  boolean isFeasible(RationalVector point) {
    List<BigFraction> values = values(point);
    return IntStream.range(0, values.size())
        .mapToObj(k -> standing(values.get(k), ends().get(k)))
        .allMatch(standing -> standing.lower() >= 0 && standing.upper() >= 0);
  }

  /** Returns the sum of each multiplier times the end that it leans on, if all are finite. */
  Optional<BigFraction> sumOfEnds(List<BigFraction> multipliers, int lowerSign) {
    Optional<BigFraction> sum = Optional.of(BigFraction.ZERO);
    for (int k = 0; k < multipliers.size(); k++) {
      BigFraction weight = multipliers.get(k);
      if (weight.signum() != 0) {
        Interval ends = ends().get(k);
        Optional<BigFraction> end = weight.signum() == lowerSign ? ends.lower() : ends.upper();
        sum = sum.flatMap(before -> end.map(value -> before.add(weight.multiply(value))));
      }
    }
    return sum;
  }

  /** There is no gap between the duals' sum and the gradient's product with the point. */
  boolean isOptimal(RationalVector point, RationalVector duals) {
    List<BigFraction> gradient = gradient(point);
    return isFeasible(point)
        && sumOfEnds(multipliers(duals, gradient), program.sense().sign())
            .equals(Optional.of(Draws.dot(gradient, Draws.values(point))));
  }

  boolean isInfeasible(RationalVector farkas) {
    return ends().stream().anyMatch(Interval::isEmpty)
        || sumOfEnds(multipliers(farkas, Draws.zeros(columns())), 1)
            .filter(sum -> sum.signum() > 0)
            .isPresent();
  }

  boolean isRay(RationalVector ray) {
    List<BigFraction> rates = values(ray);
    for (int k = 0; k < rates.size(); k++) {
      Interval ends = ends().get(k);
      int sign = rates.get(k).signum();
      if (sign != 0 && (sign > 0 ? ends.upper() : ends.lower()).isPresent()) {
        return false;
      }
    }
    return Draws.dot(program.cost(), ray).signum() * program.sense().sign() < 0
        && program.hessian().stream().allMatch(row -> Draws.dot(row, ray).signum() == 0);
  }
}
