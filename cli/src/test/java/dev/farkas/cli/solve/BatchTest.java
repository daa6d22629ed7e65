package dev.farkas.cli.solve;

import static dev.farkas.cli.Call.BAKERY;
import static dev.farkas.cli.Call.OVERBOOKED;
import static dev.farkas.cli.Call.PORRIDGE;
import static dev.farkas.cli.Call.farkas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.farkas.cli.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  @TempDir Path folder;

  @Test
  void oneBadFileStopsNoOtherAndTheWorstStatusCounts() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.mps"), "ROWS\n what\n");
    Path answers = folder.resolve("new/answers");
    Call call =
        farkas("solve", BAKERY, bad, OVERBOOKED, PORRIDGE, "--out-dir", answers, "--jobs", 3)
            .exits(2)
            .complains("bad.mps")
            .prints("4 models: 2 optimal, 1 failed, 1 infeasible");
    assertEquals(
        List.of("optimal", "failed", "infeasible", "optimal"),
        call.out().lines().limit(4).map(line -> line.split(" {2,}", -1)[1]).toList());
    for (Path model : List.of(BAKERY, OVERBOOKED, PORRIDGE)) {
      farkas("verify", model, answers.resolve(model.getFileName() + ".json")).exits(0);
    }
    assertFalse(Files.exists(answers.resolve("bad.mps.json")));
  }

  @Test
  void modelsOfOneNameAreRefusedBeforeAnyIsSolved() throws IOException {
    Path twin = Files.copy(OVERBOOKED, folder.resolve("bakery.mps"));
    farkas("solve", BAKERY, twin, "--out-dir", folder)
        .exits(2)
        .complains(BAKERY.toString(), twin.toString());
    assertFalse(Files.exists(folder.resolve("bakery.mps.json")));
  }

  @Test
  void anAnswerNeverReplacesAnotherModel() throws IOException {
    Path victim = Files.copy(OVERBOOKED, folder.resolve("bakery.mps.json"));
    farkas("solve", BAKERY, victim, "--out-dir", folder).exits(2).complains("input");
    assertEquals(-1, Files.mismatch(OVERBOOKED, victim));
  }
}
