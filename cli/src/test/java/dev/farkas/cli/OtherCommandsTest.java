package dev.farkas.cli;

import static dev.farkas.cli.Call.BAKERY;
import static dev.farkas.cli.Call.POLYGON;
import static dev.farkas.cli.Call.farkas;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.cli.shell.Shell;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherCommandsTest {
  @TempDir Path folder;

  @Test
  void verifyAcceptsOnlyAProof() throws IOException {
    Path answer = folder.resolve("answer.json");
    farkas("solve", POLYGON, "--json", answer).exits(0);
    farkas("verify", POLYGON, answer).exits(0).prints("verified: optimal, objective 39");
    farkas("verify", BAKERY, answer).exits(1).prints("rejected");
    Files.writeString(answer, Files.readString(answer).replace("\"39\"", "\"40\""));
    farkas("verify", POLYGON, answer).exits(1).prints("rejected", "40");
    Files.writeString(answer, "{\"status\": ");
    farkas("verify", POLYGON, answer).exits(2).complains("answer.json");
  }

  @Test
  void verifyRejectsAStoppedAnswer() {
    Path answer = folder.resolve("answer.json");
    farkas("solve", POLYGON, "--time-limit", 0, "--json", answer).exits(3).prints("stopped");
    farkas("verify", POLYGON, answer).exits(1).prints("proves nothing");
  }

  @Test
  void aConvertedModelHasTheSameAnswer() {
    Path answer = folder.resolve("answer.json");
    farkas("solve", BAKERY, "--json", answer).exits(0);
    Path previous = BAKERY;
    for (String name : List.of("a.lp", "b.mps.gz", "c.lp.bz2")) {
      farkas("convert", previous, folder.resolve(name)).exits(0);
      previous = folder.resolve(name);
      farkas("verify", previous, answer).exits(0);
    }
  }

  @Test
  void convertNeedsAFormatAndKeepsItsInput() throws IOException {
    Path model = Files.copy(BAKERY, folder.resolve("model.mps"));
    farkas("convert", model, "-").exits(2).complains("--format");
    farkas("convert", model, "-", "--format", "lp").exits(0).prints("brioche");
    farkas("convert", model, model).exits(2).complains("input");
    assertEquals(-1, Files.mismatch(BAKERY, model));
  }

  @Test
  void optionsStandAnywhereAndTakeTheirValueEitherWay() {
    farkas(
            "solve",
            "--solver=slidejump",
            POLYGON,
            "--seed",
            -3,
            "--oracle",
            "kaczmarz",
            "--oracle=chubanov")
        .exits(0)
        .prints("slidejump", "to kaczmarz");
    farkas("solve", "--", "--help").exits(2).complains("--help: no such file");
    farkas("help", "verify").exits(0).prints("Usage: farkas verify");
  }

  @Test
  void aMalformedCommandLineIsRefused() {
    farkas("solve", POLYGON, "--json", "--relax").exits(2).complains("--json needs a value");
    farkas("solve", POLYGON, "--json").exits(2).complains("--json needs a value");
    farkas("solve", POLYGON, "--json=").exits(2).complains("--json", "empty");
    farkas("solve", POLYGON, "--relax=no").exits(2).complains("takes no value");
    farkas("solve", POLYGON, "--seed=1", "--seed=2").exits(2).complains("twice");
    farkas("solve", POLYGON, "--seed=1.5").exits(2).complains("--seed", "'1.5'");
    farkas("solve", "nul\0").exits(2).complains("MODEL", "no file name");
    farkas("verify", POLYGON).exits(2).complains("ANSWER is missing");
    farkas("verify", POLYGON, "a", "b").exits(2).complains("'b'", "too many");
    farkas("plugins", "a").exits(2).complains("too many");
    farkas("convert", POLYGON, "-", "--format", "xml").exits(2).complains("'xml'");
  }

  @ParameterizedTest
  @CsvSource({"No space left on device, 2", "Broken pipe, 0"})
  void aReportThatIsLostIsAFailureUnlessItsReaderLeft(String why, int status) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(why);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Shell shell = new Shell(InputStream.nullInputStream(), failing, err, Map.of(), false);
    assertEquals(status, FarkasCommand.run(shell, "solve", POLYGON.toString()));
    assertEquals(status != 0, err.toString(UTF_8).contains("stdout: " + why));
  }

  @Test
  void everyCommandHasHelpWithAnExampleAndIsCompleted() {
    Call completion = farkas("completion").exits(0).prints("--time-limit");
    Call overview = farkas("--help").exits(0).prints("Exit status");
    for (String command : FarkasCommand.SUBCOMMANDS) {
      farkas(command, "--help").exits(0).prints("Usage: farkas " + command, "Example");
      overview.prints("  " + command + " ");
      completion.prints("_farkas_" + command);
    }
    farkas("--version").exits(0).prints("farkas ");
    farkas().exits(2);
  }

  /** Picocli complains on the JVM's own error stream. */
  @Test
  void helpShowsPercentSignsWithoutAWarning() {
    PrintStream original = System.err;
    ByteArrayOutputStream warnings = new ByteArrayOutputStream();
    System.setErr(new PrintStream(warnings, true, StandardCharsets.UTF_8));
    try {
      FarkasCommand.SUBCOMMANDS.forEach(command -> farkas(command, "--help").exits(0));
      farkas("completion").exits(0);
      farkas("solve", "--help").prints("1%.", "--gap 1% --time-limit");
    } finally {
      System.setErr(original);
    }
    assertEquals("", warnings.toString(StandardCharsets.UTF_8));
  }
}
