package dev.farkas.formats.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path folder;

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private static void write(Path file, Path... inputs) throws IOException {
    try (OutputFile output = OutputFile.open(file, List.of(inputs))) {
      output.writer().write("new");
      output.commit();
    }
  }

  @Test
  void theOldContentStaysUntilTheNewIsWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    try (OutputFile output = OutputFile.open(file, List.of())) {
      output.writer().append("half").flush();
      assertEquals("old", Files.readString(file));
    }
    assertEquals("old", Files.readString(file));
    assertEquals(List.of(file), files());

    write(file);
    assertEquals("new", Files.readString(file));
    assertEquals(List.of(file), files());
  }

  @Test
  void anAbandonedFileNeverAppears() throws IOException {
    OutputFile.open(folder.resolve("a.gz"), List.of()).close();
    assertEquals(List.of(), files());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anInputIsNeverReplacedUnderAnyName() throws IOException {
    Path input = Files.writeString(folder.resolve("in"), "old");
    for (Path alias :
        List.of(
            folder.resolve("./in"),
            Files.createSymbolicLink(folder.resolve("soft"), input),
            Files.createLink(folder.resolve("hard"), input))) {
      String why = assertThrows(FileSystemException.class, () -> write(alias, input)).getReason();
      assertTrue(why.contains("would replace the input"), why);
    }
    assertEquals("old", Files.readString(input));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkAndThePermissionsStay() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
    write(link);
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(file));
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void anInterruptedThreadStillWrites() throws IOException {
    Thread.currentThread().interrupt();
    try {
      write(folder.resolve("a"));
    } finally {
      assertTrue(Thread.interrupted());
    }
    assertEquals("new", Files.readString(folder.resolve("a")));
  }

  @Test
  void aTargetThatCannotBeWrittenIsNamed() {
    for (Path target : List.of(folder, folder.resolve("absent/a"))) {
      FileSystemException refusal = assertThrows(FileSystemException.class, () -> write(target));
      assertEquals(target.toString(), refusal.getFile());
      assertTrue(refusal.getReason().contains("folder"));
    }
  }
}
