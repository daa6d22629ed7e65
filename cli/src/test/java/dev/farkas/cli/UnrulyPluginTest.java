package dev.farkas.cli;

import static dev.farkas.cli.Call.BAKERY;
import static dev.farkas.cli.Call.farkas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Solver;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Limits and error reports, against dropped-in solvers that misbehave. */
@Timeout(120)
class UnrulyPluginTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final Map<String, String> SOLVERS =
      Map.of(
          "liar",
          "return new Outcome.Infeasible(p, RationalVector.zeros(p.rows().size()));",
          "thrower",
          "throw new IllegalStateException(\"two\\nlines\");",
          "glutton",
          "throw new RuntimeException(new OutOfMemoryError());",
          "deaf",
          "c.progress(\"napping\", 1.5); new java.util.concurrent.Semaphore(0)"
              + ".acquireUninterruptibly(); return null;",
          "patient",
          "System.out.println(\"begun\"); while (true) c.checkpoint();");

  @TempDir static Path plugins;
  @TempDir Path folder;

  @BeforeAll
  static void buildJars() throws IOException {
    for (Map.Entry<String, String> solver : SOLVERS.entrySet()) {
      String id = solver.getKey();
      Path source = plugins.resolve(id + ".java");
      Files.writeString(
          source,
          """
          import dev.farkas.api.*;
          public class %s implements Solver {
            public String id() { return getClass().getName(); }
            public String description() { return "unruly"; }
            public Outcome solve(LinearProgram p, SolveContext c) { %s }
          }
          """
              .formatted(id, solver.getValue()));
      assertEquals(
          0,
          ToolProvider.getSystemJavaCompiler()
              .run(null, null, null, "-proc:none", "-cp", CLASS_PATH, source.toString()));
      try (var jar = new JarOutputStream(Files.newOutputStream(plugins.resolve(id + ".jar")))) {
        jar.putNextEntry(new JarEntry("META-INF/services/" + Solver.class.getName()));
        jar.write(id.getBytes(StandardCharsets.UTF_8));
        jar.putNextEntry(new JarEntry(id + ".class"));
        jar.write(Files.readAllBytes(plugins.resolve(id + ".class")));
      }
    }
  }

  @Test
  void pluginsComeFromTheFlagAndTheVariableAndNowhereElse() {
    farkas("plugins", "--plugins", plugins).exits(0).prints("liar.jar", "solver", "unruly");
    listing(File.pathSeparator + plugins).exits(0).prints("liar.jar");
    assertFalse(listing(File.pathSeparator).exits(0).out().contains("liar"));
    listing(folder.resolve("absent").toString()).exits(2).complains("FARKAS_PLUGINS", "absent");
  }

  @Test
  void aBrokenJarIsNamed() throws IOException {
    Files.writeString(folder.resolve("torn.jar"), "half a download");
    farkas("solve", BAKERY, "--plugins", folder).exits(4).complains("torn.jar");
  }

  @Test
  void aFaultIsOneLineAndNoAnswer() {
    assertEquals("", solve("liar", false, 60).exits(4).complains("'liar'", "wrong answer").out());
    solve("thrower", false, 60).exits(4).complains("'thrower'", "two lines");
    solve("glutton", false, 60).exits(4).complains("out of memory", "-Xmx");
    assertFalse(Files.exists(answer()));
  }

  @Test
  void theTimeLimitHoldsAgainstASolverThatNeverLooksUp() throws IOException {
    Call call = solve("deaf", true, 1).exits(3).prints("stopped: the time limit passed");
    assertTrue(Files.readString(answer()).contains("\"time_limit\""));
    assertTrue(call.err().contains("\rbakery.mps: napping, 0 moves, cost 1.5"), call.err());
    assertTrue(call.err().endsWith(" \r"), "the progress line is wiped");
  }

  @Test
  void progressIsSilentWhenPiped() {
    assertEquals("", solve("deaf", false, 0.2).exits(3).err());
  }

  @Test
  void theTimeLimitCoversReading() throws IOException {
    try (var writer = new PipedOutputStream();
        var stalled = new PipedInputStream(writer)) {
      Call.with(stalled, Map.of(), false, "solve", "-", "--time-limit", 0.1)
          .exits(3)
          .prints("while reading");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalGivesAStoppedAnswer() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                CLASS_PATH,
                Main.class.getName(),
                "solve",
                BAKERY.toString(),
                "--plugins=" + plugins,
                "--solver=patient",
                "--json=" + answer())
            .start();
    try (BufferedReader errors = process.errorReader()) {
      assertTrue(errors.lines().anyMatch("begun"::equals));
      process.toHandle().destroy();
      assertEquals(3, process.waitFor());
      assertTrue(Files.readString(answer()).contains("\"cancelled\""));
    } finally {
      process.destroyForcibly();
    }
  }

  private Path answer() {
    return folder.resolve("answer.json");
  }

  private static Call listing(String variable) {
    return Call.with(
        InputStream.nullInputStream(), Map.of("FARKAS_PLUGINS", variable), false, "plugins");
  }

  private Call solve(String solver, boolean terminal, double seconds) {
    return Call.with(
        InputStream.nullInputStream(),
        Map.of(),
        terminal,
        "solve",
        BAKERY,
        "--plugins=" + plugins,
        "--solver=" + solver,
        "--time-limit=" + seconds,
        "--json=" + answer());
  }
}
