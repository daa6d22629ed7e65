package dev.farkas.cli;

import static dev.farkas.cli.Call.farkas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AmplCommandTest {
  /** Maximises 3 v0 + v1, with 2 v0 + v1 at most 3, v0 at least 0, and v1 from 0 to 1. */
  private static final String MODEL =
      "g3 1 1 0;2 1 1 0 0;0 0;0 0;0 0 0;0 0 0 1;0 0 0 0 0;2 2;0 0;0 0 0 0 0;C0;n0;O0 1;n0;r;1 3;b;2 0;0 0 1;k1;1;J0 2;0 2;1 1;G0 2;0 3;1 1;";

  @TempDir Path folder;

  private Path model(String part, String changed) throws IOException {
    assertTrue(MODEL.contains(part), part);
    return Files.writeString(
        folder.resolve("my.model.nl"), MODEL.replace(part, changed).replace(';', '\n'));
  }

  /** Returns the reply after its message, with semicolons for line ends. */
  private String reply() throws IOException {
    return Files.readString(folder.resolve("my.model.sol"))
        .split("\n\nOptions\n")[1]
        .replace('\n', ';');
  }

  private static Call withOptions(String options, Object... arguments) {
    return Call.with(
        InputStream.nullInputStream(), Map.of("farkas_options", options), false, arguments);
  }

  @Test
  void anOptimumHasItsDualsAndThenItsValues() throws IOException {
    for (Path stub : List.of(model("", ""), folder.resolve("my.model"))) {
      farkas(stub, "-AMPL").exits(0).prints("optimal");
      assertEquals(
          "3;1;1;0;1;1;2;2;1.5;1.5;0.0;objno 0 0;suffix 4 1 13 0 0;ipopt_zL_out;1 -0.5;", reply());
      assertTrue(Files.readString(folder.resolve("my.model.sol")).contains("objective 9/2"));
      Files.delete(folder.resolve("my.model.sol"));
    }
  }

  @Test
  void eachOtherStatusHasItsCodeAndExitsWithZero() throws IOException {
    farkas(model("r;1 3", "r;1 -3"), "-AMPL").exits(0);
    assertTrue(
        reply().startsWith("3;1;1;0;1;0;2;0;objno 0 200;suffix 5 1 7 0 0;dunbdd;0 -"), reply());
    farkas(model("r;1 3", "r;2 3"), "-AMPL").exits(0);
    assertTrue(reply().contains("objno 0 300;suffix 4 1 6 0 0;unbdd;0 "), reply());
    farkas(model("", ""), "-AMPL", "time_limit=0").exits(0);
    assertTrue(reply().endsWith("objno 0 400;"), reply());
  }

  @Test
  void theHeaderDecidesOptionsAndSuffixes() throws IOException {
    farkas(
            model(
                "g3 1 1 0;2 1 1 0 0;0 0;0 0;0 0 0;0 0 0 1", "g3 1 3 0 1e-9;2 1 1;0 0;0 0;0 0;0 0"),
            "-AMPL")
        .exits(0);
    assertEquals("5;1;3;0;1;1;2;2;1e-9;1.5;1.5;0.0;objno 0 0;", reply());
  }

  @Test
  void optionsComeFromTheVariableAndThenTheArguments() throws IOException {
    Path model = model("0 0 0 1;0 0", "0 0 0 1;0 1");
    Path answer = folder.resolve("an answer.json");
    farkas(model, "-AMPL", "relax=0").exits(0).prints("1 integer", "optimal");
    assertTrue(reply().endsWith("objno 0 0;"), reply());
    withOptions(
            "relax timelimit 0 solver = slidejump json=\"" + answer + "\"",
            model,
            "-AMPL",
            "time_limit=60")
        .exits(0)
        .prints("optimal", "slidejump", "relaxed");
    farkas("verify", model, answer, "--relax").exits(0).prints("9/2");
    farkas(model, "-AMPL", "relax=maybe").exits(2).complains("relax is 1 or 0");
    withOptions("mipgap=0.1", model, "-AMPL").exits(2).complains("'mipgap'", "time_limit");
    farkas(model, "-AMPL", "json=" + folder.resolve("my.model.sol")).exits(2).complains("both");
  }

  @Test
  void aRefusalLeavesTheOldReplyAlone() throws IOException {
    Path old = Files.writeString(folder.resolve("my.model.sol"), "precious");
    farkas(model("C0;n0", "C0;o43;v0"), "-AMPL").exits(2).complains("line 12", "nonlinear", "log");
    farkas(model("g3", "b3"), "-AMPL").exits(2).complains("binary");
    farkas(model("g3 1 1 0", "NAME"), "-AMPL").exits(2).complains("line 1", ".nl file");
    farkas(folder.resolve("absent"), "-AMPL").exits(2).complains("absent.nl");
    assertEquals("precious", Files.readString(old));
  }

  @Test
  void theVersionIsGivenAsModellingSystemsAskForIt() {
    farkas("-v").exits(0).prints("farkas ");
  }
}
