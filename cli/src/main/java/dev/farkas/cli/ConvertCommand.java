package dev.farkas.cli;

import dev.farkas.cli.options.ModelOptions;
import dev.farkas.cli.output.Outputs;
import dev.farkas.cli.shell.ExitStatus;
import dev.farkas.cli.shell.Inputs;
import dev.farkas.cli.shell.Shell;
import dev.farkas.cli.shell.TimeBudget;
import dev.farkas.cli.syntax.Subcommand;
import dev.farkas.cli.syntax.Syntax;
import dev.farkas.cli.syntax.UsageException;
import dev.farkas.formats.ModelWriter;
import dev.farkas.formats.display.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code farkas convert}. */
final class ConvertCommand implements Subcommand {
  private final Shell shell;
  private final ModelOptions reader = new ModelOptions();
  private Path in = Path.of("");
  private Path out = Path.of("");
  private @Nullable ModelWriter format;
  private boolean portable;

  ConvertCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Syntax syntax() {
    Syntax syntax =
        new Syntax("convert", "Write a model as MPS or LP without losing a digit.")
            .operand("IN", "MPS, LP or .nl file; - is standard input.", file -> in = file)
            .operand(
                "OUT",
                "A name that ends in .mps, .qps or .lp, and then perhaps .gz or .bz2;"
                    + " - is standard output.",
                file -> out = file)
            .text(
                "--format",
                "mps|lp",
                "The format to write, whatever the name of OUT.",
                name -> format = format(name))
            .flag(
                "--portable",
                "Write an equivalent model that glpsol and clp read alike:"
                    + " no p/q, and in MPS no OBJSENSE, constant or spaces.",
                () -> portable = true);
    reader.declare(syntax);
    return syntax.examples(
        "farkas convert examples/bakery.mps bakery.lp",
        "farkas convert examples/porridge.lp - --format mps");
  }

  @Override
  public int call() throws IOException {
    ModelWriter writer =
        writer().withPortable(portable).withWarnings(warning -> shell.warn("warning: " + warning));
    Outputs outputs = new Outputs(shell, List.of(in));
    outputs.reserve(out, "OUT");
    TimeBudget budget = new TimeBudget(shell, Inputs.shortName(in), Optional.empty());
    ModelOptions.Input input = budget.read(() -> reader.read(in, shell));
    ModelWriter typed = writer.withIntegers(input.integers());
    Outputs.Content content = text -> typed.write(input.model(), text);
    outputs.write(out, content.within(budget, Duration.ZERO));
    return ExitStatus.PROVEN;
  }

  private static ModelWriter format(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "mps" -> ModelWriter.mps();
      case "lp" -> ModelWriter.lp();
      default -> throw new UsageException(Text.quoted(name) + " is neither mps nor lp");
    };
  }

  private ModelWriter writer() {
    if (format != null) {
      return format;
    }
    return ModelWriter.forFile(out)
        .orElseThrow(
            () ->
                new UsageException(
                    "the name '"
                        + out
                        + "' shows no format; end it in .mps or .lp, or add --format"));
  }
}
