package dev.farkas.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.LinearProgram;
import dev.farkas.formats.svm.DataReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input past each limit is refused in a heap of 256 MB, which takes a process of its own. */
class LimitsTest {
  private static final String MPS = "ROWS\n N z\nCOLUMNS\n x z ";
  private static final String ANSWER =
      "{\"status\": \"optimal\", \"dual\": {}, \"primal\": {\"x\": \"";
  private static final int MEBI = 1 << 20;

  @Test
  void eachLimitHoldsInASmallHeap(@TempDir Path folder) throws Exception {
    Path log = folder.resolve("log");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                LimitsTest.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertTrue(child.waitFor(5, TimeUnit.MINUTES), "the refusals never end");
      assertEquals(0, child.exitValue(), Files.readString(log));
    } finally {
      child.destroyForcibly();
    }
  }

  @Test
  void numbersWithinTheLimitsAreThemselves() throws IOException {
    LinearProgram program =
        Sample.read(MPS + "1e-20000\nRHS\n z -" + "9".repeat(50_000) + "\nENDATA");
    assertEquals(BigInteger.TEN.pow(20_000), program.cost().denominator());
    assertEquals(
        BigInteger.TEN.pow(50_000).subtract(BigInteger.ONE), program.constant().getNumerator());
  }

  public static void main(String[] arguments) throws IOException {
    model(Sample.stream(MPS + "1e999999999"), 4, "limit of 1000000");
    model(Sample.stream("min 1e-99999999999999999999 x"), 1, "limit of 1000000");
    model(repeated(MPS, "7", 11), 4, "more digits than the limit");
    model(repeated("min x + 0.", "7", 11), 1, "more digits than the limit");
    model(repeated("* ", "comment ", 4000), 1, "limit of 32 MiB");
    model(repeated("ROWS\n", " a", 20), 2, "more words than the limit");
    model(repeated("", "\u00e9", 31), 1, "neither an MPS file");
    model(bomb("min x\nst\n", "x>1\n"), 0, "expands past the limit");
    model(bomb("ROWS\n", "\n"), 0, "expands past the limit");
    model(Sample.stream("min 1e-999999 y" + terms("+ x%d") + "\nend"), 1, "digits in all");
    model(Sample.stream("min x\nst\n" + terms("1e999999 x >= %d\n") + "end"), 203, "digits in all");
    String digits = "7".repeat(150_000);
    model(
        Sample.stream(MPS + "1\nBOUNDS\n UP x 1" + digits + "/" + digits), 6, "both of its parts");

    nl(NlReadingTest.objective("o16 ".repeat(600_000) + "v0"), "deeper than the limit");
    nl(NlReadingTest.objective("o77 ".repeat(60) + "n3"), "operations");
    nl(NlReadingTest.objective("o0 n1e-999999 n1e999999"), "operations");
    String wide = NlReadingTest.objective("o77 o54 5000 " + terms("v%d ").strip());
    nl(wide.replace("\n2 0 1\n", "\n999999999 0 1\n"), "terms more than the file holds");
    nl(
        NlReadingTest.objective("v0").replace("\n2 0 1\n", "\n2 999999999 999999999\n"),
        "cut short");
    answer(Sample.stream(ANSWER + "1e999999999\"}}"), "limit of 1000000");
    answer(repeated(ANSWER, "7", 4000), "past the limit");
    answer(repeated("{\"x\": ", "[", 1), "past the limit");
    answer(repeated("{\"primal\": [", "\"1\",", 4000), "too large for this heap");

    data(Sample.stream("1,2,a\n3,1e999999999,b\n"), 2, "limit of 1000000");
    data(Sample.stream("1 2000000000:1\n"), 1, "limit of 10000000");
    data(bomb("", "1,2,a\n"), 0, "expands past the limit");
  }

  private static void model(InputStream stream, long line, String phrase) {
    Sample.refusal(() -> ModelReader.standard().read(stream, "in"), line, phrase);
  }

  private static void nl(String text, String phrase) {
    Sample.contains(assertThrows(ModelFormatException.class, () -> Sample.read(text)), phrase);
  }

  private static void answer(InputStream stream, String phrase) {
    Sample.refusal(() -> Answer.read(Sample.read("min x\nend"), stream, "in"), 1, phrase);
  }

  private static void data(InputStream stream, long line, String phrase) {
    Sample.refusal(() -> DataReader.standard().read(stream, "in"), line, phrase);
  }

  private static String terms(String pattern) {
    return IntStream.range(0, 5000).mapToObj(pattern::formatted).collect(Collectors.joining());
  }

  private static InputStream repeated(String head, String unit, int mebibytes) {
    return joined(head.getBytes(UTF_8), block(unit), mebibytes);
  }

  private static InputStream bomb(String head, String unit) throws IOException {
    return joined(
        EncodingTest.packed(head.getBytes(UTF_8), true),
        EncodingTest.packed(block(unit), true),
        4000);
  }

  private static byte[] block(String unit) {
    return unit.repeat(MEBI / unit.length()).getBytes(ISO_8859_1);
  }

  private static InputStream joined(byte[] head, byte[] block, int count) {
    List<InputStream> parts = new ArrayList<>(List.of(new ByteArrayInputStream(head)));
    for (int k = 0; k < count; k++) {
      parts.add(new ByteArrayInputStream(block));
    }
    return new SequenceInputStream(Collections.enumeration(parts));
  }
}
