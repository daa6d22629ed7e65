package dev.farkas.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.engine.Farkas;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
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
  void factorsEachModelBesideOjAlgo() {
    PrintWriter writer = new PrintWriter(output, true);
    assertEquals(
        0, Bench.commandLine().setOut(writer).setErr(writer).execute("factor", folder.toString()));
    assertPrinted("| best | 9 |");
  }

  private int compare(String... options) {
    List<String> arguments = new ArrayList<>(List.of("compare", folder.toString()));
    arguments.addAll(List.of(options));
    PrintWriter writer = new PrintWriter(output, true);
    return Bench.commandLine()
        .setOut(writer)
        .setErr(writer)
        .execute(arguments.toArray(String[]::new));
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private void assertPrinted(String text) {
    assertTrue(output.toString().contains(text), output::toString);
  }
}
