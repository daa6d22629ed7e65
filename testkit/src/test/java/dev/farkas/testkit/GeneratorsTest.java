package dev.farkas.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Form;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.Outcome;
import dev.farkas.api.Row;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.numbers.fraction.BigFraction;

class GeneratorsTest {
  private static final SolveContext CONTEXT = SolveContext.builder().build();

  @Provide
  Arbitrary<Outcome> everyForm() {
    return Arbitraries.of(Form.class).flatMap(form -> Programs.upTo(6, 4).ofForm(form).any());
  }

  @Provide
  Arbitrary<Outcome> linear() {
    return Programs.upTo(7, 5).any();
  }

  @Provide
  Arbitrary<IntegerMatrix> solvable() {
    return Arbitraries.oneOf(Cones.upTo(10, 5).solvable(), Cones.upTo(10, 5).thin());
  }

  @Provide
  Arbitrary<IntegerMatrix> unsolvable() {
    return Cones.upTo(10, 5).unsolvable();
  }

  @Property(seed = "1", tries = 500)
  void knownAnswersAreProven(@ForAll("everyForm") Outcome known) {
    assertEquals(Optional.empty(), Verifier.objection(known.program(), known));
    assertTrue(known.program().rows().size() <= 6 && known.program().columns().size() <= 4);
  }

  @Property(seed = "2", tries = 1000)
  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  void programsHaveEveryFeature(@ForAll("linear") Outcome known) {
    LinearProgram program = known.program();
    List<Interval> sides = program.rows().stream().map(Row::sides).toList();
    covers("optimal", known instanceof Outcome.Optimal);
    covers("infeasible", known instanceof Outcome.Infeasible);
    covers("unbounded", known instanceof Outcome.Unbounded);
    covers("maximised", program.sense().sign() < 0);
    covers("no rows", sides.isEmpty());
    covers("no columns", program.columns().isEmpty());
    covers("equality", sides.stream().anyMatch(Interval::isPoint));
    covers("free row", sides.contains(Interval.FREE));
    covers("crossed", program.columns().stream().anyMatch(column -> column.bounds().isEmpty()));
    covers("huge", program.toString().length() > ChoiceSequence.HUGE_BITS);
    covers("line", known instanceof Outcome.Optimal && hasLine(program));
  }

  @Property(seed = "3", tries = 200)
  void solvableConesHaveADirection(@ForAll("solvable") IntegerMatrix matrix) {
    assertInstanceOf(OracleAnswer.Direction.class, Reference.oracle().decide(matrix, CONTEXT));
  }

  @Property(seed = "4", tries = 200)
  void unsolvableConesHaveNone(@ForAll("unsolvable") IntegerMatrix matrix) {
    assertInstanceOf(OracleAnswer.Multipliers.class, Reference.oracle().decide(matrix, CONTEXT));
  }

  private static void covers(String feature, boolean present) {
    Statistics.label(feature)
        .collect(present)
        .coverage(
            c ->
                c.check(true)
                    .count(
                        n -> {
                          assertTrue(n >= 5, feature + ": " + n);
                        }));
  }

  private static boolean hasLine(LinearProgram program) {
    int size = program.columns().size();
    if (size == 0 || program.rows().size() < size) {
      return false;
    }
    List<Halfspace> kernel = new ArrayList<>();
    for (Halfspace halfspace : Halfspace.of(program)) {
      kernel.add(new Halfspace(halfspace.normal, BigFraction.ZERO));
      kernel.add(kernel.get(kernel.size() - 1).opposite());
    }
    return new DenseTableau(kernel, FractionArrays.unit(size, 0), CONTEXT).status
        == DenseTableau.Status.DESCENT;
  }
}
