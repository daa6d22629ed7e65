package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.stream.Stream;

/** What config/released lists. The Spark adapter's tests compile this class too. */
final class Releases {
  /** The parts that are checked apart, since each needs what a build may lack. */
  enum Part {
    JAVA,
    SPARK,
    PULP;

    static Part of(String line) {
      return line.contains("dev.farkas.spark")
          ? SPARK
          : line.startsWith("farkas_pulp") ? PULP : JAVA;
    }
  }

  private Releases() {}

  /** Saves what a part offers now, and asserts that this is all that any release did. */
  static void assertKept(Path root, Part part, SortedSet<String> offered) throws IOException {
    Path saved = Path.of("target/surface-" + part.name().toLowerCase(Locale.ROOT) + ".txt");
    Files.write(saved, offered);
    List<String> promised;
    try (Stream<Path> releases = Files.list(root.resolve("config/released"))) {
      promised = releases.flatMap(Releases::lines).filter(line -> Part.of(line) == part).toList();
    }
    assertFalse(promised.isEmpty(), "no release lists " + part);
    assertEquals(
        List.of(),
        promised.stream().filter(line -> !offered.contains(line)).distinct().toList(),
        "released lines that " + saved.toAbsolutePath() + " lacks");
  }

  private static Stream<String> lines(Path release) {
    try {
      return Files.readAllLines(release).stream();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
