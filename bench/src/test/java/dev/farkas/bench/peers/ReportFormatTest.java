package dev.farkas.bench.peers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.bench.results.FinalIncumbent;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ReportFormatTest {
  private static FinalIncumbent incumbentIn(String log) {
    return new ReportFormat("status (\\w+)", "value (\\S+)")
        .incumbent(new TimedProcess(true, 0, 1, log), Pattern.compile("at (\\S+)"));
  }

  @Test
  void aGapIsAShareOfTheLargerValue() {
    assertEquals(0.2, incumbentIn("value 100").primalGap(80), 1e-12);
    assertEquals(0.2, incumbentIn("value -80").primalGap(-100), 1e-12);
    assertEquals(0, incumbentIn("value 1e-9").primalGap(0));
    assertEquals(1, incumbentIn("nothing").primalGap(80));
  }

  @Test
  void takesTheTimeOfTheFirstIncumbent() {
    assertEquals(0.5, incumbentIn("at 0.5 at 2.0").firstSeconds().orElseThrow());
  }
}
