package dev.farkas.cli.svm;

import static dev.farkas.cli.Call.farkas;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.cli.Call;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SvmCommandTest {
  private static final Path FRUIT = Path.of("../examples/fruit.csv");
  private static final String LINE = "x,class\n1,no\n3,yes\n4,yes\n";

  @TempDir Path folder;

  @Test
  void separatesAndVerifies() throws IOException {
    Path data = file("line.csv", LINE);
    Path answer = folder.resolve("answer.json");
    farkas("svm", data, "--json", answer)
        .exits(0)
        .prints("'yes' against 'no'", "separable", "Margin   1 on each side", "record 2, yes  1/2");
    String json = Files.readString(answer).replaceAll("\\s", "");
    assertTrue(
        json.contains(
            "\"weights\":[\"1\"],\"bias\":\"-2\",\"margin_squared\":\"1\","
                + "\"multipliers\":{\"1\":\"1/2\",\"2\":\"1/2\"}"),
        json);
    farkas("verify", data, answer).exits(0).prints("verified: separable, 'yes' against 'no'");
    farkas("verify", data, answer, "--positive", "no").exits(1).prints("rejected");
    farkas("verify", data, answer, "--through-origin").exits(1).prints("origin");
  }

  @Test
  void rejectsEachAlteredClaim() throws IOException {
    Path data = file("line.csv", LINE);
    String json = farkas("svm", data, "--json", "-").exits(0).out();
    Map.of(
            json.replace("\"-2\"", "\"-3\""), "point 1 has a multiplier",
            json.replace("[\"1\"]", "[]"), "0 weights",
            json.replace("\"margin_squared\": \"1\"", "\"margin_squared\": \"2\""),
                "squared margin",
            json.replace("\"2\": ", "\"4\": "), "the records are 1 to 3",
            json.replace("\"2\": ", "\"02\": "), "the records are 1 to 3",
            json.replace("\"multipliers\"", "\"other\""), "no 'multipliers'",
            json.replace("\"separable\"", "\"inseparable\""), "no common point")
        .forEach((altered, why) -> piped(altered, "verify", data, "-").exits(1).prints(why));
  }

  @Test
  void aSoftMarginIsProvenAndEachAlteredClaimRejected() throws IOException {
    Path data = file("mixed.csv", "x,class\n0,no\n1,yes\n2,no\n3,yes\n");
    farkas("svm", data, "--cost", "1")
        .exits(0)
        .prints("optimal", "at a cost of 1", "26/9", "Misclassified  2 points");
    String json =
        farkas("svm", data, "--cost", "1", "--json", "-")
            .exits(0)
            .prints("\"cost\": \"1\"", "[\"2/3\"]")
            .out();
    piped(json, "verify", data, "-").exits(0).prints("verified: optimal", "at a cost of 1");
    piped(json, "verify", data, "-", "--cost", "2").exits(1).prints("is not the cost");
    Map.of(
            json.replace("\"cost\": \"1\"", "\"cost\": \"1/2\""), "rejected",
            json.replace("\"cost\": \"1\"", "\"cost\": \"-1\""), "not positive",
            json.replace("\"cost\"", "\"other\""), "no 'cost'",
            json.replace("\"26/9\"", "\"25/9\""), "the objective is stated as 25/9",
            json.replace("[\"2/3\"]", "[\"1\"]"), "point 4",
            json.replace("\"bias\": \"-1\"", "\"bias\": \"0\""), "point 1",
            json.replace("\"2\": \"1\"", "\"2\": \"2\""), "equal sums",
            json.replace("\"optimal\"", "\"separable\""), "hard margin")
        .forEach((altered, why) -> piped(altered, "verify", data, "-").exits(1).prints(why));
    farkas("svm", data, "--cost", "0").exits(2).complains("--cost", "not positive");
    farkas("svm", data, "--cost", "1", "--time-limit", "0", "--json", "-")
        .exits(3)
        .prints("\"cost\": \"1\"");
  }

  @Test
  void featuresThatNoRecordHasWeighNothing() throws IOException {
    Path data = file("wide.libsvm", "1 200000:1\n-1 3:1\n");
    farkas("svm", data).exits(0).prints("200000 features", "  3       -1\n  200000  1\n");
    piped(farkas("svm", data, "--json", "-").out(), "verify", data, "-").exits(0);
  }

  @Test
  void provesThatTheHullsMeet() throws IOException {
    Path data = file("mixed.csv", LINE + "3,no\n");
    String json = farkas("svm", data, "--json", "-").exits(0).prints("[\"3\"]").out();
    piped(json, "verify", data, "-").exits(0).prints("verified: inseparable");
    piped(json.replace("[\"3\"]", "[\"2\"]"), "verify", data, "-").exits(1).prints("common point");
    farkas("svm", FRUIT, "--positive", "lemon").exits(0).prints("inseparable", "Common point");
  }

  @Test
  void theAnswerRemembersItsQuestion() throws IOException {
    Path data = file("first.csv", "kind,x\na,1\nb,3\nc,4\n");
    String json =
        farkas("svm", data, "--label", "kind", "--positive", "a", "--through-origin", "--json", "-")
            .exits(0)
            .out();
    piped(json, "verify", data, "-")
        .exits(0)
        .prints("inseparable, 'a' against the rest, through the origin");
  }

  @Test
  void theGreaterNumberIsPositiveInALibsvmFile() {
    piped("10 1:3\n9 1:1 2:0\n", "svm", "-").exits(0).prints("'10' against '9'", "Bias     -2");
  }

  @Test
  void explainsWhatIsWrongWithTheQuestion() throws IOException {
    farkas("svm", FRUIT).exits(2).complains("3 classes", "'mandarin'", "--positive");
    farkas("svm", FRUIT, "--positive", "plum").exits(2).complains("'plum'", "'lime'");
    piped("x,class\n1,a\n2,a\n", "svm", "-").exits(2).complains("nothing to separate");
    piped("x,y,class\n1,2,a\n2,,b\n", "svm", "-")
        .exits(2)
        .complains("line 3", "column 2", "missing");
    Path data = file("line.csv", LINE);
    farkas("svm", data, "--json", data).exits(2);
    assertEquals(LINE, Files.readString(data));
    String linear = farkas("solve", Call.BAKERY, "--json", "-").out();
    piped(linear, "verify", Call.BAKERY, "-", "--positive", "a").exits(2).complains("--positive");
  }

  @Test
  void aStoppedAnswerProvesNothing() {
    String json =
        farkas("svm", FRUIT, "--positive", "lime", "--time-limit", "0", "--json", "-")
            .exits(3)
            .prints("\"reason\": \"time_limit\"")
            .out();
    piped(json, "verify", FRUIT, "-").exits(1).prints("stopped");
  }

  private static Call piped(String input, Object... arguments) {
    return Call.with(new ByteArrayInputStream(input.getBytes(UTF_8)), Map.of(), false, arguments);
  }

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }
}
