package dev.farkas.cli;

import dev.farkas.api.LinearProgram;
import dev.farkas.formats.Model;
import dev.farkas.formats.ModelReader;
import dev.farkas.formats.display.Text;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** How model files are read. */
final class ModelOptions {
  private boolean relax;
  private @Nullable BigFraction infinity;

  void declare(Syntax syntax) {
    syntax
        .flag("--relax", "Take integer variables as continuous ones.", () -> relax = true)
        .text(
            "--infinity",
            "X",
            "Take bounds and sides of magnitude X or more as infinite, as 1e30 always is.",
            text -> infinity = positiveNumber(text));
  }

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

  private static BigFraction positiveNumber(String text) {
    BigFraction value;
    try {
      // A builder reads decimals and fractions, and refuses an exponent that would exhaust memory.
      value = LinearProgram.builder().minimize().plus(text).build().constant();
    } catch (IllegalArgumentException e) {
      throw new UsageException(Text.quoted(text) + " is not a number such as 1e20");
    }
    if (value.signum() <= 0) {
      throw new UsageException(Text.quoted(text) + " is not positive");
    }
    return value;
  }
}
