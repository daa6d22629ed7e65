package dev.farkas.cli;

import static dev.farkas.cli.Call.BAKERY;
import static dev.farkas.cli.Call.OVERBOOKED;
import static dev.farkas.cli.Call.POLYGON;
import static dev.farkas.cli.Call.PORRIDGE;
import static dev.farkas.cli.Call.farkas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  @TempDir Path folder;

  @Test
  void anOptimumIsShownAsAFractionAndADecimalWithItsValues() throws IOException {
    Path model = lp("Maximize\n x + y\nSubject To\n 4 x <= 5\n 2 y <= 0\nEnd");
    Call call = farkas("solve", model).exits(0).prints("optimal", "5/4 (1.25)", "checked", "  x ");
    assertFalse(call.out().contains("  y "), call.out());
    assertEquals("", call.err());
  }

  @Test
  void anInfeasibleModelNamesItsConflictAndNothingElse() {
    Call call =
        farkas("solve", OVERBOOKED).exits(0).prints("infeasible", "oven", "orders", "rolls");
    assertFalse(call.out().contains("flour"), call.out());
  }

  @Test
  void anUnboundedModelShowsItsRayAndHasNoViprProof() throws IOException {
    Path vipr = folder.resolve("proof.vipr");
    farkas("solve", lp("Maximize\n x\nSubject To\n x - y <= 1\nEnd"), "--vipr", vipr)
        .exits(0)
        .prints("unbounded", "Ray")
        .complains("not written");
    assertFalse(Files.exists(vipr));
  }

  @Test
  void aLongListOfValuesIsAbridged() throws IOException {
    StringBuilder text = new StringBuilder("Minimize\n x0\nSubject To\n");
    for (int j = 0; j < 50; j++) {
      text.append(" x").append(j).append(" >= 1\n");
    }
    farkas("solve", lp(text + "End")).exits(0).prints("and 30 more");
  }

  @Test
  void anOptimumOnAHugeRoundBoundSuggestsInfinity() throws IOException {
    Path bound = lp("Maximize\n x\nSubject To\n x - y >= 1\nBounds\n x <= 1e20\nEnd");
    farkas("solve", bound).exits(0).prints("--infinity 1e20");
    farkas("solve", bound, "--infinity", "1e20").exits(0).prints("unbounded");
    farkas("solve", lp("Minimize\n x\nSubject To\n 0.5 x >= -1e25\nBounds\n x free\nEnd"))
        .prints("--infinity 1e25");
    Path slack = lp("Maximize\n x\nSubject To\n x <= 1\nBounds\n x <= 1e20\nEnd");
    assertFalse(farkas("solve", slack).exits(0).out().contains("--infinity"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.7976931348623157e308",
        "1.79769313486232e+308",
        "1.797693e308",
        "1.8e308",
        "3.4028235e38",
        "9.9999999e19",
        "2147483647",
        "9223372036854775807",
        "9.223372036854776e18"
      })
  void theAdviceForAStandInForInfinityWorks(String bound) throws IOException {
    Path model = lp("Maximize\n x\nSubject To\n x - y >= 1\nBounds\n x <= " + bound + "\nEnd");
    String report = farkas("solve", model).exits(0).prints("optimal", "--infinity").out();
    String advice = report.replaceFirst("(?s).*--infinity (\\S+)\\.\\s*", "$1");
    farkas("solve", model, "--infinity", advice).exits(0).prints("unbounded");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1234567e20", "2147483000", "1e400"})
  void otherLargeBoundsAreMeant(String bound) throws IOException {
    assertFalse(
        farkas("solve", lp("max x bounds x <= " + bound + " end"))
            .exits(0)
            .out()
            .contains("--infinity"));
  }

  @Test
  void aRelaxedAnswerSaysSoWhereverItIsShown() throws IOException {
    Path model = lp("max x + y st 2 x + 2 y <= 3 general x y end");
    Path answer = folder.resolve("answer.json");
    farkas("solve", model, "--relax", "--json", answer)
        .exits(0)
        .prints("integrality of 2 variables");
    assertTrue(Files.readString(answer).contains("\"relaxed\": 2"));
    farkas("verify", model, answer, "--relax").exits(0).prints("integrality of 2 variables");
    farkas("solve", model, BAKERY, "--relax").exits(0).prints("; relaxed");
    assertFalse(farkas("solve", BAKERY, "--relax", "--json", "-").out().contains("relax"));
  }

  @Test
  void integerVariablesCountUnlessTheyAreRelaxed() throws IOException {
    Path model = lp("Maximize\n x\nSubject To\n 2 x <= 3\nGeneral\n x\nEnd");
    farkas("solve", model).exits(0).prints("1, the maximum");
    farkas("solve", model, "--relax").exits(0).prints("3/2");
  }

  @Test
  void aPipeCarriesTheModelInAndNothingButTheAnswerOut() throws IOException {
    try (InputStream model = Files.newInputStream(PORRIDGE)) {
      String out = Call.with(model, Map.of(), false, "solve", "-", "--json", "-").exits(0).out();
      assertTrue(out.startsWith("{") && out.strip().endsWith("}"), out);
    }
  }

  @Test
  void badInputNamesItsFileAndLine() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.mps"), "NAME\nROWS\n N c\n Q r\nENDATA\n");
    farkas("solve", bad).exits(2).complains("bad.mps", "line 4");
    farkas("solve", folder.resolve("absent.mps")).exits(2).complains("absent.mps");
    farkas("solve", folder).exits(2).complains(folder.toString());
  }

  @Test
  void badUsageSaysWhatToChange() {
    farkas("solve").exits(2).complains("MODEL");
    farkas("slove").exits(2).complains("unknown command", "solve");
    farkas("solve", BAKERY, "--solvr", "x").exits(2).complains("--solver");
    farkas("solve", BAKERY, "--solver", "magic").exits(2).complains("magic", "slidejump");
    farkas("solve", BAKERY, "--oracle", "chubanov,x").exits(2).complains("'x'", "kaczmarz");
    farkas("solve", BAKERY, "--preprocess", "lift").exits(2).complains("primal-dual");
    farkas("solve", BAKERY, "--time-limit", "NaN").exits(2).complains("NaN");
    farkas("solve", BAKERY, "--time-limit=-1").exits(2).complains("negative");
    farkas("solve", BAKERY, "--infinity", "0").exits(2).complains("positive");
    farkas("solve", BAKERY, "--infinity", "1e999999999").exits(2).complains("--infinity");
    farkas("solve", BAKERY, "--jobs", "0").exits(2).complains("--jobs");
    farkas("solve", "-", "-").exits(2).complains("only once");
    farkas("solve", BAKERY, POLYGON, "--json", "a.json").exits(2).complains("--out-dir");
  }

  @Test
  void noOutputReplacesAnInputOrAnotherOutput() throws IOException {
    Path model = Files.copy(BAKERY, folder.resolve("model.mps"));
    Path alias = Files.createSymbolicLink(folder.resolve("alias"), model);
    for (String flag : List.of("--json", "--vipr", "--trace", "--plot")) {
      farkas("solve", model, flag, alias).exits(2).complains("input");
    }
    assertEquals(-1, Files.mismatch(BAKERY, model));
    farkas("solve", model, "--json", folder.resolve("x"), "--vipr", folder.resolve("./x"))
        .exits(2)
        .complains("--json", "--vipr");
  }

  @Test
  void outputsAreCheckedBeforeTheModelIsRead() {
    farkas("solve", "absent.mps", "--json", folder.resolve("no/answer.json"))
        .exits(2)
        .complains("no folder");
  }

  @Test
  void aFailedSolveLeavesTheOldFilesAndNoOthers() throws IOException {
    Path old = Files.writeString(folder.resolve("old"), "precious");
    farkas("solve", BAKERY, "--preprocess", "lift", "--trace", old).exits(2);
    assertEquals("precious", Files.readString(old));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(old), files.toList());
    }
  }

  @Test
  void aWalkIsTracedAndPlottedWithSteeringAndWithout() throws IOException {
    Path trace = folder.resolve("walk.jsonl");
    Path plot = folder.resolve("walk.svg");
    for (String option : List.of("--seed=0", "--no-steering")) {
      farkas("solve", POLYGON, "--trace", trace, "--plot", plot, option)
          .exits(0)
          .prints("slidejump");
      assertTrue(Files.readString(trace).contains("\"slide\""), option);
      assertTrue(Files.readString(plot).contains("</svg>"), option);
    }
  }

  @Test
  void namesCannotSteerTheTerminal() throws IOException {
    Path model = Files.copy(BAKERY, folder.resolve("red\u001b[31m.mps"));
    assertFalse(farkas("solve", model).exits(0).out().contains("\u001b"));
    assertFalse(farkas("solve", model, POLYGON).exits(0).out().contains("\u001b"));
    assertFalse(farkas("solve", model + "x").exits(2).err().contains("\u001b"));
  }

  private Path lp(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "model", ".lp"), text + "\n");
  }
}
