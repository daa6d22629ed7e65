package dev.farkas.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.IntegerStart;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.engine.Pipeline;
import dev.farkas.formats.Vipr;
import dev.farkas.formats.ViprRecorder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;

/**
 * Holds logical constraints and lazy rows against enumeration, through the default pipeline. It is
 * in the test kit's package for the generator, which is not published.
 */
class LogicPipelineTest {
  private static final int TRIES = Integer.getInteger("farkas.tries", 0);
  private static final long SEED = Long.getLong("farkas.seed", 1);
  private static final List<String> STATUSES = List.of("optimal", "infeasible", "unbounded");
  private static final Pipeline PIPELINE =
      Pipeline.builder().timeLimit(Duration.ofSeconds(30)).build();

  private final Set<String> seen = new TreeSet<>();

  /** Tries at least so many programs, and reports the smallest that fails. */
  private static void forAll(int least, boolean isLazy, ThrowingConsumer<LogicalProgram> property) {
    List<AssertionError> failures = new ArrayList<>();
    for (long seed : new SplittableRandom(SEED).longs(Math.max(least, TRIES)).toArray()) {
      LogicalProgram drawn = LogicalPrograms.draw(seed, isLazy, any -> true);
      try {
        property.accept(drawn);
      } catch (Throwable fault) {
        failures.add(new AssertionError("the seed " + seed + " gives\n" + drawn, fault));
      }
    }
    if (!failures.isEmpty()) {
      throw new AssertionError(
          failures.size() + " programs fail",
          Collections.min(failures, Comparator.comparing(each -> each.toString().length())));
    }
  }

  private static String status(IntegerOutcome outcome) {
    return Checks.verdict(outcome).replaceAll(" .*", "");
  }

  private static String form(IntegerProgram program) {
    return program.reformulation().program().hasLogic() ? "with no big M" : "as rows";
  }

  private void requireSeen(String what) {
    assertTrue(seen.contains(what), "no program has: " + what);
  }

  @Test
  void everyConstraintAgreesWithEnumerationOnEveryStatus() {
    forAll(
        1000,
        false,
        drawn -> {
          IntegerOutcome outcome = PIPELINE.solve(drawn.program()).outcome();
          drawn.requireRight(outcome);
          assertSame(drawn.program(), outcome.program());
          seen.add(status(outcome) + " " + form(drawn.program()));
          for (LogicalProgram.Kind kind : drawn.kinds()) {
            seen.add(kind + " " + status(outcome));
            seen.add(kind + " " + form(drawn.program()));
          }
        });
    for (String form : List.of("with no big M", "as rows")) {
      STATUSES.forEach(status -> requireSeen(status + " " + form));
      for (LogicalProgram.Kind kind : LogicalProgram.Kind.values()) {
        requireSeen(kind + " " + form);
        STATUSES.forEach(status -> requireSeen(kind + " " + status));
      }
    }
  }

  @Test
  void lazyRowsGiveTheAnswerOfStatedOnesAndAreListed() {
    forAll(
        400,
        true,
        drawn -> {
          IntegerOutcome outcome = PIPELINE.solve(drawn.program()).outcome();
          drawn.requireRight(outcome);
          drawn.requireRight(PIPELINE.solve(drawn.stated()).outcome());
          List<Row> listed = outcome.lazyRows();
          List<Row> rows = new ArrayList<>(drawn.program().relaxation().rows());
          rows.addAll(listed);
          assertEquals(rows, outcome.program().relaxation().rows());
          assertEquals(listed.size(), contents(listed).size());
          assertTrue(contents(drawn.hidden()).containsAll(contents(listed)));
          outcome.feasiblePoint().ifPresent(new IntegerProof(drawn.stated())::solution);
          if (!(outcome instanceof IntegerOutcome.Stopped)) {
            // The rows that are listed are all that the answer needs.
            IntegerProgram listedOnly = outcome.program().toBuilder().lazyRows(any -> {}).build();
            drawn.requireRight(PIPELINE.solve(listedOnly).outcome());
          }
          if (!listed.isEmpty()) {
            seen.add(status(outcome));
            seen.add(drawn.kinds().isEmpty() ? "no logic" : form(drawn.program()));
          }
        });
    List.of("optimal", "infeasible", "no logic", "as rows", "with no big M")
        .forEach(this::requireSeen);
  }

