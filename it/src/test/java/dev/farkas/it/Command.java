package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A process that has ended, with both of its output streams in one text. */
record Command(int status, String output) {
  static final Path FARKAS = Repository.DISTRIBUTION.resolve("bin/farkas");
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** Only a guard against a hang. */
  private static final int MINUTES_ALLOWED = 5;

  /** Runs the packaged command; the arguments are split at spaces. */
  static Command farkas(Path folder, String arguments) throws IOException, InterruptedException {
    return farkas(folder, Map.of(), arguments);
  }

  static Command farkas(Path folder, Map<String, String> environment, String arguments)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of("sh", FARKAS.toString()));
    words.addAll(List.of(arguments.split(" ")));
    return run(folder, environment, words);
  }

  static Command run(Path folder, Map<String, String> environment, List<String> words)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile("farkas", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().remove("FARKAS_PLUGINS");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      assertTrue(process.waitFor(MINUTES_ALLOWED, TimeUnit.MINUTES), words + " hangs");
      return new Command(
          process.exitValue(), new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(log);
    }
  }

  /** Asserts the exit status, that each phrase was printed, and that no stack trace was. */
  void expect(int expectedStatus, String... phrases) {
    assertEquals(expectedStatus, status, output);
    for (String phrase : phrases) {
      assertTrue(output.contains(phrase), () -> "no '" + phrase + "' in:\n" + output);
    }
    assertFalse(output.contains("\tat "), output);
  }
}
