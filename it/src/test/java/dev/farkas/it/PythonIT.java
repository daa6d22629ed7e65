package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real Pyomo and PuLP on the packaged command, in the Python of FARKAS_PYTHON or the PATH. */
class PythonIT {
  private static final Optional<String> CHOSEN =
      Optional.ofNullable(System.getenv("FARKAS_PYTHON"));
  private static final Map<String, String> ENVIRONMENT =
      Map.of(
          "PATH",
          Command.FARKAS.getParent() + File.pathSeparator + System.getenv("PATH"),
          "PYTHONPATH",
          Repository.DISTRIBUTION.resolve("python").toString(),
          "PYTHONDONTWRITEBYTECODE",
          "1");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"pyomo", "pulp"})
  void itsTestsAndItsPageOfTheManualPass(String library) throws Exception {
    assumeTrue(
        CHOSEN.isPresent() || has(library),
        "skipped: python3 has no " + library + "; FARKAS_PYTHON names another Python");
    python(Repository.ROOT.resolve("it/src/test/python/test_" + library + ".py").toString())
        .expect(0, "OK");
    List<Page.Block> blocks =
        Page.read(Repository.ROOT.resolve("docs/" + library + ".md")).in("python");
    assertFalse(blocks.isEmpty());
    python("-c", blocks.stream().map(Page.Block::text).collect(Collectors.joining())).expect(0);
  }

  @Test
  void nothingReleasedOfThePulpAdapterIsRemovedOrChanged() throws Exception {
    assumeTrue(CHOSEN.isPresent() || has("ast"), "skipped: there is no python3");
    Command run =
        python(
            Repository.ROOT.resolve("it/src/test/python/surface.py").toString(),
            Repository.DISTRIBUTION.resolve("python/farkas_pulp.py").toString());
    run.expect(0);
    Releases.assertKept(
        Repository.ROOT, Releases.Part.PULP, new TreeSet<>(run.output().lines().toList()));
  }

  private boolean has(String library) throws InterruptedException {
    try {
      return python("-c", "import " + library).status() == 0;
    } catch (IOException noPython) {
      return false;
    }
  }

  private Command python(String... arguments) throws IOException, InterruptedException {
    return Command.run(
        folder,
        ENVIRONMENT,
        Stream.concat(Stream.of(CHOSEN.orElse("python3")), Stream.of(arguments)).toList());
  }
}
