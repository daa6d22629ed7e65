package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** The examples of a separator and of lazy rows, built and run as a user would. */
class SearchExamplesIT {
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final Path TEAMS = Repository.ROOT.resolve("examples/triangle-cuts/teams.lp");

  @TempDir Path scratch;

  private long nodes(String options) throws Exception {
    Command run = Command.farkas(scratch, "solve " + TEAMS + " --plugins jars" + options);
    run.expect(0, "310, the maximum");
    Matcher nodes = Pattern.compile("(\\d+) nodes").matcher(run.output());
    return nodes.find() ? Long.parseLong(nodes.group(1)) : 0;
  }

  @Test
  void theSeparatorIsListedAndSavesNodesUnlessItIsTurnedOff() throws Exception {
    Jars.example(Repository.EXAMPLE_SEPARATOR, scratch, scratch.resolve("jars/cuts.jar"));
    Command listed = Command.farkas(scratch, "plugins --plugins jars");
    assertTrue(
        Pattern.compile("triangle +separator +\\S*cuts.jar").matcher(listed.output()).find(),
        listed.output());
    listed.expect(0, "gomory", "heuristic", "branching-rule");
    assertTrue(nodes("") < nodes(" --separator cover,gomory"));
    Command.farkas(scratch, "solve " + TEAMS + " --separator triangle")
        .expect(2, "unknown separator 'triangle'; the known ones are cover, gomory");
    Command.farkas(scratch, "solve " + TEAMS + " --relax --branching reliability")
        .expect(0, "warning", "--branching is not used");
  }

  @Test
  void theSeparatorIsShortAndPassesItsContract() throws Exception {
    Path source = Repository.EXAMPLE_SEPARATOR.resolve("src");
    Path separator = source.resolve("main/java/com/example/triangles/TriangleCuts.java");
    assertTrue(Files.readAllLines(separator).size() <= 80);
    Path classes = Files.createDirectory(scratch.resolve("classes"));
    Jars.compile(source.resolve("main/java"), CLASS_PATH, classes);
    Jars.compile(source.resolve("test/java"), CLASS_PATH + File.pathSeparator + classes, classes);
    SummaryGeneratingListener results = new SummaryGeneratingListener();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      Class<?> test = loader.loadClass("com.example.triangles.TriangleCutsTest");
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(DiscoverySelectors.selectClass(test))
                  .configurationParameter("jqwik.reporting.onlyfailures", "true")
                  .build(),
              results);
    }
    assertEquals(
        List.of(),
        results.getSummary().getFailures().stream().map(each -> each.getException()).toList());
    assertEquals(5, results.getSummary().getTestsSucceededCount());
  }

  @Test
  void aJarWithAWrongCutEndsTheCommandWithItsName() throws Exception {
    Jars.single(
        scratch,
        scratch.resolve("jars/wishful.jar"),
        "CutSeparator",
        "Wishful",
        """
        public String id() { return "wishful"; }
        public void separate(CutView node) {
          var zero = org.apache.commons.numbers.fraction.BigFraction.ZERO;
          var first = SparseVector.builder().add(0, BigInteger.ONE, BigInteger.ONE).build();
          node.offer(Inequality.atMost(first, zero), CutRecipe.sum());
        }
        """);
    Command.farkas(scratch, "solve " + TEAMS + " --plugins jars")
        .expect(4, "plug-in 'wishful' (Wishful) gave a wrong cut", "Best so far");
  }

  @Test
  void aTourIsProvenByLazyRowsAndItsFilesPassTheCheckers() throws Exception {
    String libraries = Repository.DISTRIBUTION.resolve("lib") + File.separator + "*";
    String example = Repository.ROOT.resolve("examples/Tours.java").toString();
    Command.run(scratch, Map.of(), List.of(Command.JAVA, "-cp", libraries, example, "40", "1", "t"))
        .expect(0, "the shortest tour has length");
    assertTrue(Files.readString(scratch.resolve("t.vipr")).contains("subtour_1 "));
    Command.farkas(scratch, "verify t.mps t.vipr").expect(0, "optimal");
    Path checker = Repository.ROOT.resolve("../shared/tools/check-vipr");
    assumeTrue(Files.exists(checker), "skipped the outside checker: ../shared is absent");
    Command.run(scratch, Map.of(), List.of(checker.toString(), "t.mps", "t.vipr"))
        .expect(0, "proven range");
  }
}
