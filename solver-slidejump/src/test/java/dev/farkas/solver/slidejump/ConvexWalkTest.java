package dev.farkas.solver.slidejump;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Column;
import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Verifier;
import dev.farkas.oracle.chubanov.ChubanovOracle;
import dev.farkas.solver.slidejump.ConvexObjective.Minimum;
import dev.farkas.solver.slidejump.internal.SlideJumpSolver;
import dev.farkas.testkit.Programs;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;

/** The public walk, on objectives that are not quadratic. */
class ConvexWalkTest {
  /** The fourth power of the distance to a target. */
  private static class Quartic implements ConvexObjective {
    final RationalVector target;

    Quartic(RationalVector target) {
      this.target = target;
    }

    @Override
    public RationalVector gradient(RationalVector point) {
      RationalVector away = plus(point, BigFraction.of(-1), target);
      return plus(RationalVector.zeros(point.size()), dot(away, away).multiply(4), away);
    }

    @Override
    public Minimum minimumOn(Face face) {
      return new Minimum.At(face.nearestTo(target));
    }

    /** Overshoots the line's minimum, as the contract allows. */
    @Override
    public Optional<BigFraction> descentStep(RationalVector point, RationalVector direction) {
      BigFraction best =
          dot(plus(target, BigFraction.of(-1), point), direction).divide(dot(direction, direction));
      return Optional.of(best.multiply(BigFraction.of(3, 2)));
    }
  }

  /** With s the sum of the coordinates, max(0, s)³ / 3 + s: it has no lower bound. */
  private static final class Ramp implements ConvexObjective {
    @Override
    public RationalVector gradient(RationalVector point) {
      BigFraction sum = dot(point, ones(point));
      BigFraction slope = sum.signum() > 0 ? sum.pow(2).add(1) : BigFraction.ONE;
      return plus(RationalVector.zeros(point.size()), slope, ones(point));
    }

    @Override
    public Minimum minimumOn(Face face) {
      for (RationalVector direction : face.directions()) {
        BigFraction rate = dot(direction, ones(direction));
        if (rate.signum() != 0) {
          return new Minimum.Beyond(
              plus(RationalVector.zeros(direction.size()), rate.negate(), direction));
        }
      }
      return new Minimum.At(face.point());
    }

    @Override
    public Optional<BigFraction> descentStep(RationalVector point, RationalVector direction) {
      return Optional.empty();
    }

    private static RationalVector ones(RationalVector like) {
      return RationalVector.of(IntStream.range(0, like.size()).mapToLong(j -> 1).toArray());
    }
  }

  @Provide
  Arbitrary<LinearProgram> polyhedra() {
    return Programs.upTo(7, 4)
        .withoutHugeNumbers()
        .ofForm(Form.SYSTEM)
        .any()
        .map(known -> known.program().toBuilder().minimize().build());
  }

  @Property(seed = "61", tries = 100)
  void aQuarticDistanceIsLeastAtTheNearestPoint(
      @ForAll("polyhedra") LinearProgram polyhedron, @ForAll boolean steering, @ForAll byte shift) {
    long[] aim =
        IntStream.range(0, polyhedron.columns().size()).mapToLong(j -> shift % (j + 7)).toArray();
    var squared = polyhedron.toBuilder();
    for (Column column : polyhedron.columns()) {
      var x = squared.variableNamed(column.name());
      squared.objective().plus(1, x, x).plus(-2 * aim[column.index()], x);
    }
    Outcome expected = new SlideJumpSolver().solve(squared.build(), context(true));
    assertTrue(Verifier.accepts(expected.program(), expected));

    Outcome found =
        ConvexWalk.minimize(new Quartic(RationalVector.of(aim)), polyhedron, context(steering));

    assertEquals(expected.getClass(), found.getClass());
    if (expected instanceof Outcome.Optimal nearest) {
      assertEquals(nearest.point(), ((Outcome.Optimal) found).point());
    }
  }

  @Property(seed = "62", tries = 100)
  void anIncreasingFunctionOfASumIsLeastWhereTheSumIs(
      @ForAll("polyhedra") LinearProgram polyhedron, @ForAll boolean steering) {
    var linear = polyhedron.toBuilder();
    polyhedron.columns().forEach(c -> linear.objective().plus(1, linear.variableNamed(c.name())));
    Outcome expected = new SlideJumpSolver().solve(linear.build(), context(true));

    Outcome found = ConvexWalk.minimize(new Ramp(), polyhedron, context(steering));

    assertEquals(expected.getClass(), found.getClass());
    if (expected instanceof Outcome.Optimal best) {
      assertEquals(best.objective(), best.program().objectiveAt(((Outcome.Optimal) found).point()));
    }
  }

  @Example
  void steeringFinishesAnObjectiveOfTheUsersOwn() {
    SolveContext context = context(true);
    Outcome found = ConvexWalk.minimize(new Quartic(RationalVector.of(3, 2)), triangle(), context);

    Outcome.Optimal best = assertInstanceOf(Outcome.Optimal.class, found);
    assertEquals(RationalVector.of(2, 1), best.point());
    assertEquals(BigFraction.of(-8), best.dual("sum"));
    assertEquals(0, context.statistics().count("exact_moves"));
  }

  @Example
  void refusesToDropAnObjective() {
    var builder = triangle().toBuilder();
    LinearProgram program = builder.minimize(builder.variableNamed("x")).build();
    assertThrows(
        IllegalArgumentException.class,
        () -> ConvexWalk.minimize(new Ramp(), program, context(true)));
  }

  @Example
  void namesTheMethodThatBreaksItsContract() {
    ConvexObjective straying =
        new Quartic(RationalVector.of(3, 2)) {
          @Override
          public Minimum minimumOn(Face face) {
            return new Minimum.At(RationalVector.of(3, 2));
          }
        };
    ConvexObjective lazy =
        new Quartic(RationalVector.of(3, 2)) {
          @Override
          public Minimum minimumOn(Face face) {
            return new Minimum.At(face.point());
          }
        };
    for (boolean steering : List.of(true, false)) {
      assertEquals("the objective's minimumOn leaves the face", refusal(straying, steering));
      assertEquals(
          "the objective's minimumOn is not the least on its face", refusal(lazy, steering));
    }
  }

  private static String refusal(ConvexObjective objective, boolean steering) {
    return assertThrows(
            IllegalArgumentException.class,
            () -> ConvexWalk.minimize(objective, triangle(), context(steering)))
        .getMessage();
  }

  private static LinearProgram triangle() {
    var builder = LinearProgram.builder();
    var x = builder.variable("x").atLeast(0);
    var y = builder.variable("y").atLeast(0);
    builder.constraint("sum").plus(1, x).plus(1, y).atMost(3);
    return builder.build();
  }

  private static SolveContext context(boolean steering) {
    return SolveContext.builder().oracles(List.of(new ChubanovOracle())).steering(steering).build();
  }

  private static RationalVector plus(RationalVector a, BigFraction factor, RationalVector b) {
    return RationalVector.of(
        IntStream.range(0, a.size())
            .mapToObj(j -> a.get(j).add(factor.multiply(b.get(j))))
            .toList());
  }

  private static BigFraction dot(RationalVector a, RationalVector b) {
    return IntStream.range(0, a.size())
        .mapToObj(j -> a.get(j).multiply(b.get(j)))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }
}
