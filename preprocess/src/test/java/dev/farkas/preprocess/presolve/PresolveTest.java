package dev.farkas.preprocess.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Column;
import dev.farkas.api.Constraint;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Objective;
import dev.farkas.api.Outcome;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Row;
import dev.farkas.api.Sense;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Variable;
import dev.farkas.api.Verifier;
import dev.farkas.testkit.PreprocessorContract;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;

class PresolveTest implements PreprocessorContract {
  @Override
  public Preprocessor preprocessor() {
    return new Presolve();
  }

  /** Squares of single columns and of pairs leave other columns for the rules that substitute. */
  @Example
  void undoesReductionsUnderAQuadraticObjective() {
    long removed = 0;
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed);
      LinearProgram linear = sparse(random);
      ProgramBuilder lp = linear.toBuilder();
      int sign = linear.sense().sign();
      for (int k = random.nextInt(3); k >= 0; k--) {
        Variable x = lp.variableNamed("x" + random.nextInt(linear.columns().size()));
        Variable y = lp.variableNamed("x" + random.nextInt(linear.columns().size()));
        lp.objective()
            .plus(BigFraction.of(sign, 3), x, x)
            .plus(-2 * sign, x, y)
            .plus(3 * sign, y, y);
      }
      LinearProgram program = lp.build();
      SolveContext context = context().build();
      Outcome outcome = answer(program, context);
      assertEquals(Optional.empty(), Verifier.objection(program, outcome), program::toString);
      removed += context.statistics().count("presolved_columns");
    }
    assertTrue(removed > 600);
  }

  @Example
  void aFixedColumnLeavesItsProductsBehind() {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x").atLeast(0);
    Variable y = lp.variable("y").equalTo(3);
    lp.minimize().plus(1, x, x).plus(-1, x, y).plus(2, y, y);
    assertEquals(
        "minimize -3 x + x.Qx/2 with Q = [{0: 2}] + 18; x in [0, inf]",
        passedOn(lp.build(), context().build()).toString());
  }

  /** The kit's programs are too dense for one reduction to lead to the next. */
  @Example
  void undoesLongChainsOfReductionsForEveryStatus() {
    for (int seed = 0; seed < 1500; seed++) {
      LinearProgram program = sparse(new Random(seed));
      Outcome outcome = answer(program, context().build());
      assertEquals(Optional.empty(), Verifier.objection(program, outcome), program::toString);
    }
  }

  @Example
  void undoesParallelLinesForEveryStatus() {
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed);
      LinearProgram program = withMultiples(sparse(random), random);
      assertEquals(
          Optional.empty(),
          Verifier.objection(program, answer(program, context().build())),
          program::toString);
    }
  }

  /**
   * Adds multiples of some rows, and then of some columns with nearly that multiple of the cost.
   */
  private static LinearProgram withMultiples(LinearProgram base, Random random) {
    ProgramBuilder lp = base.toBuilder();
    for (Row row : base.rows()) {
      if (random.nextBoolean()) {
        Constraint twin = lp.constraint("twin " + row.name());
        int factor = random.nextInt(5) - 2;
        for (Column column : base.columns()) {
          twin.plus(
              row.coefficients().coefficient(column).multiply(factor),
              lp.variableNamed(column.name()));
        }
        twin.within(around(row.sides().lower().orElse(BigFraction.ZERO).multiply(factor), random));
      }
    }
    LinearProgram taller = lp.build();
    for (Column column : base.columns()) {
      if (random.nextBoolean()) {
        Variable twin =
            lp.variable("twin " + column.name()).within(around(BigFraction.ZERO, random));
        BigFraction factor = BigFraction.of(random.nextInt(7) - 3, 2);
        lp.objective()
            .plus(
                base.cost().coefficient(column).multiply(factor).add(random.nextInt(3) - 1), twin);
        for (Row row : taller.rows()) {
          lp.constraintNamed(row.name())
              .plus(row.coefficients().coefficient(column).multiply(factor), twin);
        }
      }
    }
    return lp.build();
  }

  @Example
  void solvesAChainAloneAndCountsWhatWent() {
    ProgramBuilder lp = LinearProgram.builder();
    Variable last = lp.variable("x0").atLeast(1);
    for (int k = 1; k <= 50; k++) {
      Variable next = lp.variable("x" + k).atLeast(0);
      lp.constraint("r" + k).plus(1, next).plus(-1, last).equalTo(2);
      last = next;
    }
    SolveContext context = context().build();
    assertEquals(BigFraction.of(101), passedOn(lp.minimize(last).build(), context).constant());
    assertEquals(50, context.statistics().count("presolved_rows"));
    assertEquals(51, context.statistics().count("presolved_columns"));
  }

  /** The long number is a coefficient, a denominator, a side, a bound or a cost. */
  @Property(seed = "2")
  void oneLongNumberLeavesTheRestToPresolve(@ForAll @IntRange(min = 0, max = 4) int place) {
    BigFraction huge = BigFraction.of(10).pow(400).add(1);
    ProgramBuilder lp = LinearProgram.builder();
    Variable last = lp.variable("x0").atLeast(1);
    for (int k = 1; k <= 50; k++) {
      Variable next = lp.variable("x" + k).atLeast(0);
      lp.constraint("r" + k).plus(1, next).plus(-1, last).equalTo(2);
      lp.objective().plus(next);
      last = next;
    }
    BigFraction[] numbers = {
      BigFraction.ONE, BigFraction.ONE, BigFraction.ONE, BigFraction.ONE, BigFraction.ONE
    };
    numbers[place] = huge;
    Variable u = lp.variable("u").atLeast(0).atMost(numbers[3]);
    Variable v = lp.variable("v").atLeast(0);
    lp.constraint("long")
        .plus(numbers[0], u)
        .plus(numbers[1].reciprocal(), v)
        .plus(last)
        .atLeast(numbers[2]);
    LinearProgram program = lp.objective().plus(numbers[4].reciprocal(), u).plus(v).build();
    SolveContext context = context().build();
    assertEquals(Optional.empty(), Verifier.objection(program, answer(program, context)));
    assertTrue(context.statistics().count("presolved_rows") >= 49, context.statistics()::toString);
  }

  private LinearProgram passedOn(LinearProgram program, SolveContext context) {
    List<LinearProgram> seen = new ArrayList<>();
    Preprocessor.Next next =
        (derived, inner) -> {
          seen.add(derived);
          return nextSolver().solve(derived, inner);
        };
    preprocessor().solve(program, next, context);
    return seen.get(0);
  }

  /** Bounds and sides lie on or near a hidden point; now and then a row misses it. */
  private static LinearProgram sparse(Random random) {
    ProgramBuilder lp = LinearProgram.builder();
    Objective cost = lp.optimize(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE);
    int[] point = random.ints(2 + random.nextInt(9), -2, 3).toArray();
    List<Variable> columns = new ArrayList<>();
    for (int value : point) {
      Variable x = lp.variable("x" + columns.size()).within(around(BigFraction.of(value), random));
      cost.plus(random.nextInt(5) - 2, x);
      columns.add(x);
    }
    for (int i = random.nextInt(point.length); i >= 0; i--) {
      Constraint row = lp.constraint("r" + i);
      BigFraction activity = BigFraction.of(random.nextInt(8) == 0 ? 7 : 0);
      for (int k = random.nextInt(4); k >= 0; k--) {
        int j = random.nextInt(point.length);
        BigFraction coefficient = BigFraction.of(random.nextInt(7) - 3, 1 + random.nextInt(3));
        row.plus(coefficient, columns.get(j));
        activity = activity.add(coefficient.multiply(point[j]));
      }
      row.within(random.nextBoolean() ? Interval.exactly(activity) : around(activity, random));
    }
    return lp.build();
  }

  private static Interval around(BigFraction value, Random random) {
    return new Interval(
        random.nextInt(3) == 0 ? Optional.empty() : Optional.of(value.subtract(random.nextInt(3))),
        random.nextBoolean() ? Optional.empty() : Optional.of(value.add(random.nextInt(3))));
  }
}
