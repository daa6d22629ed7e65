package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.engine.Farkas;
import dev.farkas.formats.ModelReader;
import dev.farkas.formats.ModelWriter;
import dev.farkas.formats.SolutionWriter;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files pass both ways between Farkas and other solvers, if those are installed. */
class PeerFilesTest {
  private static final Pattern GLPK_OPTIMUM =
      Pattern.compile("Status: +OPTIMAL\\RObjective: +\\S+ = (\\S+)");
  private static final Pattern CLP_OPTIMUM = Pattern.compile("Optimal objective (\\S+)");

  @TempDir Path folder;

  @BeforeEach
  void needsThePeers() {
    for (String peer : List.of("glpsol", "clp")) {
      assumeTrue(
          Stream.of(System.getenv("PATH").split(File.pathSeparator))
              .anyMatch(entry -> Files.isExecutable(Path.of(entry, peer))),
          "skipped: " + peer + " is not installed");
    }
  }

  /** Among them are ranges, free and fixed columns, empty rows and names that look like numbers. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "afiro",
        "adlittle",
        "boeing1",
        "gfrd-pnc",
        "bore3d",
        "capri",
        "kb2",
        "recipe",
        "share2b",
        "vtpbase"
      })
  void netlibGoesBothWays(String name) throws Exception {
    Path original = Repository.sharedData("netlib").resolve(name + ".mps.gz");
    LinearProgram program = ModelReader.standard().read(original);
    BigFraction optimum = optimum(program);

    run(
        "glpsol",
        "--mps",
        original.toString(),
        "--check",
        "--wlp",
        "glpk.lp",
        "--wfreemps",
        "glpk.mps");
    for (String theirs : List.of("glpk.lp", "glpk.mps")) {
      assertEquals(optimum, optimum(ModelReader.standard().read(folder.resolve(theirs))), theirs);
    }
    peersFind(optimum, program, "a.mps", false);
    peersFind(optimum, program, "a.lp", false);
  }

  @Test
  void aPortableFileMeansTheSameToAll() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("given.lp"),
            """
            Maximize
             gain: 1/3 x[a-1] + 2 a_rather_long_name - end + 7
            Subject To
             both: -1 <= x[a-1] - 2/7 a_rather_long_name <= 5
             roof: a_rather_long_name - end <= 9
             none: >= -1
            Bounds
             -inf <= end <= -1/9
            End
            """);
    LinearProgram program = ModelReader.standard().read(file);
    peersFind(optimum(program), program, "a.lp", true);
    peersFind(optimum(program).negate(), program, "a.mps", true);
  }

  @Test
  void clpNeedsNoPivotFromOurBasis() throws Exception {
    var lp = LinearProgram.builder();
    var x = lp.variable("x").between(0, 3);
    var y = lp.variable("a_rather_long_name").between(0, 2);
    var z = lp.variable("z").atLeast(0);
    lp.constraint("cap").plus(x).plus(y).plus(z).atMost(9);
    lp.minimize().plus(-3, x).plus(-2, y).plus(-1, z);
    LinearProgram program = lp.build();
    ModelWriter.mps().write(program, folder.resolve("a.mps"));
    try (Writer out = Files.newBufferedWriter(folder.resolve("a.bas"))) {
      SolutionWriter.writeBasis(Farkas.sensitivity((Outcome.Optimal) Farkas.solve(program)), out);
    }
    String log = run("clp", "a.mps", "-presolve", "off", "-basisIn", "a.bas", "-primalS");
    assertTrue(log.contains("Optimal objective -17 - 0 iterations"), log);
  }

  private void peersFind(BigFraction optimum, LinearProgram program, String name, boolean portable)
      throws Exception {
    Path file = folder.resolve(name);
    ModelWriter.forFile(file).orElseThrow().withPortable(portable).write(program, file);
    run("glpsol", name.endsWith(".lp") ? "--lp" : "--freemps", name, "-o", "report");
    assertNear(optimum, GLPK_OPTIMUM, Files.readString(folder.resolve("report")));
    assertNear(optimum, CLP_OPTIMUM, run("clp", name, "-dualsimplex"));
  }

  private static void assertNear(BigFraction optimum, Pattern pattern, String report) {
    Matcher found = pattern.matcher(report);
    assertTrue(found.find(), report);
    double exact = optimum.doubleValue();
    assertEquals(exact, Double.parseDouble(found.group(1)), 1e-7 * (1 + Math.abs(exact)), report);
  }

  private static BigFraction optimum(LinearProgram program) {
    return assertInstanceOf(Outcome.Optimal.class, Farkas.solve(program)).objective();
  }

  private String run(String... words) throws IOException, InterruptedException {
    Command command = Command.run(folder, Map.of(), List.of(words));
    command.expect(0);
    return command.output();
  }
}
