package dev.farkas.bench.commands;

import dev.farkas.api.LinearProgram;
import dev.farkas.bench.results.Conclusion;
import dev.farkas.formats.ModelReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A model file, and its answer if that is known: from an {@code expected.tsv} beside it, or from a
 * first line {@code * optimum N}.
 */
record BenchmarkModel(Path file, Optional<Conclusion> expected) {
  private static final Pattern EXTENSION = Pattern.compile("(?i)\\.(mps|qps|lp)(\\.gz|\\.bz2)?$");
  static final String OPTIMUM_COMMENT = "* optimum ";

  /** Returns the files named, and the models in the folders named in the order of their names. */
  static List<BenchmarkModel> in(List<Path> paths) throws IOException {
    List<BenchmarkModel> models = new ArrayList<>();
    for (Path path : paths) {
      for (Path file : Files.isDirectory(path) ? modelsIn(path) : List.of(path)) {
        models.add(of(file));
      }
    }
    return models;
  }

  static BenchmarkModel of(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new NoSuchFileException(file.toString());
    }
    try {
      Optional<Conclusion> listed = listed(file);
      return new BenchmarkModel(file, listed.isPresent() ? listed : commented(file));
    } catch (NumberFormatException e) {
      throw new IOException(file + ": its expected objective is not a number", e);
    }
  }

  LinearProgram read() throws IOException {
    return ModelReader.standard().read(file);
  }

  String name() {
    return EXTENSION.matcher(file.getFileName().toString()).replaceFirst("");
  }

  private static List<Path> modelsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> models =
          files.filter(f -> EXTENSION.matcher(f.toString()).find()).sorted().toList();
      if (models.isEmpty()) {
        throw new IOException(folder + ": no .mps, .qps or .lp file is in this folder");
      }
      return models;
    }
  }

  private static Optional<Conclusion> listed(Path file) throws IOException {
    Path table = file.resolveSibling("expected.tsv");
    if (!Files.exists(table)) {
      return Optional.empty();
    }
    List<String> lines = Files.readAllLines(table);
    for (String line : lines) {
      if (line.startsWith(file.getFileName() + "\t")) {
        List<String> headings = List.of(lines.get(0).split("\t", -1));
        String[] cells = line.split("\t", -1);
        int at = headings.indexOf("status");
        if (at < 0 || cells.length <= at + 1 || headings.size() <= at + 1) {
          throw new IOException(
              table + ": the column 'status' and the objective after it are needed");
        }
        if (!cells[at].equals(Conclusion.OPTIMAL)) {
          return Optional.of(Conclusion.of(cells[at]));
        }
        if (cells[at + 1].isEmpty()) {
          // With no exact objective, a published one may have too few digits to hold an answer to.
          return Optional.empty();
        }
        boolean exact = headings.get(at + 1).equals("objective");
        return Optional.of(
            exact ? Conclusion.exactly(cells[at + 1]) : Conclusion.roughly(cells[at + 1]));
      }
    }
    return Optional.empty();
  }

  private static Optional<Conclusion> commented(Path file) throws IOException {
    try (BufferedReader text = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
      return Optional.ofNullable(text.readLine())
          .filter(line -> line.startsWith(OPTIMUM_COMMENT))
          .map(line -> Conclusion.exactly(line.substring(OPTIMUM_COMMENT.length()).strip()));
    }
  }
}
