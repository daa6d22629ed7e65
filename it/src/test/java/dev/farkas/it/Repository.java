package dev.farkas.it;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Where things are. Tests run in the module's folder. */
final class Repository {
  static final Path ROOT = Path.of("").toAbsolutePath().getParent();
  static final Path DISTRIBUTION = ROOT.resolve("packaging/dist/target/farkas");
  static final Path EXAMPLE_ORACLE = ROOT.resolve("examples/perceptron-oracle");
  static final Path EXAMPLE_SOLVER = ROOT.resolve("examples/ojalgo-solver");
  static final Path EXAMPLE_SEPARATOR = ROOT.resolve("examples/triangle-cuts");
  static final Path OJALGO = ROOT.resolve("it/target/libraries/ojalgo.jar");
  static final Path OLD_GUAVA = ROOT.resolve("it/target/libraries/guava.jar");
  static final Path OLD_NUMBERS = ROOT.resolve("it/target/old-numbers");

  private Repository() {}

  /** Returns a folder of the data kept beside the repository, or skips the test. */
  static Path sharedData(String name) {
    Path folder = ROOT.resolve("../shared/data").resolve(name);
    assumeTrue(Files.isDirectory(folder), "skipped: ../shared/data/" + name + " is absent");
    return folder;
  }

  /** Returns the lines of a folder's expected.tsv, by heading. */
  static List<Map<String, String>> expected(Path folder) throws IOException {
    List<String[]> lines =
        Files.readAllLines(folder.resolve("expected.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .toList();
    List<Map<String, String>> table = new ArrayList<>();
    for (String[] cells : lines.subList(1, lines.size())) {
      Map<String, String> line = new HashMap<>();
      for (int k = 0; k < cells.length; k++) {
        line.put(lines.get(0)[k], cells[k]);
      }
      table.add(line);
    }
    return table;
  }

  static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** Copies a folder, leaving out what builds have put in it. */
  static void copy(Path from, Path to) throws IOException {
    for (Path file : filesUnder(from)) {
      Path relative = from.relativize(file);
      if (Stream.iterate(relative, p -> p != null, Path::getParent)
          .noneMatch(p -> p.endsWith("target"))) {
        Files.createDirectories(to.resolve(relative).getParent());
        Files.copy(file, to.resolve(relative));
      }
    }
  }
}
