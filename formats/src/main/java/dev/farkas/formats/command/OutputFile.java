package dev.farkas.formats.command;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A UTF-8 file that appears whole or not at all, and never in place of an input. The text goes to a
 * neighbour that {@link #commit()} renames and {@link #close()} otherwise deletes. A device or pipe
 * is written directly, and a name that ends in .gz or .bz2 is compressed.
 */
public final class OutputFile implements Closeable {
  /** A class of its own, so that Commons Compress loads only for bzip2 files. */
  private static final class Bzip2 {
    static OutputStream open(OutputStream file) throws IOException {
      return new BZip2CompressorOutputStream(new BufferedOutputStream(file));
    }
  }

  private static final int MOST_LINKS = 40;

  private final Path target;
  private final @Nullable Path draft;
  private final OutputStream stream;
  private final Writer writer;

  private OutputFile(Path named, Path target, @Nullable Path draft) throws IOException {
    this.target = target;
    this.draft = draft;
    this.stream = append(draft == null ? target : draft);
    this.writer = writer(named, stream);
  }

  private static Writer writer(Path named, OutputStream stream) throws IOException {
    String name = named.toString().toLowerCase(Locale.ROOT);
    OutputStream packed = name.endsWith(".bz2") ? Bzip2.open(stream) : stream;
    if (name.endsWith(".gz")) {
      packed = new GZIPOutputStream(stream, 1 << 14);
    }
    return new BufferedWriter(new OutputStreamWriter(packed, StandardCharsets.UTF_8));
  }

  /** Returns a writer that encodes and compresses as that of a file would, and keeps nothing. */
  static Writer discarding(Path file) throws IOException {
    return writer(file, OutputStream.nullOutputStream());
  }

  /** Refuses a target that could not be written or that is one of the inputs, before any work. */
  public static void check(Path file, Collection<Path> inputs) throws IOException {
    if (Files.isDirectory(file)) {
      throw refusal(file, "this is a folder, not a file");
    }
    for (Path input : inputs) {
      if (Files.isRegularFile(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        throw refusal(
            file, "the output would replace the input " + input + "; choose another name");
      }
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw refusal(file, "the file is read-only");
    }
    if (!isStream(file)) {
      Path folder = resolve(file).getParent();
      if (folder == null || !Files.isDirectory(folder)) {
        throw refusal(file, "there is no folder " + folder);
      }
      if (!Files.isWritable(folder)) {
        throw refusal(file, "the folder " + folder + " is read-only");
      }
    }
  }

  /** Checks the target and starts on its new content. */
  public static OutputFile open(Path file, Collection<Path> inputs) throws IOException {
    check(file, inputs);
    if (isStream(file)) {
      return new OutputFile(file, file, null);
    }
    Path target = resolve(file);
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = Files.createFile(target.resolveSibling(".farkas-" + unique + ".tmp"));
    try {
      if (Files.exists(target)
          && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      return new OutputFile(file, target, draft);
    } catch (IOException e) {
      Files.deleteIfExists(draft);
      throw e;
    }
  }

  /** The text of a file. */
  public interface Content {
    void writeTo(Writer writer) throws IOException;
  }

  /** Writes a file at one go. */
  public static void write(Path file, Content content) throws IOException {
    try (OutputFile output = open(file, List.of())) {
      content.writeTo(output.writer);
      output.commit();
    }
  }

  /** Returns where the content goes. */
  public Writer writer() {
    return writer;
  }

  /** Puts the finished content in place. */
  public void commit() throws IOException {
    writer.close();
    if (draft != null) {
      Files.move(
          draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** Drops the content unless it was committed. */
  @Override
  public void close() throws IOException {
    try {
      stream.close();
    } finally {
      if (draft != null) {
        Files.deleteIfExists(draft);
      }
    }
  }

  /** Unlike a channel, a plain stream lets an interrupted thread write its stopped answer. */
  private static OutputStream append(Path file) throws IOException {
    return file.getFileSystem().equals(FileSystems.getDefault())
        ? new FileOutputStream(file.toFile(), true)
        : Files.newOutputStream(file, StandardOpenOption.APPEND);
  }

  /** Tells whether a file is written directly, as a device or a pipe is. */
  public static boolean isStream(Path file) {
    String name = file.toString();
    return Files.exists(file)
        && (!Files.isRegularFile(file)
            || name.startsWith("/dev/std")
            || name.startsWith("/dev/fd/"));
  }

  /** Follows links, so that the link stays and the file behind it is replaced. */
  private static Path resolve(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw refusal(file, "its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static FileSystemException refusal(Path file, String reason) {
    return new FileSystemException(file.toString(), null, reason);
  }
}