  private static Set<List<Object>> contents(List<Row> rows) {
    Set<List<Object>> contents = new HashSet<>();
    rows.forEach(row -> contents.add(List.of(row.coefficients(), row.sides())));
    return contents;
  }

  @Test
  void aRecordedProofHoldsForTheProgramOfItsOutcome() {
    forAll(100, false, this::checkRecording);
    forAll(150, true, this::checkRecording);
    List.of("optimal", "infeasible", "optimal lazily", "infeasible lazily", "no big M")
        .forEach(this::requireSeen);
  }

  private void checkRecording(LogicalProgram drawn) throws IOException {
    try (ViprRecorder recorder = ViprRecorder.open()) {
      IntegerOutcome outcome = PIPELINE.solve(drawn.program(), recorder).outcome();
      drawn.requireRight(outcome);
      if (outcome instanceof IntegerOutcome.Unbounded
          || outcome instanceof IntegerOutcome.Stopped) {
        return;
      }
      if (drawn.program().reformulation().program().hasLogic()) {
        assertTrue(recorder.obstacle(outcome).orElseThrow().contains("has no big M"));
        seen.add("no big M");
        return;
      }
      StringWriter text = new StringWriter();
      recorder.write(outcome, text);
      byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
      Vipr.Verdict verdict =
          Vipr.check(outcome.program(), new ByteArrayInputStream(bytes), "proof");
      assertEquals(Optional.empty(), verdict.objection());
      assertEquals(Checks.verdict(outcome), Checks.verdict(verdict.proven().orElseThrow()));
      seen.add(status(outcome) + (outcome.lazyRows().isEmpty() ? "" : " lazily"));
    }
  }

  @Test
  void aFeasibleStartIsTheAnswerWithNoTimeAndAnyOtherDoesNoHarm() {
    Pipeline hurried = PIPELINE.toBuilder().timeLimit(Duration.ZERO).build();
    for (boolean isLazy : List.of(false, true)) {
      forAll(
          120,
          isLazy,
          drawn -> {
            IntegerProgram program = drawn.program();
            IntegerOutcome earlier = PIPELINE.solve(drawn.stated()).outcome();
            if (earlier.feasiblePoint().isPresent()) {
              assertEquals(
                  earlier.feasiblePoint(),
                  hurried.solve(program, IntegerStart.from(earlier)).outcome().feasiblePoint());
              drawn.kinds().forEach(kind -> seen.add(kind.name()));
              IntegerStart guess = IntegerStart.builder().set("x0", 1).build();
              drawn.requireRight(PIPELINE.solve(program, guess).outcome());
            }
          });
    }
    assertEquals(LogicalProgram.Kind.values().length, seen.size());
  }

  @Test
  void interimOutcomesAreFeasibleInTheUsersOwnColumns() {
    for (boolean isLazy : List.of(false, true)) {
      forAll(
          100,
          isLazy,
          drawn -> {
            List<IntegerOutcome> heard = new ArrayList<>();
            PIPELINE.toBuilder().onInterim(heard::add).build().solve(drawn.program());
            for (IntegerOutcome interim : heard) {
              assertEquals(
                  drawn.program().relaxation().columns(), interim.program().relaxation().columns());
              for (RationalVector point : interim.feasiblePoint().stream().toList()) {
                new IntegerProof(drawn.stated()).solution(point);
                seen.add("a point");
              }
            }
          });
      assertFalse(seen.isEmpty());
      seen.clear();
    }
  }
}
