package dev.farkas.formats;

import dev.farkas.api.Bound;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.StopReason;
import dev.farkas.api.Verifier;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.JsonFile;
import dev.farkas.formats.internal.NamedVectors;
import dev.farkas.formats.internal.text.Input;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What an answer file ({@code farkas-answer/1}) claims about a program. The file is not trusted:
 * nothing in it is known to be true until {@link #objection()} comes back empty.
 *
 * <pre>{@code
 * Answer answer = Answer.read(program, Path.of("answer.json"));
 * boolean holds = answer.objection().isEmpty();
 * }</pre>
 */
public final class Answer {
  static final String CONVEXIFIED = "convexified";

  private static final Set<String> KEYS =
      Set.of(
          "format",
          "status",
          "objective",
          "primal",
          "dual",
          "farkas",
          "ray",
          "reason",
          "message",
          "bound",
          "reduced_costs",
          "activities",
          CONVEXIFIED);

  private final Outcome outcome;
  private final @Nullable NumberText objective;
  private final @Nullable String mismatch;

  private final @Nullable NumberText convexified;

  /** Checks what the file derives from its certificate, once that holds. */
  private final Supplier<Optional<String>> derived;

  private Answer(
      Outcome outcome,
      @Nullable NumberText objective,
      @Nullable NumberText convexified,
      Supplier<Optional<String>> derived,
      @Nullable String mismatch) {
    this.derived = derived;
    this.convexified = convexified;
    this.outcome = outcome;
    this.objective = objective;
    this.mismatch = mismatch;
  }

  /**
   * Reads a file.
   *
   * @throws ModelFormatException if it is no answer file; a false answer is read without complaint
   * @throws IOException if it cannot be read
   */
  public static Answer read(LinearProgram program, Path file) throws IOException {
    try (InputStream stream = Input.open(file)) {
      return read(program, stream, file.toString());
    }
  }

  /** Reads a stream to its end and leaves it open. Messages call it {@code name}. */
  public static Answer read(LinearProgram program, InputStream stream, String name)
      throws IOException {
    return new Decoder(program, JsonFile.read(stream, name, KEYS)).answer();
  }

  /** Returns the outcome claimed, without any entry whose name the program lacks. */
  public Outcome outcome() {
    return outcome;
  }

  /** Returns the objective claimed, as an integer or {@code p/q} in lowest terms. */
  public Optional<String> claimedObjective() {
    return Optional.ofNullable(objective).map(NumberText::exact);
  }

  /**
   * Returns the multiple of the identity that is said to have been added to Q, in the same form.
   * The certificate is checked against the program as it was given, whatever this says.
   */
  public Optional<String> claimedShift() {
    return Optional.ofNullable(convexified).map(NumberText::exact);
  }

  /**
   * Checks the names, the certificate, the claimed objective, and any bound, reduced costs and
   * activities, and returns the first thing wrong. A stopped answer claims no more than its point
   * and bound, so its passing proves no status.
   */
  public Optional<String> objection() {
    if (mismatch != null) {
      return Optional.of(mismatch);
    }
    return Verifier.objection(outcome.program(), outcome)
        .map(Text::printable)
        .or(this::wrongObjective)
        .or(derived);
  }

  private Optional<String> wrongObjective() {
    if (objective == null) {
      return outcome instanceof Outcome.Optimal
          ? Optional.of("the answer states no objective")
          : Optional.empty();
    }
    Optional<RationalVector> point = Optional.empty();
    if (outcome instanceof Outcome.Optimal optimal) {
      point = Optional.of(optimal.point());
    } else if (outcome instanceof Outcome.Stopped stopped) {
      point = stopped.point();
    }
    if (point.isEmpty()) {
      return Optional.of("the answer states an objective, but proves none");
    }
    return NamedVectors.wrongObjective(objective, outcome.program(), point.get());
  }

  /** Matches a file's names with a program's. */
  private static final class Decoder {
    private final LinearProgram program;
    private final JsonFile file;
    private final NamedVectors vectors;

    Decoder(LinearProgram program, JsonFile file) {
      this.program = program;
      this.file = file;
      vectors = new NamedVectors(program, file);
    }

    Answer answer() throws ModelFormatException {
      String format = file.has("format") ? file.string("format") : AnswerWriter.FORMAT;
      if (!format.equals(AnswerWriter.FORMAT)) {
        throw file.fault(
            "format",
            "the format is " + Text.quoted(format) + "; this release reads " + AnswerWriter.FORMAT);
      }
      Outcome outcome = outcome(file.string("status"));
      return new Answer(
          outcome,
          file.has("objective") ? file.number("objective") : null,
          file.has(CONVEXIFIED) ? file.number(CONVEXIFIED) : null,
          derived(outcome),
          vectors.mismatch().orElse(null));
    }

    private Supplier<Optional<String>> derived(Outcome outcome) throws ModelFormatException {
      if (outcome instanceof Outcome.Stopped && file.has("bound")) {
        NumberText claimed = file.number("bound");
        RationalVector duals = vector("dual");
        return () ->
            Bound.provenBy(program, duals, () -> {})
                    .filter(bound -> NumberText.of(bound.value()).equals(claimed))
                    .isPresent()
                ? Optional.empty()
                : Optional.of("the duals do not prove the bound " + claimed);
      }
      if (outcome instanceof Outcome.Optimal optimal
          && (file.has("reduced_costs") || file.has("activities"))) {
        RationalVector costs = vector("reduced_costs");
        RationalVector activities = vector("activities");
        return () ->
            costs.equals(optimal.reducedCosts()) && activities.equals(optimal.activities())
                ? Optional.empty()
                : Optional.of(
                    "the reduced costs or activities are not those of the point and duals");
      }
      return Optional::empty;
    }

    private Outcome outcome(String status) throws ModelFormatException {
      return switch (status) {
        case "optimal" -> new Outcome.Optimal(program, vector("primal"), vector("dual"));
        case "infeasible" -> new Outcome.Infeasible(program, vector("farkas"));
        case "unbounded" -> new Outcome.Unbounded(program, vector("primal"), vector("ray"));
        case "stopped" ->
            new Outcome.Stopped(
                program,
                reason(file.string("reason")),
                file.string(file.has("message") ? "message" : "reason"),
                file.has("primal") ? Optional.of(vector("primal")) : Optional.empty());
        default -> throw vectors.unknownStatus(status);
      };
    }

    /** A later release may know more reasons. */
    private static StopReason reason(String word) {
      return Arrays.stream(StopReason.values())
          .filter(reason -> reason.name().equalsIgnoreCase(word))
          .findFirst()
          .orElse(StopReason.STALLED);
    }

    private RationalVector vector(String key) throws ModelFormatException {
      return vectors.vector(key);
    }
  }
}
