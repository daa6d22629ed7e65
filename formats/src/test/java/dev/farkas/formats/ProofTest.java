package dev.farkas.formats;

import static dev.farkas.formats.Sample.contains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.SparseVector;
import dev.farkas.formats.ViprChecker.Constraint;
import dev.farkas.formats.display.Text;
import dev.farkas.testkit.Programs;
import dev.farkas.testkit.Reference;
import java.io.IOException;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Proofs for other checkers, and for people. */
class ProofTest {
  private static String vipr(Outcome outcome) throws IOException {
    StringWriter out = new StringWriter();
    Vipr.write(outcome, out);
    return out.toString();
  }

  private static Outcome stored(String status) throws IOException {
    return AnswerTest.read(AnswerTest.program(status), AnswerTest.stored(status)).outcome();
  }

  @Provide
  Arbitrary<Outcome> provable() {
    return Programs.upTo(6, 5).any().filter(outcome -> !(outcome instanceof Outcome.Unbounded));
  }

  @Property(seed = "1", tries = 300)
  void viprProvesTheAnswerOfTheSameProgram(@ForAll("provable") Outcome outcome) throws IOException {
    LinearProgram program = outcome.program();
    ViprChecker checked = new ViprChecker(vipr(outcome));
    assertEquals(
        outcome instanceof Outcome.Optimal optimal
            ? optimal.objective().subtract(program.constant())
            : null,
        checked.optimum);
    assertEquals(terms(program.cost()), checked.objective);

    Set<Constraint> expected = new HashSet<>();
    program.rows().forEach(row -> add(expected, terms(row.coefficients()), row.sides(), true));
    program
        .columns()
        .forEach(x -> add(expected, Map.of(x.index(), BigFraction.ONE), x.bounds(), false));
    assertEquals(
        expected.isEmpty() ? Set.of(new Constraint(1, BigFraction.ZERO, Map.of())) : expected,
        Set.copyOf(checked.constraints));
  }

  private static void add(
      Set<Constraint> all, Map<Integer, BigFraction> terms, Interval ends, boolean isRow) {
    boolean isEquality = isRow && ends.isPoint();
    ends.lower().ifPresent(side -> all.add(new Constraint(isEquality ? 0 : 1, side, terms)));
    ends.upper().ifPresent(side -> all.add(new Constraint(isEquality ? 0 : -1, side, terms)));
  }

  private static Map<Integer, BigFraction> terms(SparseVector vector) {
    Map<Integer, BigFraction> terms = new HashMap<>();
    for (int k = 0; k < vector.nonzeros(); k++) {
      terms.put(vector.index(k), vector.value(k));
    }
    return terms;
  }

  @ParameterizedTest
  @CsvSource({"3 2/15, 3 1/15", "0 8/5, 0 9/5", "wood L 4, wood G 4", "L 36/5, L 72/10"})
  void theCheckerNoticesAFalseProof(String from, String to) throws IOException {
    String proof = vipr(stored("optimal"));
    assertEquals(BigFraction.of(36, 5), new ViprChecker(proof).optimum);
    assertNotEquals(proof, proof.replace(from, to));
    assertThrows(AssertionError.class, () -> new ViprChecker(proof.replace(from, to)));
  }

  @Test
  void eachNameIsOneWord() throws IOException {
    LinearProgram program = RoundTripTest.named(RoundTripTest.AWKWARD);
    int size = program.columns().size();
    String proof = vipr(new Outcome.Optimal(program, all(size, 2), all(size, 1)));
    assertEquals(size, Set.copyOf(new ViprChecker(proof).variables).size());
    assertTrue(proof.codePoints().allMatch(c -> c == '\n' || Text.isVisible(c)));
  }

  private static RationalVector all(int size, long value) {
    return RationalVector.of(LongStream.generate(() -> value).limit(size).toArray());
  }

  @Test
  void whatViprCannotProveIsSaid() throws IOException {
    contains(Vipr.obstacle(stored("unbounded")), "unboundedness");
    contains(Vipr.obstacle(stored("stopped")), "stopped");
    LinearProgram quadratic = Sample.read(Sample.resource("free.qps"));
    Outcome outcome = Reference.solver().solve(quadratic, SolveContext.builder().build());
    contains(assertThrows(IllegalArgumentException.class, () -> vipr(outcome)), "quadratic");
  }
}
