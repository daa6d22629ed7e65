package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.IntegerProgram;
import dev.farkas.formats.ModelReader;
import dev.farkas.formats.ModelWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logical constraints in the files of other solvers, and before a checker that is not ours. */
class LogicFilesIT {
  @TempDir Path folder;

  @Test
  void publicModelsAreReadWithTheirLogicAndSurviveWriting() throws IOException {
    Path data = Repository.sharedData("logic");
    List<Map<String, String>> lines = Repository.expected(data);
    assertFalse(lines.isEmpty());
    for (Map<String, String> line : lines) {
      IntegerProgram program = ModelReader.standard().readInteger(data.resolve(line.get("file")));
      assertEquals(line.get("has").equals("indicators"), !program.indicators().isEmpty());
      assertEquals(line.get("has").equals("sets"), !program.sets().isEmpty());
      assertTrue(program.hasLogic(), line.get("file"));
      for (String name : List.of("copy.mps", "copy.lp")) {
        Path copy = folder.resolve(name);
        ModelWriter.forFile(copy).orElseThrow().write(program, copy);
        assertEquals(program, ModelReader.standard().readInteger(copy), line.get("file"));
      }
    }
  }

  /** A proof states a maximum as the negated minimum. */
  @ParameterizedTest
  @CsvSource({"examples/kilns.lp, 228", "cli/src/test/resources/logic-1/model.lp, -14"})
  void anOutsideCheckerHoldsTheProofAgainstTheBigMModel(String model, int optimum)
      throws IOException, InterruptedException {
    Path checker = Repository.sharedData("logic").resolve("../../tools/check-vipr");
    Files.copy(Repository.ROOT.resolve(model), folder.resolve("model.lp"));
    Command.farkas(folder, "solve model.lp --vipr proof.vipr").expect(0);
    Command.farkas(folder, "convert model.lp rows.mps --big-m").expect(0);
    Command.run(folder, Map.of(), List.of(checker.toString(), "rows.mps", "proof.vipr"))
        .expect(0, "proven range " + optimum + " " + optimum);
  }
}
