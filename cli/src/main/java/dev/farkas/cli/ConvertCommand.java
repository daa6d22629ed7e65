package dev.farkas.cli;

import dev.farkas.formats.Model;
import dev.farkas.formats.ModelWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code farkas convert}. */
@Command(
    name = "convert",
    description = "Write a model as MPS or LP without losing a digit.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  farkas convert examples/bakery.mps bakery.lp",
      "  farkas convert examples/porridge.lp - --format mps"
    })
final class ConvertCommand implements Callable<Integer> {
  private enum Format {
    MPS,
    LP
  }

  private final Shell shell;

  @Parameters(index = "0", paramLabel = "IN", description = "MPS or LP file; - is standard input.")
  Path in = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description =
          "A name that ends in .mps, .qps or .lp, and then perhaps .gz or .bz2; - is standard"
              + " output.")
  Path out = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "mps|lp",
      description = "The format to write, whatever the name of OUT.")
  private @Nullable Format format;

  @Option(
      names = "--portable",
      description =
          "Write an equivalent model that glpsol and clp read alike: no p/q, and in MPS no OBJSENSE,"
              + " constant or spaces.")
  boolean portable;

  @Mixin ModelOptions reader = new ModelOptions();
  @Mixin HelpOption help = new HelpOption();

  ConvertCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException {
    ModelWriter writer =
        writer().withPortable(portable).withWarnings(warning -> shell.warn("warning: " + warning));
    Outputs outputs = new Outputs(shell, List.of(in));
    outputs.reserve(out, "OUT");
    Budget budget = new Budget(shell, ModelOptions.shortName(in), Optional.empty());
    Model model = budget.read(() -> reader.read(in, shell));
    try {
      outputs.write(out, text -> writer.write(model, text));
    } catch (IllegalArgumentException e) {
      throw new UsageException(out + " is not written: " + e.getMessage());
    }
    return Exit.PROVEN;
  }

  private ModelWriter writer() {
    if (format != null) {
      return format == Format.MPS ? ModelWriter.mps() : ModelWriter.lp();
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
