package dev.farkas.walk.internal.exact;

import static dev.farkas.walk.internal.Fixtures.NO_CHECKPOINT;
import static dev.farkas.walk.internal.Fixtures.assertProves;
import static dev.farkas.walk.internal.Fixtures.context;
import static dev.farkas.walk.internal.Fixtures.over;
import static dev.farkas.walk.internal.Fixtures.polygon;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.testkit.Programs;
import dev.farkas.testkit.Reference;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PhaseOneTest {
  @Provide
  Arbitrary<Outcome> programs() {
    Programs programs = Programs.upTo(5, 3);
    return Arbitraries.oneOf(List.of(programs.optimal(), programs.infeasible()));
  }

  @Property(tries = 80, seed = "1")
  void startsFeasibleAndEndsWithAPointOrAFarkasProof(
      @ForAll("programs") Outcome known, @ForAll long seed) {
    LinearProgram program = known.program();
    RationalVector guess =
        over(3, new Random(seed).longs(program.columns().size(), -20, 21).toArray());
    PhaseOne phaseOne = new PhaseOne(program, guess, NO_CHECKPOINT);
    assertTrue(isFeasible(phaseOne.program(), phaseOne.start()));
    Outcome search = Reference.solver().solve(phaseOne.program(), context().build());
    Optional<RationalVector> point = phaseOne.feasiblePoint(search);
    assertEquals(known instanceof Outcome.Optimal, point.isPresent());
    point.ifPresentOrElse(
        x -> assertTrue(isFeasible(program, x)),
        () -> assertProves(known, phaseOne.failure(search)));
  }

  private static boolean isFeasible(LinearProgram program, RationalVector point) {
    return new Position(new Polyhedron(program), point, NO_CHECKPOINT).isFeasible();
  }

  @Example
  void onlyTheEntriesBeyondTheirBoundsMove() {
    assertEquals(over(2, 0, 7), PhaseOne.withinBounds(polygon(), over(2, -1, 7)));
  }

  @Example
  void theLiftedProgramWeighsTAndHoldsRowsWithoutWeight() {
    LinearProgram lifted =
        PhaseOne.lifted(
            new Polyhedron(polygon()),
            IntStream.of(3, 0),
            i -> Ratio.of(BigInteger.valueOf(i)),
            NO_CHECKPOINT);
    assertEquals(List.of("y", "sum"), lifted.rows().stream().map(Row::name).toList());
    assertTrue(isFeasible(lifted, RationalVector.of(7, -3, 1)));
    assertFalse(isFeasible(lifted, RationalVector.of(8, -4, 1)), "y + 3t ≥ 0");
    assertFalse(isFeasible(lifted, RationalVector.of(6, -3, 1)), "x + y = 4");
  }
}
