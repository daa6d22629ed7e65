package dev.farkas.cli.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.cli.Call;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every kind of program has the same frame around its report and its answer. */
class ReportTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "solve ../examples/bakery.mps, optimal",
    "solve ../examples/overbooked.mps, infeasible",
    "solve ../examples/depots.lp, optimal",
    "solve ../examples/depots.lp --node-limit 0, stopped",
    "svm ../examples/fruit.csv --positive lime, separable",
    "svm ../examples/fruit.csv --positive lemon --cost 1, optimal"
  })
  void ofAnOutcome(String command, String status) throws IOException {
    hasTheFrame(InputStream.nullInputStream(), command, status);
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "svm"})
  void ofAnInputThatNeverArrives(String command) throws IOException {
    try (var writer = new PipedOutputStream();
        var stalled = new PipedInputStream(writer)) {
      hasTheFrame(stalled, command + " - --time-limit 0.1", "stopped");
    }
  }

  private void hasTheFrame(InputStream in, String command, String status) throws IOException {
    Path json = folder.resolve("answer.json");
    Object[] words =
        Stream.concat(Stream.of(command.split(" ")), Stream.of("--json=" + json)).toArray();
    String report =
        Call.with(in, Map.of(), false, words).exits(status.equals("stopped") ? 3 : 0).out();
    String head =
        "(?s)(Model|Data) .*\nStatus +" + status + ".*\nSolver .*\nTime +[0-9.]+ s\r?\n.*";
    assertTrue(report.matches(head), report);
    String answer = Files.readString(json);
    List<String> keys =
        answer
            .lines()
            .filter(line -> line.startsWith("  \""))
            .map(line -> line.split("\"", -1)[1])
            .toList();
    assertEquals(List.of("format", "status"), keys.subList(0, 2));
    assertEquals("statistics", keys.get(keys.size() - 1));
    assertTrue(answer.contains("\"status\": \"" + status + "\""), answer);
    assertTrue(answer.contains("\"reading\": "), answer);
  }
}
