package dev.farkas.solver.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Guess;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Objective;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Solver;
import dev.farkas.api.Statistics;
import dev.farkas.api.Variable;
import dev.farkas.api.Verifier;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The contract shows that any guess ends in the answer. These show that a good one saves the work.
 */
class FinishTest {
  private static final Solver SIMPLEX = new SimplexSolver();

  private record Finished(Outcome outcome, Statistics statistics) {
    Outcome.Optimal optimal() {
      return (Outcome.Optimal) outcome;
    }

    long pivots() {
      return statistics.count(Statistics.PIVOTS);
    }
  }

  private static Finished finish(LinearProgram program, Guess guess) {
    SolveContext context = SolveContext.builder().finisher(SIMPLEX).build();
    Outcome outcome = context.finish(program, guess);
    assertEquals(Optional.empty(), Verifier.objection(program, outcome));
    return new Finished(outcome, context.statistics());
  }

  private static double[] rounded(RationalVector vector) {
    return IntStream.range(0, vector.size())
        .mapToDouble(k -> vector.get(k).doubleValue())
        .toArray();
  }

  /** Adds (x + y)² for some pairs of columns, which is singular. */
  private static LinearProgram quadratic(LinearProgram linear) {
    ProgramBuilder builder = linear.toBuilder();
    for (int j = 0; j + 1 < linear.columns().size(); j += 3) {
      Variable x = builder.variableNamed("x" + j);
      Variable y = builder.variableNamed("x" + (j + 1));
      builder.objective().plus(1, x, x).plus(2, x, y).plus(1, y, y);
    }
    return builder.build();
  }

  @Property(seed = "1", tries = 12)
  void aRoundedOptimumSavesMostPivots(@ForAll long seed, @ForAll boolean quadratic) {
    LinearProgram linear = Models.sparse(120, 260, 0, seed);
    LinearProgram program = quadratic ? quadratic(linear) : linear;
    Finished cold = finish(program, Guess.none());
    Finished warm =
        finish(
            program,
            Guess.none()
                .withPoint(rounded(cold.optimal().point()))
                .withDuals(rounded(cold.optimal().duals())));
    assertEquals(cold.optimal().objective(), warm.optimal().objective());
    assertTrue(4 * warm.pivots() < cold.pivots(), warm.pivots() + " against " + cold.pivots());
    assertEquals(0, cold.statistics().count("exact_pivots"));
  }

  /**
   * Maximises x + y, or that less (x + y)²/8, where x + y ≤ 2 and x - y ≤ 1. A whole edge is best.
   */
  private static LinearProgram edge(boolean quadratic) {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x").atLeast(0);
    Variable y = lp.variable("y").atLeast(0);
    lp.constraint("sum").plus(x).plus(y).atMost(2);
    lp.constraint("gap").plus(x).minus(y).atMost(1);
    Objective objective = lp.maximize(x, y);
    return (quadratic
            ? objective.plus("-1/8", x, x).plus("-1/4", x, y).plus("-1/8", y, y)
            : objective)
        .build();
  }

  @Property
  void theRightBasisIsTakenAsItIs(@ForAll boolean quadratic) {
    Guess guess =
        Guess.none()
            .withBasis(
                List.of(Guess.Place.BASIC, Guess.Place.BASIC),
                List.of(Guess.Place.AT_UPPER, Guess.Place.AT_UPPER));
    Finished finished = finish(edge(quadratic), guess);
    assertEquals("(3/2, 1/2)", finished.optimal().point().toString());
    assertEquals(0, finished.pivots());
    assertEquals(List.of("simplex"), finished.statistics().helpers());
  }

  @Property
  void aPointInsideTheBestFaceIsPushedToItsEnd(@ForAll boolean quadratic) {
    Guess guess =
        Guess.none()
            .withPoint(new double[] {1.2, 0.8})
            .withDuals(new double[] {quadratic ? 0.5 : 1, 0});
    Finished finished = finish(edge(quadratic), guess);
    assertTrue(Set.of("(3/2, 1/2)", "(0, 2)").contains(finished.optimal().point().toString()));
    assertTrue(finished.pivots() <= 2);
    assertEquals(1, finished.statistics().count("exact_bases"));
  }

  @Property
  void numbersThatMeanNothingCostOnlyTime(@ForAll boolean quadratic) {
    for (double wild :
        new double[] {
          Double.NaN, Double.NEGATIVE_INFINITY, Double.MAX_VALUE, -1e200, Double.MIN_VALUE
        }) {
      double[] values = {wild, wild};
      Finished finished = finish(edge(quadratic), Guess.none().withPoint(values).withDuals(values));
      assertEquals(BigFraction.of(quadratic ? 3 : 4, 2), finished.optimal().objective());
    }
  }

  @Example
  void aGuessOfAnotherSizeIsRefused() {
    Guess guess = Guess.none().withDuals(new double[3]);
    assertEquals(
        "the guess has 3 duals for 2 rows",
        assertThrows(IllegalArgumentException.class, () -> finish(edge(false), guess))
            .getMessage());
  }

  /** The nearest point to a target just outside a corner, by less than doubles can see. */
  @Example
  void aTightEndBelowRoundingIsFoundByMagnifying() {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x").atMost(1);
    lp.minimize().plus(1, x, x).plus(Models.powerOfTen(-60).add(1).multiply(-2), x);
    Finished finished =
        finish(lp.build(), Guess.none().withBasis(List.of(Guess.Place.BASIC), List.of()));
    assertEquals(RationalVector.of(1), finished.optimal().point());
    assertEquals(1, finished.statistics().count("refinements"));
    assertEquals(0, finished.statistics().count("exact_pivots"));
  }
}
