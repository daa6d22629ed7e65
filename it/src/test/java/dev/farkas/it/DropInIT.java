package dev.farkas.it;

import static dev.farkas.it.Command.farkas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** A stranger's jars, good and bad, through the packaged command. */
class DropInIT {
  private static final int BAD_USAGE = 2;
  private static final int STOPPED = 3;
  private static final int FAULT = 4;
  private static final String SOLVE = "solve model.mps --plugins plugins --json answer.json ";
  private static final Map<String, String> METHODS =
      Map.of(
          "FeasibilityOracle", "OracleAnswer decide(IntegerMatrix g, OracleContext c)",
          "Solver", "Outcome solve(LinearProgram p, SolveContext c)",
          "Preprocessor", "Outcome solve(LinearProgram p, Next next, SolveContext c)");
  private static final Map<String, String> OPTIONS =
      Map.of(
          "FeasibilityOracle", "--solver slidejump --preprocess none --oracle ",
          "Solver", "--preprocess none --solver ",
          "Preprocessor", "--preprocess ");

  @TempDir Path folder;

  @BeforeEach
  void writeModel() throws IOException {
    Files.writeString(
        folder.resolve("model.mps"),
        """
        NAME corner
        ROWS
         N cost
         G a
         G b
        COLUMNS
         x cost 1 a 2
         x b 1
         y cost 1 a 1
         y b 3
        RHS
         rhs a 1 b 1
        ENDATA
        """);
  }

  @Test
  void theExampleJarSolvesAProgram() throws Exception {
    Jars.perceptron(folder, jar("perceptron"));
    farkas(folder, SOLVE + "--oracle perceptron,chubanov").expect(0, "3/5");
    String answer = Files.readString(folder.resolve("answer.json"));
    assertTrue(Pattern.compile("\"perceptron\" *: *[1-9]").matcher(answer).find(), answer);
    farkas(folder, "verify model.mps answer.json").expect(0);
  }

  @Test
  void aJarIsLoadedOnlyWhenAskedFor() throws Exception {
    Path plugins = Jars.perceptron(folder, jar("perceptron")).getParent();
    farkas(folder, "plugins --plugins plugins").expect(0, "Adds violated rows", "perceptron.jar");
    farkas(folder, Map.of("FARKAS_PLUGINS", plugins.toString()), "plugins").expect(0, "perceptron");
    farkas(folder, "solve model.mps --oracle perceptron")
        .expect(BAD_USAGE, "unknown oracle 'perceptron'", "chubanov");
    Command inside = farkas(plugins, Map.of("FARKAS_PLUGINS", File.pathSeparator), "plugins");
    inside.expect(0, "chubanov");
    assertFalse(inside.output().contains("perceptron"), inside.output());
  }

