package dev.farkas.testkit;

import dev.farkas.api.LinearProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Vertex enumeration: an opinion on a tiny linear program that rests on no duality theory. */
final class BruteForce {
  private final List<Halfspace> system;
  private final int size;
  private final List<BigFraction[]> corners = new ArrayList<>();

  private BruteForce(List<Halfspace> system, int size) {
    this.system = system;
    this.size = size;
    visit(List.of(), 0);
  }

  /** Returns the verdict in the words of {@link Checks#verdict}. */
  static String verdict(LinearProgram program) {
    int size = program.columns().size();
    List<Halfspace> system = Halfspace.of(program);
    List<BigFraction[]> corners = new BruteForce(system, size).corners;
    if (corners.isEmpty()) {
      return Checks.INFEASIBLE;
    }
    BigFraction[] cost =
        FractionArrays.times(program.sense().sign(), FractionArrays.of(size, program.cost()));
    if (!new BruteForce(Halfspace.descents(system, cost), size).corners.isEmpty()) {
      return Checks.UNBOUNDED;
    }
    BigFraction[] best = corners.get(0);
    for (BigFraction[] corner : corners) {
      best =
          FractionArrays.dot(cost, corner).compareTo(FractionArrays.dot(cost, best)) < 0
              ? corner
              : best;
    }
    return Checks.optimal(program.objectiveAt(FractionArrays.rational(best)));
  }

  /**
   * Takes one point of each independent set of boundaries. Smaller sets count too, since a
   * polyhedron that holds a line has no vertex.
   */
  private void visit(List<BigFraction[]> echelon, int from) {
    BigFraction[] point = FractionArrays.zeros(size);
    for (int i = echelon.size() - 1; i >= 0; i--) {
      BigFraction[] equation = echelon.get(i);
      int lead = lead(equation);
      point[lead] =
          equation[size].subtract(FractionArrays.dot(point, equation)).divide(equation[lead]);
    }
    if (system.stream().allMatch(halfspace -> halfspace.slack(point).signum() >= 0)) {
      corners.add(point);
    }
    for (int k = from; k < system.size() && echelon.size() < size; k++) {
      BigFraction[] equation = Arrays.copyOf(system.get(k).normal, size + 1);
      equation[size] = system.get(k).side;
      for (BigFraction[] earlier : echelon) {
        int lead = lead(earlier);
        equation =
            FractionArrays.plus(equation, equation[lead].divide(earlier[lead]).negate(), earlier);
      }
      if (lead(equation) < size) {
        List<BigFraction[]> longer = new ArrayList<>(echelon);
        longer.add(equation);
        visit(longer, k + 1);
      }
    }
  }

  private int lead(BigFraction[] equation) {
    int j = 0;
    while (j < size && equation[j].signum() == 0) {
      j++;
    }
    return j;
  }
}
