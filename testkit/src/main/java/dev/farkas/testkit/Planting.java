package dev.farkas.testkit;

import dev.farkas.api.Constraint;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Objective;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Sense;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Chooses a certificate first and then a program that it fits. */
final class Planting {
  enum Goal {
    OPTIMAL,
    DEGENERATE,
    INFEASIBLE,
    UNBOUNDED,
    /** Nothing is planted: the ends are moved at random and the reference solver answers. */
    MIXED
  }

  /** A row, or the bounds of a column, with a multiplier that is positive on the lower end. */
  private record Limit(Interval ends, BigFraction weight) {}

  private final Goal goal;
  private final boolean huge;
  private final ChoiceSequence choices;
  private final List<ChoiceSequence> columnChoices;
  private final int size;
  private final Sense sense;
  private final BigFraction[] point;

  /** The ray if there is one, else a line in the feasible set, else zero. */
  private final BigFraction[] direction;

  private final ProgramBuilder builder = LinearProgram.builder();
  private final List<Variable> variables = new ArrayList<>();
  private final List<BigFraction[]> normals = new ArrayList<>();
  private final List<BigFraction> weights = new ArrayList<>();

  /** The weighted sum of rows and bounds, which is least at the point. */
  private BigFraction[] weightedSum;

  Planting(Goal goal, boolean huge, ChoiceSequence choices, List<ChoiceSequence> columnChoices) {
    this.goal = goal;
    this.huge = huge;
    this.choices = choices;
    this.columnChoices = columnChoices;
    size = columnChoices.size();
    sense = choices.oneIn(2) ? Sense.MAXIMIZE : Sense.MINIMIZE;
    point = acrossColumns();
    weightedSum = FractionArrays.zeros(size);
    boolean directed = (choices.oneIn(6) && size > 1) || goal == Goal.UNBOUNDED;
    direction = directed ? acrossColumns() : FractionArrays.zeros(size);
    if (directed) {
      direction[0] = choices.oneIn(2) ? BigFraction.of(-1) : BigFraction.ONE;
    }
    for (int j = 0; j < size; j++) {
      Limit bounds = limit(FractionArrays.unit(size, j), columnChoices.get(j), false);
      variables.add(builder.variable("x" + j).within(bounds.ends));
    }
  }

  /** The number of cells that a sequence needs in a program of this many columns. */
  static int sequenceLength(int columns) {
    return 32 + 3 * columns;
  }

  Outcome plant(List<ChoiceSequence> rows, boolean quadratic) {
    for (ChoiceSequence rowChoices : rows) {
      BigFraction[] normal = normal(rowChoices);
      Constraint row = addRow(normal, limit(normal, rowChoices, goal == Goal.DEGENERATE));
      CancellingTerms.addTo(row, variables, rowChoices);
    }
    if (goal == Goal.INFEASIBLE) {
      BigFraction gap = choices.number(huge).abs();
      BigFraction side =
          FractionArrays.dot(weightedSum, point).subtract(gap.isZero() ? BigFraction.ONE : gap);
      addRow(weightedSum, new Limit(Interval.atMost(side), BigFraction.of(-1)));
    }
    Objective objective = builder.optimize(sense).plus(choices.number(huge));
    BigFraction[] curvature = quadratic ? addSquares(objective) : FractionArrays.zeros(size);
    objective.plus(FractionArrays.sparse(FractionArrays.times(sense.sign(), cost(curvature))));
    CancellingTerms.addTo(objective, variables, choices);
    LinearProgram program = builder.build();
    BigFraction[] y = weights.toArray(BigFraction[]::new);
    return switch (goal) {
      case OPTIMAL, DEGENERATE ->
          new Outcome.Optimal(
              program,
              FractionArrays.rational(point),
              FractionArrays.rational(FractionArrays.times(sense.sign(), y)));
      case INFEASIBLE -> new Outcome.Infeasible(program, FractionArrays.rational(y));
      case UNBOUNDED ->
          new Outcome.Unbounded(
              program, FractionArrays.rational(point), FractionArrays.rational(direction));
      case MIXED -> Reference.solver().solve(program, SolveContext.builder().build());
    };
  }

  private BigFraction[] cost(BigFraction[] curvature) {
    return switch (goal) {
      case OPTIMAL, DEGENERATE -> FractionArrays.plus(weightedSum, BigFraction.of(-1), curvature);
      case UNBOUNDED -> withSlope(acrossColumns(), BigFraction.of(-1));
      case INFEASIBLE, MIXED -> acrossColumns();
    };
  }

