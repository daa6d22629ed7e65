package dev.farkas.bench;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * A process that has run, timed from its start to its exit.
 *
 * @param output both its streams
 */
record Child(boolean finished, int status, double seconds, String output) {
  /** The number of a fatal signal is added to this status. */
  private static final int KILLED_BY_SIGNAL = 128;

  /** Runs a process in the scratch folder, and ends it at the limit. */
  static Child run(ProcessBuilder builder, Scratch scratch, double limit)
      throws IOException, InterruptedException {
    Path log = scratch.file("output.txt");
    builder.directory(scratch.folder().toFile()).redirectErrorStream(true);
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
    return new Child(finished, status, seconds, Files.readString(log, StandardCharsets.ISO_8859_1));
  }

  /** Returns what the process made of a program, given the answer that it left. */
  Attempt attempt(Optional<Verdict> verdict) {
    if (!finished) {
      return Attempt.OVER;
    }
    return verdict.isEmpty() && status > KILLED_BY_SIGNAL
        ? Attempt.CRASHED
        : Attempt.of(verdict, seconds);
  }

  static boolean isInstalled(String program) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  /** Returns the command that runs a class in the same kind of JVM as this one. */
  static List<String> java(String classPath, String mainClass) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return List.of(java.toString(), "-cp", classPath, mainClass);
  }
}
