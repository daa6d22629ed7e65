package dev.farkas.cli;

import dev.farkas.api.LinearProgram;
import dev.farkas.formats.Model;
import dev.farkas.formats.ModelReader;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How model files are read. */
final class ModelOptions {
  @Option(names = "--relax", description = "Take integer variables as continuous ones.")
  boolean relax;

  @Option(
      names = "--infinity",
      paramLabel = "X",
      converter = Threshold.class,
      description = "Take bounds and sides of magnitude X or more as infinite, as 1e30 always is.")
  @Nullable BigFraction infinity;

  /** Reads a file, or standard input for {@code -}. */
  Model read(Path file, Shell shell) throws IOException {
    ModelReader reader =
        ModelReader.standard()
            .withRelax(relax)
            .withWarnings(warning -> shell.warn("warning: " + warning));
    if (infinity != null) {
      reader = reader.withInfinity(infinity);
    }
    return Outputs.isStandard(file)
        ? reader.readModel(shell.in(), name(file))
        : reader.readModel(file);
  }

  /** Returns what messages call an input. */
  static String name(Path file) {
    return Outputs.isStandard(file) ? "stdin" : file.toString();
  }

  /** Returns that name without its folder. */
  static String shortName(Path file) {
    return name(file.getFileName() == null ? Path.of("root") : file.getFileName());
  }

  /** Reads a positive number exactly. */
  static final class Threshold implements ITypeConverter<BigFraction> {
    @Override
    public BigFraction convert(String text) {
      BigFraction value;
      try {
        // A builder reads decimals and fractions, and refuses an exponent that would exhaust
        // memory.
        value = LinearProgram.builder().minimize().plus(text).build().constant();
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException("'" + text + "' is not a number such as 1e20");
      }
      if (value.signum() <= 0) {
        throw new TypeConversionException("'" + text + "' is not positive");
      }
      return value;
    }
  }
}
