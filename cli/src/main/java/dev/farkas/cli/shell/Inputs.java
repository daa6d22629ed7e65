package dev.farkas.cli.shell;

import dev.farkas.formats.command.InputFile;
import java.io.IOException;
import java.nio.file.Path;

/** The files that the command reads, of which {@code -} is standard input. */
public final class Inputs {
  public static final Path STANDARD = Path.of("-");

  private Inputs() {}

  public static <T> T read(Path file, Shell shell, InputFile.StreamReader<T> reader)
      throws IOException {
    return file.equals(STANDARD)
        ? reader.read(shell.in(), name(file))
        : InputFile.read(file, reader);
  }

  /** Returns what messages call an input. */
  public static String name(Path file) {
    return file.equals(STANDARD) ? "stdin" : file.toString();
  }

  /** Returns that name without its folder. */
  public static String shortName(Path file) {
    return name(file.getFileName() == null ? Path.of("root") : file.getFileName());
  }
}
