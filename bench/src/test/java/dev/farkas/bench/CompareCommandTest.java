package dev.farkas.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.bench.families.Transport;
import dev.farkas.engine.Farkas;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CompareCommandTest {
  @TempDir Path folder;
  private final StringWriter output = new StringWriter();

  @BeforeEach
  void writeModels() throws IOException {
    write("best.lp", "max\n x + y + 2\nst\n a: 2 x + y <= 1\n b: x + 3 y <= 1\nend\n");
    write("endless.lp", "max\n x + y + z\nst\n a: x - y <= 1\n b: z + x - 2 y >= -4\nend\n");
    write("none.lp", "min\n x\nst\n a: x + y <= 1\n b: x + 2 y >= 3\nend\n");
  }

  @ParameterizedTest
  @EnumSource(Peer.Id.class)
  void readsEachStatusFromAPeer(Peer.Id peer) {
    assumeTrue(peer.isInstalled(), peer.title + " is not installed");
    assertEquals(0, compare("--peers", peer.name()));
    assertPrinted("| " + peer.title + " | 3 of 3 |");
  }

  @Test
  void holdsFarkasToTheExpectedAnswers() throws IOException {
    write("expected.tsv", "file\tstatus\tobjective\nbest.lp\toptimal\t13/5\n");
    assertEquals(0, compare("--alone"));
    assertPrinted("| Farkas | 3 of 3 |");
    write("expected.tsv", "file\tstatus\tobjective\nbest.lp\toptimal\t3/5\n");
    assertEquals(Bench.WRONG, compare("--alone"));
    assertPrinted("| Farkas | 2 of 3 |");
    assertPrinted("| wrong |");
  }

  @Test
  void aBadFileDoesNotStopTheRest() throws IOException {
    write("broken.mps", "ROWS\n Q what\n");
    assertEquals(Bench.WRONG, compare("--alone", "--max-columns", "2"));
    assertPrinted("| Farkas | 2 of 3 |");
    assertPrinted("| failed |");
  }

  @Test
  void namesAMissingPath() {
    assertEquals(2, compare("absent"));
    assertPrinted("absent: no such file or folder");
  }

  @Test
  void transportProgramsHaveTheirShapeAndAnOptimum() {
    LinearProgram program = Transport.of(100, 7);
    assertEquals(List.of(100, 20), List.of(program.columns().size(), program.rows().size()));
    assertTrue(Farkas.solve(program) instanceof Outcome.Optimal);
  }

  @Test
  void generatedProgramsHaveTheOptimaThatTheyState() throws IOException {
    String made = folder.resolve("made").toString();
    assertEquals(
        0,
        run(
            "generate",
            made,
            "klee-minty_6",
            "degenerate_4_9_30_1",
            "few-vertices_4_10_200_2",
            "near-parallel_4_8_100_3",
            "hidden-block_30_100_4",
            "transport_50_20_5",
            "portfolio_6_20_6",
            "portfolio_6_3_7"));
    assertEquals(
        Optional.of(Verdict.exactly("-15625")),
        Case.of(Path.of(made, "klee-minty_6.mps")).expected());
    assertEquals(0, run("compare", made, "--alone"));
    assertPrinted("| Farkas | 8 of 8 |");
    assertEquals(2, run("generate", made, "degenerate_4"));
    assertPrinted("'degenerate_4' is none of");
  }

  /** The script stands for the command, and gives one answer whatever it is asked. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void holdsAProcessToTheExpectedAnswer() throws IOException {
    write(
        "expected.tsv", "file\tstatus\tobjective\nbest.lp\toptimal\t13/5\nnone.lp\tinfeasible\t\n");
    write(
        "script",
        "#!/bin/sh\necho 'Status     optimal'\necho 'Objective  -13/5 (-2.6), the minimum'\n");
    Path script = folder.resolve("script");
    assertTrue(script.toFile().setExecutable(true));
    assertEquals(
        Bench.WRONG,
        run(
            "process",
            folder.toString(),
            "--alone",
            "--max-columns",
            "2",
            "--launcher",
            script.toString()));
    assertPrinted("| Farkas | 1 of 2 |");
    assertPrinted("| none | 2 | 2 | wrong |");
  }

  private int compare(String... options) {
    List<String> arguments = new ArrayList<>(List.of("compare", folder.toString()));
    arguments.addAll(List.of(options));
    return run(arguments.toArray(String[]::new));
  }

  private int run(String... arguments) {
    PrintWriter writer = new PrintWriter(output, true);
    return Bench.commandLine().setOut(writer).setErr(writer).execute(arguments);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private void assertPrinted(String text) {
    assertTrue(output.toString().contains(text), output::toString);
  }
}
