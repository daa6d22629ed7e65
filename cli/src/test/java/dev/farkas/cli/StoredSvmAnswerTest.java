package dev.farkas.cli;

import static dev.farkas.cli.Call.farkas;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files in answer-1 stand for those that users keep: never change them to suit a release. */
class StoredSvmAnswerTest {
  private static final Path STORED = Path.of("src/test/resources/answer-1");

  @ParameterizedTest
  @ValueSource(strings = {"separable", "inseparable"})
  void storedAnswersOpenAndHold(String status) {
    farkas("verify", STORED.resolve("points.csv"), STORED.resolve(status + ".json"))
        .exits(0)
        .prints("verified: " + status + ", 'high' against 'low'");
  }
}
