package dev.farkas.walk.internal.reformulate;

import static dev.farkas.walk.internal.Fixtures.assertProves;
import static dev.farkas.walk.internal.Fixtures.context;
import static dev.farkas.walk.internal.Fixtures.inequalities;
import static dev.farkas.walk.internal.Fixtures.polygon;
import static dev.farkas.walk.internal.Fixtures.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.farkas.api.Column;
import dev.farkas.api.Form;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.api.SolveContext;
import dev.farkas.api.SparseVector;
import dev.farkas.api.StopReason;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.testkit.Programs;
import dev.farkas.testkit.Reference;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;

/** Each reformulation in front of the test kit's reference solver. */
class ReformulationTest {
  private final List<LinearProgram> derived = new ArrayList<>();

  private Outcome next(LinearProgram program, SolveContext context) {
    derived.add(program);
    program.columns().forEach(column -> assertEquals(Interval.FREE, column.bounds()));
    program.rows().forEach(row -> assertEquals(Optional.empty(), row.sides().upper()));
    return Reference.solver().solve(program, context);
  }

  @Provide
  Arbitrary<Outcome> programs() {
    return Programs.upTo(4, 3).withoutHugeNumbers().any();
  }

  @Provide
  Arbitrary<Outcome> systems() {
    return Programs.upTo(4, 3).withoutHugeNumbers().ofForm(Form.SYSTEM).any();
  }

  @Property(tries = 120, seed = "1")
  void thePrimalDualSystemMapsEveryCertificateBack(@ForAll("programs") Outcome known) {
    derived.clear();
    assertProves(known, PrimalDualSystem.solve(known.program(), this::next, context().build()));
    derived.forEach(program -> assertEquals(Form.SYSTEM, program.form()));
  }

  @Example
  void standardFormGetsTheTextbookSystem() {
    PrimalDualSystem.solve(polygon(), this::next, context().build());
    assertEquals(
        List.of("x", "y", "sum.upper.dual", "steep.upper.dual"),
        derived.get(0).columns().stream().map(Column::name).toList());
    assertEquals(4 + 4 + 1, derived.get(0).rows().size(), "primal, dual and gap");
  }

  @Property(tries = 60, seed = "2")
  void liftingMapsPointsAndFarkasProofsBack(@ForAll("systems") Outcome known) {
    assertProves(known, LiftedProgram.solve(known.program(), this::next, context().build()));
  }

  @Property(tries = 60, seed = "3")
  void normalizingDoesSoOnRowsOfLengthOne(@ForAll("systems") Outcome known) {
    derived.clear();
    assertProves(known, NormalizedProgram.solve(known.program(), this::next, context().build()));
    for (Row row : derived.get(0).rows()) {
      SparseVector terms = row.coefficients();
      BigInteger[] entries = IntegerRow.numerators(terms).values();
      assertEquals(terms.denominator().pow(2), BigMath.dot(entries, entries));
      assertEquals(BigFraction.of(3, 5), terms.value(terms.nonzeros() - 1));
    }
  }

  @Example
  void aStopSolvesTheSystemOnlyIfItsViolationIsZero() {
    LinearProgram system = inequalities(row(0), row(1, 2));
    assertEquals(Optional.of(RationalVector.of(3)), stoppedAt(system, 3, 0).feasiblePoint());
    assertEquals(
        Optional.empty(), assertInstanceOf(Outcome.Stopped.class, stoppedAt(system, 1, 1)).point());
  }

  private static Outcome stoppedAt(LinearProgram system, long... point) {
    return LiftedProgram.solve(
        system,
        (lifted, inner) ->
            new Outcome.Stopped(
                lifted, StopReason.STALLED, "stalled", Optional.of(RationalVector.of(point))),
        context().build());
  }

  @Example
  void aTakenNameGetsAPrime() {
    ProgramBuilder lp = LinearProgram.builder();
    lp.variable("t").atLeast(1);
    LiftedProgram.solve(lp.build(), this::next, context().build());
    assertEquals(List.of("t", "t'"), derived.get(0).columns().stream().map(Column::name).toList());
    assertEquals(
        List.of("t.lower", "t.lower'"), derived.get(0).rows().stream().map(Row::name).toList());
  }

  @Example
  void aViolationProgramRefusesAnObjective() {
    assertThrows(
        IllegalArgumentException.class, () -> new ViolationProgram(polygon(), context().build()));
  }
}
