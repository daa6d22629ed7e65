package dev.farkas.formats;

import static dev.farkas.formats.Sample.contains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Bound;
import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import dev.farkas.api.StopReason;
import dev.farkas.formats.display.AnswerStatus;
import dev.farkas.formats.display.Text;
import dev.farkas.testkit.Programs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files in answer-1 stand for those that users keep: never change them to suit a release. */
class AnswerTest {
  static LinearProgram program(String status) throws IOException {
    return Sample.read(
        Sample.resource("answer-1/" + (status.equals("stopped") ? "optimal" : status) + ".lp"));
  }

  static String stored(String status) {
    return Sample.text("answer-1/" + status + ".json");
  }

  static Answer read(LinearProgram program, String json) throws IOException {
    return Answer.read(program, Sample.stream(json), "in");
  }

  private static String json(AnswerWriter writer) throws IOException {
    StringWriter out = new StringWriter();
    writer.write(out);
    return out.toString();
  }

  @ParameterizedTest
  @CsvSource({"optimal, 41/5", "infeasible,", "unbounded,", "stopped, 5"})
  void storedAnswersOpenAndHold(String status, String objective) throws IOException {
    Answer answer = read(program(status), stored(status));
    assertEquals(Optional.empty(), answer.objection());
    assertEquals(status, AnswerStatus.of(answer.outcome()));
    assertEquals(Optional.ofNullable(objective), answer.claimedObjective());
  }

  @ParameterizedTest
  @ValueSource(strings = {"infeasible", "unbounded", "stopped"})
  void theyAreStillWrittenAlike(String status) throws IOException {
    assertEquals(
        stored(status), json(AnswerWriter.of(read(program(status), stored(status)).outcome())));
  }

  @Test
  void statisticsKeepTheirKeys() throws IOException {
    SolveContext context = SolveContext.builder().build();
    context.count(Statistics.SLIDES, 4);
    context.count("refinements", 1);
    context.credit("simplex");
    AnswerWriter writer =
        AnswerWriter.of(read(program("optimal"), stored("optimal")).outcome())
            .withStatistics(
                "slidejump", List.of("presolve"), context.statistics(), Duration.ofMillis(20))
            .withStage("reading", Duration.ofNanos(1500));
    assertEquals(stored("optimal"), json(writer));
  }

  @Provide
  Arbitrary<Outcome> outcomes() {
    Programs programs = Programs.upTo(6, 5);
    return Arbitraries.oneOf(programs.any(), programs.ofForm(Form.QUADRATIC).any());
  }

  @Property(seed = "1", tries = 200)
  void readingWhatWasWrittenGivesTheSameOutcome(@ForAll("outcomes") Outcome outcome)
      throws IOException {
    Answer answer = read(outcome.program(), json(AnswerWriter.of(outcome)));
    assertEquals(outcome, answer.outcome());
    assertEquals(Optional.empty(), answer.objection());
    if (outcome instanceof Outcome.Optimal optimal) {
      assertEquals(
          Optional.of(optimal.objective().toString().replace(" ", "")), answer.claimedObjective());
    }
  }

  @Test
  void namesStayText() throws IOException {
    LinearProgram program = RoundTripTest.named(RoundTripTest.AWKWARD);
    RationalVector point =
        RationalVector.of(LongStream.rangeClosed(1, program.columns().size()).toArray());
    Outcome outcome =
        new Outcome.Stopped(program, StopReason.CANCELLED, "\"\n", Optional.of(point));
    String json = json(AnswerWriter.of(outcome));
    assertEquals(outcome, read(program, json).outcome());
    assertTrue(json.codePoints().allMatch(c -> c == '\n' || Text.isVisible(c)));
  }

  @Test
  void otherSpellingsAndLaterKeysAreTaken() throws IOException {
    String json =
        stored("optimal")
            .replace("\"8/5\"", "\"1.6\"")
            .replace("\"41/5\"", "\"82/10\", \"later\": [{\"x\": 1}, null]");
    Answer answer =
        Answer.read(program("optimal"), new ByteArrayInputStream(json.getBytes("UTF-16")), "in");
    assertEquals(Optional.empty(), answer.objection());
    assertEquals(Optional.of("41/5"), answer.claimedObjective());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          optimal    | "41/5"         | "8"              | stated as 8
          optimal    | "objective"    | "value"          | states no objective
          optimal    | "6/5"          | "7/5"            | wood
          optimal    | "dual"         | "duals"          | no 'dual'
          optimal    | "wood"         | "oak"            | 'oak', which the model lacks
          optimal    | "x": "8/5"     | "x": "7/5"       | ''
          optimal    | "2/15"         | "-2/15"          | time
          optimal    | "optimal"      | "infeasible"     | no 'farkas'
          infeasible | "-1"           | "1"              | high
          infeasible | "farkas"       | "objective": "0", "farkas" | proves none
          unbounded  | "y": "2"       | "y": "-2"        | ray
          stopped    | "x": "2"       | "x": "3"         | ''
          """)
  void aFalseAnswerIsRejected(String status, String from, String to, String why)
      throws IOException {
    String json = stored(status).replace(from, to);
    assertNotEquals(stored(status), json);
    contains(read(program(status), json).objection().orElseThrow(), why);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          answer/1    | answer/2             | 2 | this release reads farkas-answer/1
          "optimal"   | "best"               | 3 | the status is 'best'
          "6/5"       | 1.6                  | 7 | must be a string
          "6/5"       | "8/0"                | 5 | not a positive integer
          "6/5"       | "8/-5"               | 5 | not a positive integer
          "6/5"       | "inf"                | 5 | not an exact number
          "6/5"       | "6/5", "y": "0"      | 7 | Duplicate
          "status"    | "status": "stopped", "status" | 3 | Duplicate
          "primal": { | "primal": "", "p": { | 5 | must be an object
          """)
  void aMalformedAnswerIsRefused(String from, String to, long line, String why) {
    Sample.refusal(() -> read(program("optimal"), stored("optimal").replace(from, to)), line, why);
  }

  @Test
  void anAnswerIsOneWholeObject() {
    Sample.refusal(() -> read(program("optimal"), "{\"status\": "), 1, "cut short");
    Sample.refusal(() -> read(program("optimal"), "[]"), 1, "one JSON object");
    Sample.refusal(() -> read(program("optimal"), "{} {}"), 1, "more text");
  }

  @Test
  void aStoppedAnswersBoundIsChecked() throws IOException {
    LinearProgram program = SolutionTest.program();
    Outcome stopped = new Outcome.Stopped(program, StopReason.TIME_LIMIT, "late", Optional.empty());
    StringWriter text = new StringWriter();
    AnswerWriter.of(stopped)
        .withBound(Bound.provenBy(program, RationalVector.of(7, 0), () -> {}).orElseThrow())
        .write(text);
    assertTrue(text.toString().contains("\"bound\": \"88\""), text.toString());
    assertEquals(Optional.empty(), read(program, text.toString()).objection());
    assertEquals(
        Optional.of("the duals do not prove the bound 84"),
        read(program, text.toString().replace("88", "84")).objection());
  }
}
