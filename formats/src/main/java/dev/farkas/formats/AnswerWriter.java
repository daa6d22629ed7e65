package dev.farkas.formats;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Statistics;
import dev.farkas.formats.command.OutputFile;
import dev.farkas.formats.command.Work;
import dev.farkas.formats.display.NumberText;
import dev.farkas.formats.internal.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Writes an outcome with its certificate as JSON, in the format {@code farkas-answer/1} that {@link
 * Answer} reads. Immutable.
 *
 * <pre>{@code
 * AnswerWriter.of(outcome).write(Path.of("answer.json"));
 * }</pre>
 */
public final class AnswerWriter {
  static final String FORMAT = "farkas-answer/1";

  private final Outcome outcome;
  private final @Nullable Work work;
  private final Map<String, Duration> stages;

  private final @Nullable BigFraction convexified;

  private AnswerWriter(
      Outcome outcome,
      @Nullable Work work,
      Map<String, Duration> stages,
      @Nullable BigFraction convexified) {
    this.convexified = convexified;
    this.outcome = outcome;
    this.work = work;
    this.stages = stages;
  }

  /** Returns a writer of this outcome, without statistics. */
  public static AnswerWriter of(Outcome outcome) {
    return new AnswerWriter(outcome, null, Map.of(), null);
  }

  /** Returns a writer that also says which plug-ins ran, what they did and how long it all took. */
  public AnswerWriter withStatistics(
      String solver, List<String> preprocessors, Statistics statistics, Duration elapsed) {
    return new AnswerWriter(
        outcome,
        new Work(solver, List.copyOf(preprocessors), statistics, elapsed),
        stages,
        convexified);
  }

  /** Returns a writer whose statistics have one more timed stage, such as {@code reading}. */
  public AnswerWriter withStage(String stage, Duration time) {
    Map<String, Duration> more = new TreeMap<>(stages);
    more.put(stage, time);
    return new AnswerWriter(outcome, work, more, convexified);
  }

  /** Returns a writer that records what {@link ModelReader#withConvexify} added to Q. */
  public AnswerWriter withConvexified(BigFraction shift) {
    return new AnswerWriter(outcome, work, stages, Objects.requireNonNull(shift, "shift"));
  }

  /** Writes a file in UTF-8, whole or not at all. */
  public void write(Path file) throws IOException {
    try (OutputFile output = OutputFile.open(file, List.of())) {
      write(output.writer());
      output.commit();
    }
  }

  /** Writes to a writer, flushes it and leaves it open. */
  public void write(Writer out) throws IOException {
    JsonWriter json = JsonWriter.indented(out);
    json.beginObject().key("format").value(FORMAT);
    json.key("status").value(Answer.status(outcome));
    if (convexified != null) {
      json.key(Answer.CONVEXIFIED).value(NumberText.of(convexified).exact());
    }
    if (outcome instanceof Outcome.Optimal optimal) {
      json.key("objective").value(NumberText.objective(optimal.program(), optimal.point()).exact());
      byColumn(json, "primal", optimal.point());
      byRow(json, "dual", optimal.duals());
    } else if (outcome instanceof Outcome.Infeasible infeasible) {
      byRow(json, "farkas", infeasible.farkas());
    } else if (outcome instanceof Outcome.Unbounded unbounded) {
      byColumn(json, "primal", unbounded.point());
      byColumn(json, "ray", unbounded.ray());
    } else {
      stopped(json, (Outcome.Stopped) outcome);
    }
    if (work != null) {
      work.write(json, stages);
    }
    json.endObject();
    out.flush();
  }

  private void stopped(JsonWriter json, Outcome.Stopped stopped) throws IOException {
    json.key("reason").value(stopped.reason().name().toLowerCase(Locale.ROOT));
    json.key("message").value(stopped.message());
    if (stopped.point().isPresent()) {
      RationalVector point = stopped.point().get();
      json.key("objective").value(NumberText.objective(stopped.program(), point).exact());
      byColumn(json, "primal", point);
    }
  }

  private void byColumn(JsonWriter json, String key, RationalVector values) throws IOException {
    LinearProgram program = outcome.program();
    vector(json, key, values, j -> program.columns().get(j).name());
  }

  private void byRow(JsonWriter json, String key, RationalVector values) throws IOException {
    LinearProgram program = outcome.program();
    vector(json, key, values, i -> program.rows().get(i).name());
  }

  private static void vector(
      JsonWriter json, String key, RationalVector values, IntFunction<String> names)
      throws IOException {
    json.key(key).beginObject();
    List<String> texts = NumberText.exact(values);
    for (int k = 0; k < values.size(); k++) {
      if (values.signum(k) != 0) {
        json.key(names.apply(k)).value(texts.get(k));
      }
    }
    json.endObject();
  }
}
