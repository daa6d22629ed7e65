package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.IntegerProgram;
import dev.farkas.engine.Pipeline;
import dev.farkas.formats.ModelReader;
import dev.farkas.formats.Vipr;
import dev.farkas.formats.ViprRecorder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Some of MIPLIB 3 that are quick, each with its proof through a file and both checkers. */
class IntegerDataTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"egout", "flugpl", "gen", "gt2", "p0033", "p0548"})
  void theOptimumIsTheKnownOneAndItsProofHolds(String name)
      throws IOException, InterruptedException {
    Path data = Repository.sharedData("integer");
    Path model = data.resolve(name + ".mps.gz");
    IntegerProgram program = ModelReader.standard().readInteger(model);
    Path file = folder.resolve("proof.vipr");
    String expected =
        Repository.expected(data).stream()
            .filter(line -> line.get("file").equals(name + ".mps.gz"))
            .findFirst()
            .orElseThrow()
            .get("objective");
    try (ViprRecorder proof = ViprRecorder.open()) {
      IntegerOutcome outcome = Pipeline.builder().build().solve(program, proof).outcome();
      assertEquals(BigFraction.parse(expected), ((IntegerOutcome.Optimal) outcome).objective());
      proof.write(outcome, file);
      assertEquals(Optional.of(outcome), Vipr.check(program, file).proven());
    }
    Path checker = data.resolve("../../tools/check-vipr");
    Command.run(folder, Map.of(), List.of(checker.toString(), model.toString(), file.toString()))
        .expect(0, "proven range " + expected + " " + expected);
  }
}
