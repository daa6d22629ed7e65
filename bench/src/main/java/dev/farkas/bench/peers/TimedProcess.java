package dev.farkas.bench.peers;

import dev.farkas.bench.results.Attempt;
import dev.farkas.bench.results.Conclusion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * A process that has run, timed from its start to its exit.
 *
 * @param output both its streams
 */
public record TimedProcess(boolean finished, int status, double seconds, String output) {
  /** The number of a fatal signal is added to this status. */
  private static final int KILLED_BY_SIGNAL = 128;

  /** Runs a process in a folder, and ends it at the limit. */
  public static TimedProcess run(ProcessBuilder builder, TemporaryFolder folder, double limit)
      throws IOException, InterruptedException {
    Path log = folder.file("output.txt");
    builder.directory(folder.path().toFile()).redirectErrorStream(true);
    builder.redirectOutput(log.toFile());
    long began = System.nanoTime();
    Process process = builder.start();
    boolean finished;
    double seconds;
    try {
      process.getOutputStream().close();
      finished = process.waitFor((long) (limit * 1e3), TimeUnit.MILLISECONDS);
      seconds = (System.nanoTime() - began) / 1e9;
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    int status = process.waitFor();
    return new TimedProcess(
        finished, status, seconds, Files.readString(log, StandardCharsets.ISO_8859_1));
  }

  /** Returns what the process made of a program, given the answer that it left. */
  public Attempt attempt(Optional<Conclusion> conclusion) {
    if (!finished) {
      return Attempt.OVER;
    }
    return conclusion.isEmpty() && status > KILLED_BY_SIGNAL
        ? Attempt.CRASHED
        : Attempt.of(conclusion, seconds);
  }

  /** Returns the command that runs a class in the same kind of JVM as this one. */
  public static List<String> java(String classPath, String mainClass) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return List.of(java.toString(), "-cp", classPath, mainClass);
  }
}
