package dev.farkas.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that {@code solve} writes. */
final class AnswerOptions {
  @Option(
      names = "--json",
      paramLabel = "FILE",
      description = "Write the answer and its certificate; - is standard output.")
  @Nullable Path json;

  @Option(
      names = "--out-dir",
      paramLabel = "DIR",
      description = "Write each model's answer to DIR/<model file name>.json.")
  @Nullable Path folder;

  /** Checks every file that will be written, so that no solve is wasted. */
  Outputs reserve(List<Path> models, Shell shell) throws IOException {
    Outputs outputs = new Outputs(shell, models);
    reserveForOne(json, "--json", models, outputs);
    if (folder != null) {
      if (Files.exists(folder) && !Files.isDirectory(folder)) {
        throw new UsageException("--out-dir " + folder + " is a file, not a folder");
      }
      Files.createDirectories(folder);
      for (Path model : models) {
        outputs.reserve(answerIn(folder, model), "the answer to " + ModelOptions.name(model));
      }
    }
    return outputs;
  }

  private static void reserveForOne(
      @Nullable Path file, String flag, List<Path> models, Outputs outputs) throws IOException {
    if (file == null) {
      return;
    }
    if (models.size() > 1) {
      throw new UsageException(
          flag + " names one file, so it takes one model; --out-dir keeps the answers of several");
    }
    outputs.reserve(file, flag);
  }

  void write(Path model, Solved solved, Outputs outputs, Shell shell) throws IOException {
    if (json != null) {
      outputs.write(json, solved.answer()::write);
    }
    if (folder != null) {
      outputs.write(answerIn(folder, model), solved.answer()::write);
    }
  }

  private static Path answerIn(Path folder, Path model) {
    return folder.resolve(ModelOptions.shortName(model) + ".json");
  }
}
