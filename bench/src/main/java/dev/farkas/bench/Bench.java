package dev.farkas.bench;

import dev.farkas.bench.commands.CompareCommand;
import dev.farkas.bench.commands.GenerateCommand;
import dev.farkas.bench.commands.PlansCommand;
import dev.farkas.bench.commands.ProcessCommand;
import dev.farkas.bench.commands.SessionCommand;
import dev.farkas.bench.commands.SmallCommand;
import dev.farkas.bench.commands.StartupCommand;
import dev.farkas.engine.ConfigurationException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command {@code bench/run}. Tables go to standard output, and progress to standard error. */
@Command(
    name = "bench/run",
    description = "Measures Farkas, and prints Markdown tables.",
    subcommands = {
      CompareCommand.class,
      ProcessCommand.class,
      PlansCommand.class,
      GenerateCommand.class,
      StartupCommand.class,
      SessionCommand.class,
      SmallCommand.class,
    })
public final class Bench {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Bench() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] arguments) {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroy)));
    System.exit(commandLine().execute(arguments));
  }

  /** Returns the command, ready to execute. */
  public static CommandLine commandLine() {
    return new CommandLine(new Bench())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(Bench::explain);
  }

  private static int explain(Exception e, CommandLine command, CommandLine.ParseResult parsed)
      throws Exception {
    if (e instanceof IOException
        || e instanceof UncheckedIOException
        || e instanceof ConfigurationException) {
      String cause = e instanceof NoSuchFileException ? ": no such file or folder" : "";
      command.getErr().println("bench: " + e.getMessage() + cause);
      return CommandLine.ExitCode.USAGE;
    }
    throw e;
  }
}
