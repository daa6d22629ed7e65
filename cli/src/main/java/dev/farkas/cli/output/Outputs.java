package dev.farkas.cli.output;

import dev.farkas.cli.shell.Inputs;
import dev.farkas.cli.shell.Shell;
import dev.farkas.cli.shell.TimeBudget;
import dev.farkas.cli.syntax.UsageException;
import dev.farkas.formats.command.OutputFile;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files that one command writes: checked before any work, then written whole or not at all. */
public final class Outputs {
  private static final Path STANDARD = Inputs.STANDARD;

  private final Shell shell;
  private final List<Path> inputs = new ArrayList<>();
  private final Map<String, String> purposes = new HashMap<>();

  /** The text of a file. */
  public interface Content extends OutputFile.Content {
    /** Returns this text, whose writing is given up as {@link TimeBudget#await} gives up work. */
    default Content within(TimeBudget budget, Duration grace) {
      return writer ->
          budget.await(
              "writing",
              grace,
              () -> {
                writeTo(writer);
                writer.flush();
                return writer;
              });
    }
  }

  public Outputs(Shell shell, List<Path> inputs) {
    this.shell = shell;
    requireOneStandardInput(inputs);
    for (Path input : inputs) {
      // Standard input may be redirected from the very file that is to be written.
      this.inputs.add(isStandard(input) ? Path.of("/dev/stdin") : input);
    }
  }

  /** Tells whether a name is {@code -}, which stands for standard input or output. */
  public static boolean isStandard(Path file) {
    return file.equals(STANDARD);
  }

  public static void requireOneStandardInput(List<Path> inputs) {
    if (inputs.indexOf(STANDARD) != inputs.lastIndexOf(STANDARD)) {
      throw new UsageException("standard input can be read only once, but '-' is given twice");
    }
  }

  /** Refuses a file that cannot be written, is an input, or is already meant for something else. */
  public void reserve(Path file, String purpose) throws IOException {
    if (!isStandard(file)) {
      OutputFile.check(file, inputs);
      if (Files.exists(file) && !Files.isRegularFile(file) && !isStandardOutput(file)) {
        return;
      }
    }
    String rival = purposes.put(identity(file), purpose);
    if (rival != null) {
      throw new UsageException(rival + " and " + purpose + " would both be written to " + file);
    }
  }

  /** Tells whether a file's content goes to standard output, which then carries nothing else. */
  boolean takeStandardOutput() {
    return purposes.containsKey(STANDARD.toString());
  }

  public void write(Path file, Content content) throws IOException {
    try (Draft draft = open(file)) {
      draft.complete(file, content);
    }
  }

  /** Tells whether a file is replaced as a whole, which a pipe or a device is not. */
  static boolean isReplaced(Path file) {
    return !isStandardOutput(file) && !OutputFile.isStream(file);
  }

  public Draft open(Path file) throws IOException {
    if (isStandardOutput(file)) {
      return new Draft(
          new BufferedWriter(new OutputStreamWriter(shell.bytes(), StandardCharsets.UTF_8)), null);
    }
    OutputFile output = OutputFile.open(file, inputs);
    shell.drafts().add(output);
    return new Draft(output.writer(), output);
  }

  static String text(Content content) throws IOException {
    StringWriter text = new StringWriter();
    content.writeTo(text);
    return text.toString();
  }

  /** Returns what messages call an output. */
  static String name(Path file) {
    return isStandard(file) ? "stdout" : file.toString();
  }

  private static boolean isStandardOutput(Path file) {
    return isStandard(file) || file.toString().equals("/dev/stdout");
  }

  private static String identity(Path file) throws IOException {
    if (isStandardOutput(file)) {
      return STANDARD.toString();
    }
    Path absolute = file.toAbsolutePath();
    Path folder = absolute.getParent();
    Path real =
        Files.exists(file) || folder == null
            ? file.toRealPath()
            : folder.toRealPath().resolve(absolute.getFileName());
    String system = System.getProperty("os.name", "");
    boolean ignoresCase = system.startsWith("Windows") || system.startsWith("Mac");
    return ignoresCase ? real.toString().toLowerCase(Locale.ROOT) : real.toString();
  }

  /** An output in the making. Closing it before it is complete leaves no file behind. */
  public final class Draft implements Closeable {
    private final Writer writer;
    private final @Nullable OutputFile file;

    private Draft(Writer writer, @Nullable OutputFile file) {
      this.writer = writer;
      this.file = file;
    }

    public Writer writer() {
      return writer;
    }

    /** Writes the rest and puts the file in place. */
    void complete(Path name, Content rest) throws IOException {
      try {
        rest.writeTo(writer);
        writer.flush();
        if (file != null) {
          file.commit();
        }
      } catch (FileSystemException e) {
        throw e;
      } catch (IOException e) {
        // A full disk or a closed pipe does not say which file it struck.
        throw new IOException(name(name) + ": " + e.getMessage(), e);
      }
    }

    @Override
    public void close() throws IOException {
      if (file != null) {
        shell.drafts().remove(file);
        file.close();
      }
    }
  }
}
