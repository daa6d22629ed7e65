package dev.farkas.bench.commands;

import dev.farkas.bench.results.ResultTable;
import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Where a subcommand writes, and how it ends. */
@CommandLine.Command
final class CommandOutput {
  /** The exit status when Farkas gave a wrong answer or failed. */
  static final int WRONG = 1;

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec spec;

  PrintWriter log() {
    return command().getErr();
  }

  /** Prints a table, and an empty line. */
  void print(ResultTable table) {
    PrintWriter out = command().getOut();
    out.print(table.markdown() + "\n");
    out.flush();
  }

  private CommandLine command() {
    return Objects.requireNonNull(spec).commandLine();
  }
}
