package dev.farkas.cli;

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
  public int call() {
    shell.out().print(FarkasCommand.help(shell).completionScript());
    return Exit.PROVEN;
  }
}
