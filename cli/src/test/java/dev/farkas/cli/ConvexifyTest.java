package dev.farkas.cli;

import static dev.farkas.cli.Call.farkas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvexifyTest {
  @TempDir Path folder;

  /** The square of x - y/3, with the third rounded. */
  private Path rounded() throws IOException {
    return Files.writeString(
        folder.resolve("rounded.lp"),
        "min\n [ x ^ 2 - 0.666666666666667 x * y + 0.111111111111111 y ^ 2 ] / 2\nst\n x + y = 1\nend\n");
  }

  @Test
  void theRefusalSaysByHowLittle() throws IOException {
    farkas("solve", rounded()).exits(2).complains("not convex", "less than 1e-11", "--convexify");
  }

  @Test
  void theShiftIsReportedRecordedAndChecked() throws IOException {
    Path model = rounded();
    Path answer = folder.resolve("answer.json");
    farkas("solve", model, "--convexify", "--json", answer)
        .exits(0)
        .prints("optimal", "convexified by adding 1e-11 times the identity")
        .complains("warning", "1e-11");
    String json = Files.readString(answer);
    assertTrue(json.contains("\"convexified\": \"1/100000000000\""), json);
    farkas("verify", model, answer, "--convexify").exits(0).prints("verified: optimal", "1e-11");
    farkas("verify", model, answer).exits(2).complains("--convexify");
    for (String altered :
        List.of(json.replace("1/100000000000\"", "1/10\""), json.replace("convexified", "other"))) {
      Files.writeString(answer, altered);
      farkas("verify", model, answer, "--convexify").exits(1).prints("times the identity");
    }
  }

  @Test
  void aConvexModelStaysAsItIs() {
    Call call =
        farkas("solve", Call.BAKERY, "--convexify", "--json", "-")
            .exits(0)
            .prints("\"convexified\": \"0\"");
    assertEquals("", call.err());
  }

  @Test
  void convertWritesTheMendedModel() throws IOException {
    Path mended = folder.resolve("mended.lp");
    farkas("convert", rounded(), mended, "--convexify").exits(0);
    assertTrue(Files.readString(mended).contains("1.00000000001 x^2"));
    farkas("solve", mended).exits(0);
  }
}
