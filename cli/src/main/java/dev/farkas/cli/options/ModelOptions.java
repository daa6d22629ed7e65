package dev.farkas.cli.options;

import dev.farkas.api.IntegerProgram;
import dev.farkas.api.LinearProgram;
import dev.farkas.cli.report.ModelChanges;
import dev.farkas.cli.shell.Inputs;
import dev.farkas.cli.shell.Shell;
import dev.farkas.cli.syntax.Syntax;
import dev.farkas.cli.syntax.UsageException;
import dev.farkas.formats.Model;
import dev.farkas.formats.ModelReader;
import dev.farkas.formats.display.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** How model files are read. */
public final class ModelOptions {
  /** A model as it was read, with the names of the integer variables that it still has. */
  public record Input(Model model, List<String> integers, ModelChanges changes) {
    public LinearProgram program() {
      return model.program();
    }

    public IntegerProgram integerProgram() {
      return IntegerProgram.of(program(), integers);
    }

    /** Refuses a model with integer variables, for the sake of something that needs one without. */
    public void requireContinuous(Path file, String needer) {
      if (!integers.isEmpty()) {
        throw new UsageException(
            Inputs.name(file)
                + ": the model has integer variables, such as "
                + Text.quoted(integers.get(0))
                + ", and "
                + needer
                + " is for continuous models; use --relax to drop integrality");
      }
    }
  }

  private boolean relax;
  private boolean convexify;
  private @Nullable BigFraction infinity;

  public void declare(Syntax syntax) {
    syntax
        .flag("--relax", "Take integer variables as continuous ones.", () -> relax = true)
        .text(
            "--infinity",
            "X",
            "Take bounds and sides of magnitude X or more as infinite, as 1e30 always is.",
            text -> infinity = positiveNumber(text, "1e20"))
        .flag(
            "--convexify",
            "If Q is not convex, add the least power of ten times the identity that mends it.",
            () -> convexify = true);
  }

  /** Reads a file, or standard input for {@code -}. */
  public Input read(Path file, Shell shell) throws IOException {
    List<String> integers = new ArrayList<>();
    ModelReader reader =
        ModelReader.standard()
            .withIntegers(integers::addAll)
            .withWarnings(warning -> shell.warn("warning: " + warning));
    if (infinity != null) {
      reader = reader.withInfinity(infinity);
    }
    List<String> relaxed = new ArrayList<>();
    if (relax) {
      reader = reader.withRelax(relaxed::addAll);
    }
    List<BigFraction> shifts = new ArrayList<>();
    if (convexify) {
      reader = reader.withConvexify(shifts::add);
    }
    Model model = Inputs.read(file, shell, reader::readModel);
    ModelChanges changes = new ModelChanges(relaxed.size(), shifts.stream().findFirst());
    changes
        .convexified()
        .ifPresent(change -> shell.warn("warning: " + Inputs.name(file) + ": " + change));
    return new Input(model, integers, changes);
  }

  public static BigFraction positiveNumber(String text, String example) {
    BigFraction value;
    try {
      // A builder reads decimals and fractions, and refuses an exponent that would exhaust memory.
      value = LinearProgram.builder().minimize().plus(text).build().constant();
    } catch (IllegalArgumentException e) {
      throw new UsageException(Text.quoted(text) + " is not a number such as " + example);
    }
    if (value.signum() <= 0) {
      throw new UsageException(Text.quoted(text) + " is not positive");
    }
    return value;
  }
}
