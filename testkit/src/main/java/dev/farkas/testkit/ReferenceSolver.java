package dev.farkas.testkit;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Solves a linear program in a {@link DenseTableau}, and a quadratic one by trying out active sets.
 */
final class ReferenceSolver implements Solver {
  @Override
  public String id() {
    return "reference";
  }

  @Override
  public String description() {
    return "A naive exact solver for tiny programs";
  }

  @Override
  public Form accepts() {
    return Form.QUADRATIC;
  }

  @Override
  public Outcome solve(LinearProgram program, SolveContext context) {
    int size = program.columns().size();
    int sign = program.sense().sign();
    List<Halfspace> system = Halfspace.of(program);
    BigFraction[] cost = FractionArrays.times(sign, FractionArrays.of(size, program.cost()));
    DenseTableau feasible = DenseTableau.feasibility(system, size, context);
    if (feasible.status == DenseTableau.Status.INFEASIBLE) {
      return new Outcome.Infeasible(
          program,
          FractionArrays.rational(Halfspace.rowMultipliers(program, system, feasible.y())));
    }
    List<BigFraction[]> hessian =
        program.hessian().stream()
            .map(row -> FractionArrays.times(sign, FractionArrays.of(size, row)))
            .toList();
    List<Halfspace> flat = new ArrayList<>(system);
    for (BigFraction[] row : hessian) {
      addEquation(flat, new Halfspace(row, BigFraction.ZERO));
    }
    DenseTableau linear = new DenseTableau(flat, cost, context);
    if (linear.status == DenseTableau.Status.DESCENT) {
      return new Outcome.Unbounded(
          program, FractionArrays.rational(feasible.x()), FractionArrays.rational(linear.x()));
    }
    if (hessian.isEmpty()) {
      return optimal(program, system, linear.x(), linear.y());
    }
    int width = size + system.size();
    BigFraction[] both =
        complementary(conditions(system, hessian, cost), system.size(), width, context)
            .orElseThrow();
    return optimal(
        program, system, Arrays.copyOf(both, size), Arrays.copyOfRange(both, size, width));
  }

  private static Outcome optimal(
      LinearProgram program, List<Halfspace> system, BigFraction[] x, BigFraction[] y) {
    BigFraction[] duals = Halfspace.rowMultipliers(program, system, y);
    return new Outcome.Optimal(
        program,
        FractionArrays.rational(x),
        FractionArrays.rational(FractionArrays.times(program.sense().sign(), duals)));
  }

  /** Over (x, y): each halfspace followed by its y ≥ 0, and then Aᵀy − Qx = c. */
  private static List<Halfspace> conditions(
      List<Halfspace> system, List<BigFraction[]> hessian, BigFraction[] cost) {
    int size = cost.length;
    int width = size + system.size();
    List<Halfspace> conditions = new ArrayList<>();
    for (int i = 0; i < system.size(); i++) {
      BigFraction[] normal = system.get(i).normal;
      conditions.add(
          new Halfspace(
              FractionArrays.of(width, k -> k < size ? normal[k] : BigFraction.ZERO),
              system.get(i).side));
      conditions.add(new Halfspace(FractionArrays.unit(width, size + i), BigFraction.ZERO));
    }
    for (int j = 0; j < size; j++) {
      BigFraction[] row = Arrays.copyOf(FractionArrays.times(-1, hessian.get(j)), width);
      for (int i = 0; i < system.size(); i++) {
        row[size + i] = system.get(i).normal[j];
      }
      addEquation(conditions, new Halfspace(row, cost[j]));
    }
    return conditions;
  }

  /** Finds a point at which one of each leading pair of conditions is tight, by branching. */
  private static Optional<BigFraction[]> complementary(
      List<Halfspace> conditions, int pairs, int width, SolveContext context) {
    DenseTableau tableau = DenseTableau.feasibility(conditions, width, context);
    if (tableau.status == DenseTableau.Status.INFEASIBLE) {
      return Optional.empty();
    }
    BigFraction[] point = tableau.x();
    for (int i = 0; i < pairs; i++) {
      List<Halfspace> pair = conditions.subList(2 * i, 2 * i + 2);
      if (pair.stream().allMatch(condition -> condition.slack(point).signum() > 0)) {
        return complementary(tightened(conditions, pair.get(1)), pairs, width, context)
            .or(() -> complementary(tightened(conditions, pair.get(0)), pairs, width, context));
      }
    }
    return Optional.of(point);
  }

  private static List<Halfspace> tightened(List<Halfspace> conditions, Halfspace condition) {
    List<Halfspace> branch = new ArrayList<>(conditions);
    branch.add(condition.opposite());
    return branch;
  }

  private static void addEquation(List<Halfspace> system, Halfspace halfspace) {
    system.add(halfspace);
    system.add(halfspace.opposite());
  }
}
