package dev.farkas.cli;

import dev.farkas.cli.shell.ExitStatus;
import dev.farkas.cli.shell.Shell;
import dev.farkas.cli.syntax.Subcommand;
import dev.farkas.cli.syntax.Syntax;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** {@code farkas completion}. */
final class CompletionCommand implements Subcommand {
  private final Shell shell;

  CompletionCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Syntax syntax() {
    return new Syntax("completion", "Print a completion script for bash and zsh.")
        .examples("source <(farkas completion)");
  }

  @Override
  public int call() throws IOException {
    // A shell script keeps its line ends on Windows too.
    shell
        .bytes()
        .write(FarkasCommand.help(shell).completionScript().getBytes(StandardCharsets.UTF_8));
    return ExitStatus.PROVEN;
  }
}
