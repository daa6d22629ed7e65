package dev.farkas.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.IntegerProgram;
import dev.farkas.api.LinearProgram;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.function.Executable;

/** Models in memory, and what a reader makes of them. */
final class Sample {
  private Sample() {}

  static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  static byte[] resource(String name) {
    try (InputStream stream = Sample.class.getResourceAsStream("/" + name)) {
      return stream.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(String resource) {
    return new String(resource(resource), StandardCharsets.UTF_8);
  }

  static LinearProgram read(String text) throws IOException {
    return ModelReader.standard().read(stream(text), "in");
  }

  static LinearProgram read(byte[] bytes) throws IOException {
    return ModelReader.standard().read(new ByteArrayInputStream(bytes), "in");
  }

  static IntegerProgram readInteger(String text) throws IOException {
    return ModelReader.standard().readInteger(stream(text), "in");
  }

  static List<String> warnings(String text) throws IOException {
    List<String> warnings = new ArrayList<>();
    ModelReader.standard().withWarnings(warnings::add).read(stream(text), "in");
    return warnings;
  }

  static String write(ModelWriter writer, LinearProgram program) throws IOException {
    StringWriter out = new StringWriter();
    writer.write(new Model(program, ""), out);
    return out.toString();
  }

  /** Asserts the whole program: the objective, then each row, then each column. */
  static void reads(String text, String... parts) throws IOException {
    assertEquals(String.join("; ", parts), read(text).toString());
  }

  static void refuses(String text, long line, String phrase) {
    refusal(() -> read(text), line, phrase);
  }

  static void refusal(Executable reading, long line, String phrase) {
    ModelFormatException refusal = assertThrows(ModelFormatException.class, reading);
    contains(refusal.getMessage(), phrase);
    assertEquals(line, refusal.line(), refusal.getMessage());
  }

  static void contains(Object whole, String phrase) {
    assertTrue(whole.toString().contains(phrase), () -> "no '" + phrase + "' in: " + whole);
  }
}
