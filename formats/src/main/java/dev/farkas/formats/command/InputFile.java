package dev.farkas.formats.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Hands a file to a reader of streams. */
public final class InputFile {
  /** Reads a stream and leaves it open. Messages call it {@code name}. */
  public interface StreamReader<T> {
    T read(InputStream stream, String name) throws IOException;
  }

  private InputFile() {}

  /** Opens, reads and closes a file, with a message that names it if it is a folder. */
  public static <T> T read(Path file, StreamReader<T> reader) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "this is a folder, not a file");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return reader.read(stream, file.toString());
    }
  }
}