  /** Adds at most {@code size} terms (b·x)², so often too few for a definite Q; returns Q·point. */
  private BigFraction[] addSquares(Objective objective) {
    BigFraction[] curvature = FractionArrays.zeros(size);
    for (int squares = 1 + choices.choose(size); squares > 0; squares--) {
      BigFraction[] b = withSlope(acrossColumns(), BigFraction.ZERO);
      for (Variable first : variables) {
        for (Variable second : variables) {
          BigFraction product = b[first.index()].multiply(b[second.index()]);
          objective.plus(product.multiply(sense.sign()), first, second);
        }
      }
      curvature = FractionArrays.plus(curvature, FractionArrays.dot(b, point).multiply(2), b);
    }
    BigFraction part = CancellingTerms.part(choices);
    variables.stream().limit(1).forEach(x -> objective.plus(part, x, x).plus(part.negate(), x, x));
    return curvature;
  }

  /** A fresh row, a multiple of an earlier one, or one that closes a cycle with two of them. */
  private BigFraction[] normal(ChoiceSequence rowChoices) {
    int kind = rowChoices.choose(10);
    if (kind >= 8 && !normals.isEmpty()) {
      BigFraction[] first = normals.get(rowChoices.choose(normals.size()));
      BigFraction[] second = normals.get(rowChoices.choose(normals.size()));
      return kind == 8
          ? FractionArrays.times(rowChoices.small().intValue(), first)
          : FractionArrays.times(-1, FractionArrays.plus(first, BigFraction.ONE, second));
    }
    BigFraction[] fresh = FractionArrays.of(size, j -> rowChoices.number(huge));
    return goal == Goal.UNBOUNDED && kind < 5 ? fresh : withSlope(fresh, BigFraction.ZERO);
  }

  /** Changes the first entry, if there is a direction, to give this slope along it. */
  private BigFraction[] withSlope(BigFraction[] vector, BigFraction slope) {
    BigFraction[] changed = Arrays.copyOf(vector, size);
    if (size > 0) {
      BigFraction lack = slope.subtract(FractionArrays.dot(vector, direction));
      changed[0] = changed[0].add(lack.multiply(direction[0]));
    }
    return changed;
  }

  /** Chooses ends that hold the point and the direction, and a weight on an end that is touched. */
  private Limit limit(BigFraction[] normal, ChoiceSequence source, boolean tight) {
    BigFraction value = FractionArrays.dot(normal, point);
    if (goal == Goal.MIXED && source.oneIn(2)) {
      value = value.add(source.number(huge));
    }
    int kind = source.choose(10);
    boolean equality = kind == 8;
    BigFraction below = equality || tight ? BigFraction.ZERO : gap(source);
    BigFraction above = equality || (tight && kind < 6) ? BigFraction.ZERO : gap(source);
    if (goal == Goal.MIXED && source.oneIn(8)) {
      above = below.negate().subtract(1);
    }
    int slope = FractionArrays.dot(normal, direction).signum();
    boolean blocksLine = slope != 0 && goal != Goal.UNBOUNDED;
    boolean hasLower = (kind < 4 || (kind >= 6 && kind < 9)) && slope >= 0 && !blocksLine;
    boolean hasUpper = kind >= 4 && kind < 9 && slope <= 0 && !blocksLine;
    BigFraction weight = source.number(huge);
    boolean touchesLower = hasLower && below.isZero();
    boolean touchesUpper = hasUpper && above.isZero();
    if (touchesLower != touchesUpper) {
      weight = touchesLower ? weight.abs() : weight.abs().negate();
    } else if (!touchesLower) {
      weight = BigFraction.ZERO;
    }
    weightedSum = FractionArrays.plus(weightedSum, weight, normal);
    return new Limit(
        new Interval(
            hasLower ? Optional.of(value.subtract(below)) : Optional.empty(),
            hasUpper ? Optional.of(value.add(above)) : Optional.empty()),
        weight);
  }

  private BigFraction gap(ChoiceSequence source) {
    return source.oneIn(3) ? BigFraction.ZERO : source.number(huge).abs();
  }

  private Constraint addRow(BigFraction[] normal, Limit limit) {
    Constraint row =
        builder
            .constraint("r" + normals.size())
            .plus(FractionArrays.sparse(normal))
            .within(limit.ends);
    normals.add(normal);
    weights.add(limit.weight);
    return row;
  }

  private BigFraction[] acrossColumns() {
    return FractionArrays.of(size, j -> columnChoices.get(j).number(huge));
  }
}
