package dev.farkas.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.cli.shell.Shell;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** One run of the command in this process, and what it left. */
public record Call(int status, String out, String err) {
  public static final Path BAKERY = Path.of("../examples/bakery.mps");
  public static final Path OVERBOOKED = Path.of("../examples/overbooked.mps");
  static final Path POLYGON = Path.of("../examples/polygon.mps");
  public static final Path PORRIDGE = Path.of("../examples/porridge.lp");

  public static Call farkas(Object... arguments) {
    return with(InputStream.nullInputStream(), Map.of(), false, arguments);
  }

  public static Call with(
      InputStream in, Map<String, String> environment, boolean terminal, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        FarkasCommand.run(
            new Shell(in, out, err, environment, terminal),
            Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Call(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  public Call exits(int expected) {
    assertEquals(expected, status, toString());
    assertFalse(err.contains("\tat "), err);
    return this;
  }

  public Call prints(String... parts) {
    for (String part : parts) {
      assertTrue(out.contains(part), "no '" + part + "' in " + this);
    }
    return this;
  }

  /** Checks that standard error is one line that has all the parts. */
  public Call complains(String... parts) {
    assertEquals(1, err.lines().count(), err);
    return logs(parts);
  }

  Call logs(String... parts) {
    for (String part : parts) {
      assertTrue(err.contains(part), "no '" + part + "' in " + this);
    }
    return this;
  }
}
