package dev.farkas.cli;

import dev.farkas.api.IntegerProgram;
import dev.farkas.cli.options.ModelOptions;
import dev.farkas.cli.output.Outputs;
import dev.farkas.cli.shell.ExitStatus;
import dev.farkas.cli.shell.Inputs;
import dev.farkas.cli.shell.Shell;
import dev.farkas.cli.shell.TimeBudget;
import dev.farkas.cli.syntax.Subcommand;
import dev.farkas.cli.syntax.Syntax;
import dev.farkas.cli.syntax.UsageException;
import dev.farkas.formats.command.ModelFile;
import dev.farkas.formats.command.ModelFormat;
import dev.farkas.formats.display.NoBigM;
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
  private @Nullable ModelFormat format;
  private boolean portable;
  private boolean bigM;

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
                    + " no p/q, big-M rows for logic, and in MPS no OBJSENSE, constant or spaces.",
                () -> portable = true)
            .flag(
                "--big-m",
                "Write indicators, sets and semi-continuous columns as rows over extra binaries:"
                    + " the model that a proof of --vipr is about.",
                () -> bigM = true);
    reader.declare(syntax);
    return syntax.examples(
        "farkas convert examples/bakery.mps bakery.lp",
        "farkas convert examples/porridge.lp - --format mps");
  }

  @Override
  public int call() throws IOException {
    ModelFormat chosen = chosenFormat();
    Outputs outputs = new Outputs(shell, List.of(in));
    outputs.reserve(out, "OUT");
    TimeBudget budget = new TimeBudget(shell, Inputs.shortName(in), Optional.empty());
    ModelFile model = budget.read(this::read);
    Outputs.Content content =
        text -> chosen.write(model, portable, warning -> shell.warn("warning: " + warning), text);
    outputs.write(out, content.within(budget, Duration.ZERO));
    return ExitStatus.PROVEN;
  }

  private ModelFile read() throws IOException {
    ModelFile model = reader.read(in, shell).model();
    if (!bigM || model.integer().isEmpty()) {
      return model;
    }
    IntegerProgram program = model.asInteger();
    Optional<String> obstacle = NoBigM.in(program);
    if (obstacle.isPresent()) {
      throw new UsageException(Inputs.name(in) + ": " + obstacle.get() + ", or drop --big-m");
    }
    return ModelFile.of(program.reformulation().program(), model.objectiveName());
  }

  private static ModelFormat format(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "mps" -> ModelFormat.MPS;
      case "lp" -> ModelFormat.LP;
      default -> throw new UsageException(Text.quoted(name) + " is neither mps nor lp");
    };
  }

  private ModelFormat chosenFormat() {
    if (format != null) {
      return format;
    }
    return ModelFormat.of(out)
        .orElseThrow(
            () ->
                new UsageException(
                    "the name '"
                        + out
                        + "' shows no format; end it in .mps or .lp, or add --format"));
  }
}
