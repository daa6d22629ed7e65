package dev.farkas.bench.commands;

import dev.farkas.bench.families.Families;
import dev.farkas.bench.families.Instance;
import dev.farkas.formats.Model;
import dev.farkas.formats.ModelWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "generate", description = "Writes programs of the hard families as MPS files.")
public final class GenerateCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "FOLDER",
      description = "Where NAME.mps goes, unless it is there.")
  Path folder = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "NAME",
      description = Families.NAMES + ".")
  List<String> names = List.of();

  @Override
  public Integer call() throws IOException {
    Files.createDirectories(folder);
    for (String name : names) {
      Instance instance =
          Families.named(name)
              .orElseThrow(() -> new IOException("'" + name + "' is none of " + Families.NAMES));
      Path file = folder.resolve(name + ".mps");
      if (!Files.exists(file)) {
        StringWriter text = new StringWriter();
        instance
            .optimum()
            .ifPresent(optimum -> text.write(BenchmarkModel.OPTIMUM_COMMENT + optimum + "\n"));
        ModelWriter.mps().write(new Model(instance.program(), "cost"), text);
        Files.writeString(file, text.toString(), StandardOpenOption.CREATE_NEW);
      }
    }
    return 0;
  }
}
