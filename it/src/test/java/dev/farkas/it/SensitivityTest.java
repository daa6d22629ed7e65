package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.farkas.api.Bounded;
import dev.farkas.api.Column;
import dev.farkas.api.Guess;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.api.Sensitivity;
import dev.farkas.api.Variable;
import dev.farkas.engine.ConfigurationException;
import dev.farkas.engine.Farkas;
import dev.farkas.engine.Pipeline;
import dev.farkas.testkit.Programs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;

/** Ranges against solving again at and just past each end. */
class SensitivityTest {
  private static final BigFraction HAIR = BigFraction.of(BigInteger.ONE, BigInteger.TEN.pow(30));
  private static final BigFraction FAR = BigFraction.of(BigInteger.TEN.pow(30));

  @Provide
  Arbitrary<Outcome> optima() {
    Programs programs = Programs.upTo(6, 5);
    return Arbitraries.oneOf(List.of(programs.optimal(), programs.degenerate()));
  }

  @Property(seed = "1", tries = 150)
  void withinItsRangesTheBasisStaysOptimalAndPastThemItDoesNot(@ForAll("optima") Outcome known) {
    check(Farkas.sensitivity((Outcome.Optimal) known), false);
  }

  /** With one optimal basis, leaving it means that the old point or duals are no longer optimal. */
  @Property(seed = "2", tries = 5)
  void pastARangeOfAUniqueOptimumTheAnswerChanges(@ForAll long seed) {
    check(Farkas.sensitivity((Outcome.Optimal) Farkas.solve(Answers.packing(8, seed))), true);
  }

  @Example
  void aQuadraticObjectiveIsRefused() {
    ProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x");
    Outcome.Optimal best = (Outcome.Optimal) Farkas.solve(lp.minimize().plus(1, x, x).build());
    assertThrows(ConfigurationException.class, () -> Farkas.sensitivity(best));
  }

  private static void check(Sensitivity ranges, boolean unique) {
    Outcome.Optimal best = ranges.optimum();
    LinearProgram program = best.program();
    for (Column column : program.columns()) {
      probe(
          ranges.costRange(column.name()),
          (cost, inside) -> {
            ProgramBuilder lp = program.toBuilder();
            LinearProgram changed =
                lp.objective().set(cost, lp.variableNamed(column.name())).build();
            assertEquals(inside, isOptimal(ranges, changed), column + " at " + cost);
            if (inside || unique) {
              assertEquals(
                  inside,
                  Answers.verdict(Farkas.solve(changed))
                      .equals(changed.objectiveAt(best.point()).toString()));
            }
          });
    }
    for (Row row : program.rows()) {
      Interval sides = row.sides();
      if (sides.equals(Interval.FREE)) {
        assertEquals(Interval.FREE, ranges.sideRange(row.name()));
        continue;
      }
      boolean lower = movesLower(ranges, row);
      BigFraction old = (lower ? sides.lower() : sides.upper()).orElseThrow();
      probe(
          ranges.sideRange(row.name()),
          (side, inside) -> {
            ProgramBuilder lp = program.toBuilder();
            lp.constraintNamed(row.name())
                .within(
                    new Interval(
                        lower || sides.isPoint() ? Optional.of(side) : sides.lower(),
                        !lower || sides.isPoint() ? Optional.of(side) : sides.upper()));
            assertEquals(inside, isOptimal(ranges, lp.build()), row + " at " + side);
            BigFraction predicted =
                best.objective().add(best.dual(row.name()).multiply(side.subtract(old)));
            if (inside || unique) {
              assertEquals(
                  inside,
                  Farkas.solve(lp.build()) instanceof Outcome.Optimal again
                      && again.objective().equals(predicted));
            }
          });
    }
  }

  private static boolean movesLower(Sensitivity ranges, Row row) {
    Guess.Place place = ranges.rowPlaces().get(row.index());
    if (place != Guess.Place.BASIC) {
      return place == Guess.Place.AT_LOWER;
    }
    BigFraction activity = ranges.optimum().activity(row.name());
    BigFraction slack = ranges.optimum().slack(row.name()).orElseThrow();
    return !row.sides().upper().equals(Optional.of(activity.add(slack)));
  }

  private static void probe(Interval range, BiConsumer<BigFraction, Boolean> test) {
    test.accept(range.lower().orElse(FAR.negate()), true);
    test.accept(range.upper().orElse(FAR), true);
    range.lower().ifPresent(end -> test.accept(end.subtract(HAIR), false));
    range.upper().ifPresent(end -> test.accept(end.add(HAIR), false));
  }

  /** Has another solver solve the basis's equations, and looks at the signs. */
  private static boolean isOptimal(Sensitivity basis, LinearProgram program) {
    List<Guess.Place> places =
        Stream.concat(basis.columnPlaces().stream(), basis.rowPlaces().stream()).toList();
    ProgramBuilder system = program.toBuilder();
    List<Bounded<?>> lines = new ArrayList<>();
    program.columns().forEach(column -> lines.add(system.variableNamed(column.name())));
    program.rows().forEach(row -> lines.add(system.constraintNamed(row.name())));
    List<Interval> ends = lines.stream().map(Bounded::interval).toList();
    for (int k = 0; k < lines.size(); k++) {
      Optional<BigFraction> end =
          places.get(k) == Guess.Place.AT_UPPER ? ends.get(k).upper() : ends.get(k).lower();
      lines
          .get(k)
          .within(
              places.get(k) == Guess.Place.BASIC
                  ? Interval.FREE
                  : Interval.exactly(end.orElse(BigFraction.ZERO)));
    }
    Outcome.Optimal solved =
        (Outcome.Optimal)
            Pipeline.builder().solver("tableau").build().solve(system.build()).outcome();
    RationalVector reduced = solved.reducedCosts();
    for (int k = 0; k < lines.size(); k++) {
      int lean =
          program.sense().sign()
              * (k < reduced.size()
                  ? reduced.signum(k)
                  : solved.duals().signum(k - reduced.size()));
      boolean allowed =
          ends.get(k).isPoint()
              || (!ends.get(k).equals(Interval.FREE)
                  && (lean > 0) == (places.get(k) == Guess.Place.AT_LOWER));
      if (lean != 0 && !allowed) {
        return false;
      }
    }
    return program.violationsAt(solved.point()).isEmpty();
  }
}
