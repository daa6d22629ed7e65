package dev.farkas.bench;

import dev.farkas.formats.Answer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;

/** Farkas as a whole process. */
final class Launcher {
  /** Long enough for the launcher's build on first use. */
  static final double LIMIT = 600;

  @Option(
      names = "--launcher",
      paramLabel = "FILE",
      description = "The command to measure (default: this repository's ./farkas).")
  Path script = Path.of(System.getProperty("farkas.launcher", "farkas"));

  /** Returns the command that solves a model in a heap of some megabytes. */
  ProcessBuilder solve(Path model, int megabytes) {
    ProcessBuilder builder =
        new ProcessBuilder(
            script.toAbsolutePath().toString(), "solve", model.toAbsolutePath().toString());
    builder.environment().put("FARKAS_OPTS", "-Xmx" + megabytes + "m");
    return builder;
  }

  /**
   * Solves a case untimed, which also builds the launcher and fills its caches, and tells whether
   * the answer file holds a proof of the expected answer.
   */
  boolean proves(Case subject, Scratch scratch) throws IOException, InterruptedException {
    Path file = scratch.file("answer.json");
    Files.deleteIfExists(file);
    ProcessBuilder command = solve(subject.file(), Bench.HEAP_MEGABYTES);
    command.command().addAll(List.of("--json", file.toString()));
    if (Child.run(command, scratch, LIMIT).status() != 0) {
      return false;
    }
    Answer answer = Answer.read(OwnRun.read(subject), file);
    Optional<Verdict> verdict = Verdict.of(answer.outcome());
    return answer.objection().isEmpty()
        && Attempt.of(verdict, 0).checkedAgainst(subject.expected()).isRight();
  }
}
