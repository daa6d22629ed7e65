package dev.farkas.api.trusted.linear;

import dev.farkas.api.Constraint;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Objective;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Sense;
import dev.farkas.api.Variable;
import dev.farkas.api.trusted.Draws;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** A program drawn around a point and duals, which are its optimum or miss that by a little. */
final class NearMiss {
  final ProgramBuilder builder = LinearProgram.builder();
  final List<Variable> variables = new ArrayList<>();
  final List<Constraint> constraints = new ArrayList<>();
  final List<BigFraction> point;
  final List<BigFraction> duals;
  private final Draws draws;

  NearMiss(Draws draws, boolean quadratic) {
    this.draws = draws;
    point = draws.smalls(draws.between(1, 3));
    duals = draws.smalls(draws.between(0, 3));
    Sense sense = draws.oneIn(2) ? Sense.MINIMIZE : Sense.MAXIMIZE;
    List<BigFraction> cost = new ArrayList<>();
    for (BigFraction value : point) {
      BigFraction reduced = draws.oneIn(2) ? BigFraction.ZERO : draws.small();
      cost.add(reduced);
      variables.add(
          builder
              .variable("x" + variables.size())
              .within(around(value, reduced.signum() * sense.sign())));
    }
    for (BigFraction dual : duals) {
      List<BigFraction> row = draws.smalls(point.size());
      cost = Draws.plus(cost, dual, row);
      constraints.add(
          builder
              .constraint("r" + constraints.size())
              .plus(draws.sparse(row))
              .within(around(Draws.dot(row, point), dual.signum() * sense.sign())));
    }
    Objective objective = builder.optimize(sense).plus(draws.small());
    if (quadratic) {
      List<BigFraction> root = draws.smalls(point.size());
      for (int k = 0; k < root.size() * root.size(); k++) {
        int i = k / root.size();
        int j = k % root.size();
        BigFraction product = root.get(i).multiply(root.get(j)).multiply(sense.sign());
        objective.plus(product, variables.get(i), variables.get(j));
      }
      cost = Draws.plus(cost, Draws.dot(root, point).multiply(-2 * sense.sign()), root);
    }
    objective.plus(draws.sparse(cost));
  }

  /** Returns ends that most often hold a value, and touch it on the side that is leant on. */
  private Interval around(BigFraction value, int lean) {
    return new Interval(end(value, -1, lean > 0), end(value, 1, lean < 0));
  }

  private Optional<BigFraction> end(BigFraction value, int outward, boolean touches) {
    if (touches && !draws.oneIn(8)) {
      return Optional.of(value);
    }
    int room = draws.oneIn(12) ? -1 : draws.between(0, 2);
    return draws.oneIn(2)
        ? Optional.empty()
        : Optional.of(value.add(BigFraction.of(room * outward, 2)));
  }
}
