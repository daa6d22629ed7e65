package dev.farkas.formats;

import dev.farkas.api.LinearProgram;
import dev.farkas.formats.internal.model.ModelParser;
import dev.farkas.formats.internal.text.Input;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Reads MPS (fixed or free) and CPLEX LP files, with every number exact. Format, compression (gzip,
 * bzip2) and encoding are found from the content. Immutable and thread-safe.
 *
 * <pre>{@code
 * LinearProgram program = ModelReader.standard().read(Path.of("diet.mps"));
 * }</pre>
 */
public final class ModelReader {
  private static final ModelReader STANDARD = new ModelReader(false, null, null);

  private final boolean relax;
  private final @Nullable BigFraction infinity;
  private final @Nullable Consumer<String> warnings;

  private ModelReader(
      boolean relax, @Nullable BigFraction infinity, @Nullable Consumer<String> warnings) {
    this.relax = relax;
    this.infinity = infinity;
    this.warnings = warnings;
  }

  /** Returns the reader that refuses integer variables and drops warnings. */
  public static ModelReader standard() {
    return STANDARD;
  }

  /** Returns a reader that takes integer variables as continuous ones, or that refuses them. */
  public ModelReader withRelax(boolean relaxIntegers) {
    return new ModelReader(relaxIntegers, infinity, warnings);
  }

  /**
   * Returns a reader for which every bound or side of at least this magnitude is infinite, as
   * exactly 1e30 always is.
   *
   * @throws IllegalArgumentException if the threshold is not positive
   */
  public ModelReader withInfinity(BigFraction threshold) {
    if (threshold.signum() <= 0) {
      throw new IllegalArgumentException("the threshold for infinity must be positive");
    }
    return new ModelReader(relax, threshold, warnings);
  }

  /** Returns a reader that reports doubtful input, each time as one line with file and place. */
  public ModelReader withWarnings(Consumer<String> listener) {
    return new ModelReader(relax, infinity, Objects.requireNonNull(listener, "listener"));
  }

  /**
   * Reads a file.
   *
   * @throws ModelFormatException if it is malformed, past a limit or no convex continuous program
   * @throws IOException if it cannot be read
   */
  public LinearProgram read(Path file) throws IOException {
    return readModel(file).program();
  }

  /** Reads a stream to its end and leaves it open. Messages call it {@code name}. */
  public LinearProgram read(InputStream stream, String name) throws IOException {
    return readModel(stream, name).program();
  }

  /** Reads a file as {@link #read(Path)} does, and keeps the objective's name. */
  public Model readModel(Path file) throws IOException {
    try (InputStream stream = Input.open(file)) {
      return readModel(stream, file.toString());
    }
  }

  /** Reads a stream as {@link #read(InputStream, String)} does, and keeps the objective's name. */
  public Model readModel(InputStream stream, String name) throws IOException {
    return ModelParser.parse(stream, name, relax, infinity, warnings);
  }
}
