package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the README and the docs as written, each page in a scratch folder that looks like a clone:
 * the shell blocks that call {@code ./farkas}, and then all Java blocks. A command that is meant to
 * fail ends in a comment such as {@code # exit 3}. What cannot run belongs in a {@code text} block.
 */
class ManualIT {
  /** The build is under way already, and the example plug-ins' jars are put in their places. */
  private static final String PRELUDE = "mvn() { :; }; git() { :; }\n";

  @TempDir Path scratch;

  @TestFactory
  List<DynamicNode> everyPageRunsAsWritten() throws IOException {
    Path jar = Jars.perceptron(scratch, scratch.resolve("perceptron-oracle-1.0.jar"));
    Path solver =
        Jars.example(
            Repository.EXAMPLE_SOLVER,
            scratch,
            scratch.resolve("solver/ojalgo-solver-1.0.jar"),
            Repository.OJALGO);
    Path separator =
        Jars.example(
            Repository.EXAMPLE_SEPARATOR, scratch, scratch.resolve("cuts/triangle-cuts-1.0.jar"));
    List<DynamicNode> pages = new ArrayList<>();
    for (Page page : Page.all()) {
      Path folder = newClone(jar);
      Repository.copy(solver.getParent(), folder.resolve("examples/ojalgo-solver/target"));
      Repository.copy(separator.getParent(), folder.resolve("examples/triangle-cuts/target"));
      List<DynamicNode> steps = new ArrayList<>();
      for (Page.Block block : page.in("sh", "bash", "shell", "console")) {
        if (block.text().contains("./farkas")) {
          steps.add(
              dynamicTest(
                  page.place(block), () -> passes(page.place(block), shell(block, folder))));
        }
      }
      if (!page.in("java").isEmpty()) {
        steps.add(dynamicTest("Java", () -> passes("Java", java(page.file(), folder))));
      }
      pages.add(dynamicContainer(page.file().getFileName().toString(), steps));
    }
    return pages;
  }

  @Test
  void theReadmeHasSomethingToRun() throws IOException {
    Page readme = Page.read(Repository.ROOT.resolve("README.md"));
    assertFalse(readme.in("java").isEmpty());
    assertTrue(
        readme.in("sh", "bash", "shell", "console").stream()
            .anyMatch(block -> block.text().contains("./farkas solve")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"class A { int a = absent(); }", "LinearProgram.builder().variable(\"\");"})
  void aBrokenSnippetIsNoticed(String snippet) throws Exception {
    Path page = Files.writeString(scratch.resolve("bad.md"), "```java\n" + snippet + "\n```\n");
    Command run = java(page, scratch);
    assertNotEquals(0, run.status());
    assertTrue(run.output().contains("bad.md:1"), run.output());
  }

  @Test
  void aCommandMustEndAsItSays() throws Exception {
    assertEquals(0, shell(new Page.Block("sh", 1, "false # exit 1\ntrue\n"), scratch).status());
    assertNotEquals(0, shell(new Page.Block("sh", 1, "true # exit 1\ntrue\n"), scratch).status());
    assertNotEquals(0, shell(new Page.Block("console", 1, "$ false\n$ true\n"), scratch).status());
  }

  private Path newClone(Path jar) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "clone");
    Repository.copy(Repository.ROOT.resolve("examples"), folder.resolve("examples"));
    Path target = Files.createDirectories(folder.resolve("examples/perceptron-oracle/target"));
    Files.copy(jar, target.resolve(jar.getFileName()));
    Files.createSymbolicLink(folder.resolve("farkas"), Command.FARKAS);
    return folder;
  }

  private static void passes(String place, Command run) {
    assertEquals(0, run.status(), place + "\n" + run.output());
  }

  private static Command shell(Page.Block block, Path folder) throws Exception {
    assumeFalse(
        block.text().contains("../shared"), "skipped: it reads data from outside the clone");
    String script = block.text().replace("\\\n", " ");
    if (block.language().equals("console")) {
      script =
          script
              .lines()
              .filter(line -> line.startsWith("$ "))
              .map(line -> line.substring(2))
              .collect(Collectors.joining("\n"));
    }
    script = script.replaceAll("(?m)^(.*?) +# exit (\\d+).*$", "s=0; $1 || s=\\$?; [ \\$s = $2 ]");
    return Command.run(
        folder, Map.of(), List.of("bash", "-o", "pipefail", "-exc", PRELUDE + script));
  }

  private static Command java(Path page, Path folder) throws Exception {
    return Command.run(
        folder,
        Map.of(),
        List.of(
            Command.JAVA,
            "-ea",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            SnippetRunner.class.getName(),
            page.toString()));
  }
}