  @ParameterizedTest
  @CsvSource({
    "perceptron-oracle, perceptron.PerceptronOracleTest",
    "ojalgo-solver, ojalgo.OjAlgoSolverTest"
  })
  void eachExamplePassesItsOwnTests(String name, String testClass) throws Exception {
    Path project = Repository.ROOT.resolve("examples").resolve(name);
    Path jar = Jars.example(project, folder, jar(name), Repository.OJALGO);
    Path tests = Files.createDirectory(folder.resolve("tests"));
    Jars.compile(
        project.resolve("src/test/java"),
        jar + File.pathSeparator + System.getProperty("java.class.path"),
        tests);
    URL[] urls = {jar.toUri().toURL(), tests.toUri().toURL()};
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    try (URLClassLoader loader = new URLClassLoader(urls, getClass().getClassLoader())) {
      Class<?> test = loader.loadClass("com.example." + testClass);
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(DiscoverySelectors.selectClass(test))
                  .configurationParameter("jqwik.database", "")
                  .configurationParameter("jqwik.reporting.onlyfailures", "true")
                  .build(),
              listener);
    }
    assertEquals(List.of(), listener.getSummary().getFailures());
    assertTrue(listener.getSummary().getTestsSucceededCount() > 0);
  }

  @Test
  void theExampleSolverIsFinishedExactly() throws Exception {
    Jars.example(Repository.EXAMPLE_SOLVER, folder, jar("ojalgo-solver"), Repository.OJALGO);
    farkas(folder, SOLVE + "--solver ojalgo")
        .expect(0, "3/5", "ojalgo, helped by simplex" + System.lineSeparator());
  }

  /**
   * Guava 21 dropped this method. The injected members make Guice, and so our Guava, run too. Guice
   * must not load its user of Unsafe, of which a later Java warns.
   */
  @Test
  void aPluginRunsOnItsOwnOlderGuava() throws Exception {
    String members =
        """
     public String id() { return "dated"; }
     @jakarta.inject.Inject java.util.logging.Logger log;
     @jakarta.inject.Inject public void tell(java.util.logging.Logger other) {}
     public Outcome solve(LinearProgram p, SolveContext c) {
       c.count(com.google.common.base.Objects.toStringHelper("old_guava").toString().replace("{}", ""), 1);
       c.count(log == null ? "bare" : "injected", 1);
       return c.finish(p, Guess.none());
     }
     """;
    Path inject =
        Repository.filesUnder(Repository.DISTRIBUTION.resolve("lib")).stream()
            .filter(file -> file.getFileName().toString().startsWith("jakarta.inject"))
            .findFirst()
            .orElseThrow();
    Jars.single(folder, jar("dated"), "Solver", "Dated", members, Repository.OLD_GUAVA, inject);
    Map<String, String> logged = Map.of("FARKAS_OPTS", "-Xlog:class+load:file=loaded");
    farkas(folder, logged, SOLVE + "--solver dated").expect(0, "3/5");
    String loaded = Files.readString(folder.resolve("loaded"));
    assertTrue(loaded.contains("com.google.inject.Guice "));
    assertFalse(loaded.contains("HiddenClassDefiner"));
    String answer = Files.readString(folder.resolve("answer.json"));
    assertTrue(answer.contains("\"old_guava\": 1") && answer.contains("\"injected\": 1"), answer);

    Files.move(jar("guava"), Files.createDirectory(folder.resolve("other")).resolve("guava.jar"));
    farkas(folder, SOLVE + "--solver dated --plugins other").expect(FAULT, "NoSuchMethodError");
  }

  @Test
  void aLibraryThatOnlyAnotherFolderHasIsStillFound() throws Exception {
    Jars.example(Repository.EXAMPLE_SOLVER, folder, jar("ojalgo-solver"), Repository.OJALGO);
    Files.move(jar("ojalgo"), Files.createDirectory(folder.resolve("other")).resolve("ojalgo.jar"));
    farkas(folder, SOLVE + "--solver ojalgo --plugins other").expect(0, "3/5");
    assertFalse(Files.readString(folder.resolve("answer.json")).contains("ojalgo_failures"));
  }

  @Test
  void brokenJarsAreListedBesideTheOthers() throws Exception {
    Jars.perceptron(folder, jar("perceptron"));
    Files.writeString(jar("torn"), "PK not a jar");
    plugin("FeasibilityOracle", "chubanov", "return null;");
    Command listing = farkas(folder, "plugins --plugins plugins");
    listing.expect(FAULT, "Adds violated rows", "simplex");
    for (String name : List.of("torn", "stranger")) {
      assertTrue(
          Pattern.compile("broken +\\S*" + name + ".jar").matcher(listing.output()).find(),
          listing.output());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"perceptron-oracle", "ojalgo-solver"})
  void eachExampleDependsOnThisVersion(String name) throws IOException {
    String pom = Files.readString(Repository.ROOT.resolve("examples/" + name + "/pom.xml"));
    String version = pom.replaceFirst("(?s).*<farkas.version>(.*)</farkas.version>.*", "$1");
    assertTrue(Files.exists(Repository.DISTRIBUTION.resolve("lib/farkas-api-" + version + ".jar")));
  }

  @Test
  void aBrokenJarIsNamed() throws Exception {
    Files.createDirectories(jar("torn").getParent());
    Files.writeString(jar("torn"), "PK not a jar");
    farkas(folder, SOLVE).expect(FAULT, "torn.jar");
  }

  @Test
  void aMissingClassIsNamed() throws Exception {
    Path classes = folder.resolve("classes");
    Jars.list(classes, "Solver", "com.example.Absent");
    Jars.pack(classes, jar("hollow"));
    farkas(folder, SOLVE).expect(FAULT, "hollow.jar", "com.example.Absent");
  }

  @Test
  void aDuplicateIdNamesBothClasses() throws Exception {
    plugin("FeasibilityOracle", "chubanov", "return null;");
    farkas(folder, SOLVE).expect(FAULT, "'chubanov'", "Stranger", "dev.farkas.oracle.chubanov");
  }

  @Test
  void aConstructorThatThrowsIsNamed() throws Exception {
    plugin("Solver", "odd", "return null; } public Stranger() { throw new Error(\"no licence\");");
    farkas(folder, SOLVE).expect(FAULT, "Stranger", "no licence");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FeasibilityOracle | boom | throw new IllegalStateException("boom");
          FeasibilityOracle | null | return null;
          FeasibilityOracle | wrong answer | return new OracleAnswer.Direction(Collections.nCopies(g.columns(), BigInteger.ZERO));
          Solver | boom | throw new NoClassDefFoundError("boom");
          Solver | null | return null;
          Solver | wrong answer | return new Outcome.Optimal(p, RationalVector.of(1, 1), RationalVector.of(0, 0));
          Preprocessor | boom | throw new AssertionError("boom");
          Preprocessor | null | return null;
          Preprocessor | wrong answer | return new Outcome.Infeasible(p, RationalVector.of(1, 1));
          Preprocessor | another program | return next.solve(p.toBuilder().minimize().build(), c);
          """)
  void aFaultyPluginIsNamedAndNoAnswerComesOut(String spi, String fault, String body)
      throws Exception {
    plugin(spi, "stranger", body);
    farkas(folder, SOLVE + OPTIONS.get(spi) + "stranger").expect(FAULT, "'stranger'", fault);
    assertFalse(Files.exists(folder.resolve("answer.json")));
  }

  @Test
  void anUndecidedChainStopsAndSaysSo() throws Exception {
    plugin("FeasibilityOracle", "shy", "return new OracleAnswer.Undecided(\"no idea\");");
    // The walk cannot cross this polygon without a jump.
    Files.copy(
        Repository.ROOT.resolve("examples/polygon.mps"),
        folder.resolve("model.mps"),
        StandardCopyOption.REPLACE_EXISTING);
    farkas(folder, SOLVE + OPTIONS.get("FeasibilityOracle") + "shy")
        .expect(STOPPED, "undecided", "shy: no idea");
  }

  @Test
  void aCombinationThatCannotWorkIsRefusedWithTheRemedy() throws Exception {
    farkas(folder, "solve model.mps --preprocess lift").expect(BAD_USAGE, "'lift'", "primal-dual");
  }

  private void plugin(String spi, String id, String body) throws IOException {
    String members =
        "public String id() { return \"%s\"; } public %s { %s }"
            .formatted(id, METHODS.get(spi), body);
    Jars.single(folder, jar("stranger"), spi, "Stranger", members);
  }

  private Path jar(String name) {
    return folder.resolve("plugins").resolve(name + ".jar");
  }
}
