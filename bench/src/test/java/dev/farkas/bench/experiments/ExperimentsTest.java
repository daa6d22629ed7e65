package dev.farkas.bench.experiments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.OracleAnswer;
import dev.farkas.api.SolveContext;
import dev.farkas.bench.Bench;
import dev.farkas.bench.experiments.ConeFamily.Side;
import dev.farkas.bench.experiments.Retirement.Station;
import dev.farkas.oracle.chubanov.ChubanovOracle;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExperimentsTest {
  private final StringWriter output = new StringWriter();

  @Test
  void dantzigVisitsEveryVertexOfTheCube() {
    assertEquals(255, Packing.kleeMinty(8).dantzigPivots());
  }

  @Test
  void conesAreOnTheSideThatTheyName() {
    for (Side side : Side.values()) {
      var matrix = new ConeFamily(8, 5, 10, side).draw(1);
      OracleAnswer answer = new ChubanovOracle().decide(matrix, SolveContext.builder().build());
      assertEquals(side == Side.UNSOLVABLE, answer instanceof OracleAnswer.Multipliers);
    }
  }

  @Test
  void aJumpRetiresNoRowOnlyIfAllComeBack() {
    List<Station> walk =
        List.of(station(true, 0, 1), station(true, 1, 2), station(false, 0), station(false, 0, 3));
    assertEquals(1, Retirement.jumpsThatRetireNoRow(walk));
  }

  @Test
  void printsEveryTable() {
    String options = "--seeds 1 --max-columns 5 --time-limit 60 --models ../examples";
    assertEquals(0, run(options));
    assertEquals(6, output.toString().lines().filter(line -> line.startsWith("## ")).count());
    assertTrue(output.toString().contains("| 5 | 31 |"), output::toString);
    assertTrue(output.toString().contains("| polygon |"), output::toString);
    assertFalse(output.toString().contains("stopped"), output::toString);
  }

  @Test
  void namesWhatIsMissing() {
    assertEquals(2, run("reach"));
    assertTrue(output.toString().contains("reach needs --models"));
  }

  private int run(String arguments) {
    return Bench.commandLine()
        .setOut(new PrintWriter(output))
        .setErr(new PrintWriter(output))
        .execute(("experiments " + arguments).split(" ", -1));
  }

  private static Station station(boolean jumped, int... rows) {
    return new Station(IntStream.of(rows).collect(BitSet::new, BitSet::set, BitSet::or), jumped);
  }
}
