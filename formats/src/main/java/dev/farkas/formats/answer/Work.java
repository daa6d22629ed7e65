package dev.farkas.formats.answer;

import dev.farkas.api.Statistics;
import dev.farkas.formats.internal.json.JsonWriter;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Which plug-ins ran, what they did and how long it all took.
 *
 * @param stages the timed stages outside the solve, such as {@code reading}
 */
public record Work(
    String solver,
    List<String> preprocessors,
    Statistics statistics,
    Map<String, Duration> stages,
    Duration elapsed) {
  private static final List<String> MAIN_COUNTERS =
      List.of(Statistics.SLIDES, Statistics.JUMPS, Statistics.PIVOTS);

  /** Returns this work with other stages outside the solve. */
  public Work withStages(Map<String, Duration> others) {
    return new Work(solver, preprocessors, statistics, others, elapsed);
  }

  /** Writes an answer file's {@code statistics}. */
  void write(JsonWriter json) throws IOException {
    json.key("statistics").beginObject().key("solver").value(solver);
    json.key("preprocessors").strings(preprocessors);
    json.key("helpers").strings(statistics.helpers());
    Map<String, Long> others = new TreeMap<>(statistics.counts());
    for (String counter : MAIN_COUNTERS) {
      json.key(counter).value(statistics.count(counter));
      others.remove(counter);
    }
    json.key("oracle_calls").counts(statistics.oracleCalls());
    json.key("counts").counts(others);
    Map<String, Duration> times = new TreeMap<>(statistics.stages());
    times.putAll(stages);
    json.key("stage_seconds").beginObject();
    for (Map.Entry<String, Duration> stage : times.entrySet()) {
      json.key(stage.getKey()).seconds(stage.getValue());
    }
    json.endObject().key("seconds").seconds(elapsed).endObject();
  }
}
