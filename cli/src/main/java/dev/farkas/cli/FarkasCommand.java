package dev.farkas.cli;

import dev.farkas.formats.internal.Text;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top of the command: it picks the subcommand and turns every failure into one line. */
@Command(
    name = "farkas",
    description = "Solves linear programs exactly and proves every answer.",
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = FarkasCommand.Version.class,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:a proven answer: optimal, infeasible or unbounded",
      "1:verify rejects the answer",
      "2:bad usage or input",
      "3:stopped by the time limit, Ctrl-C or an undecided oracle",
      "4:a fault in Farkas or a plug-in, or out of memory"
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  farkas solve examples/bakery.mps --json bakery.json",
      "  farkas verify examples/bakery.mps bakery.json",
      "  farkas solve --help"
    })
final class FarkasCommand implements Callable<Integer> {
  private static final List<String> SUBCOMMANDS =
      List.of("solve", "verify", "convert", "plugins", "completion");

  private final Shell shell;

  @Mixin HelpOption help = new HelpOption();

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private FarkasCommand(Shell shell) {
    this.shell = shell;
  }

  /** Runs a command line and returns its exit status. */
  static int run(Shell shell, String... arguments) {
    try {
      // Picocli reads a command by reflection, which is slow: build only the one asked for.
      boolean named = arguments.length > 0 && SUBCOMMANDS.contains(arguments[0]);
      return parser(shell, named ? List.of(arguments[0]) : SUBCOMMANDS).execute(arguments);
    } catch (RuntimeException | Error e) {
      return Failure.of(e).tell(shell);
    } finally {
      shell.out().flush();
      shell.err().flush();
    }
  }

  static CommandLine wholeParser(Shell shell) {
    return parser(shell, SUBCOMMANDS);
  }

  private static CommandLine parser(Shell shell, List<String> subcommands) {
    CommandLine parser = new CommandLine(new FarkasCommand(shell));
    for (String name : subcommands) {
      parser.addSubcommand(subcommand(name, shell));
    }
    return parser
        .setOut(shell.out())
        .setErr(shell.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, arguments) -> misuse(e, shell))
        .setExecutionExceptionHandler((e, command, parsed) -> Failure.of(e).tell(shell));
  }

  private static Callable<Integer> subcommand(String name, Shell shell) {
    return switch (name) {
      case "solve" -> new SolveCommand(shell);
      case "verify" -> new VerifyCommand(shell);
      case "convert" -> new ConvertCommand(shell);
      case "plugins" -> new PluginsCommand(shell);
      case "completion" -> new CompletionCommand(shell);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static int misuse(ParameterException e, Shell shell) {
    String message = String.valueOf(e.getMessage());
    if (e instanceof UnmatchedArgumentException unmatched) {
      if (!unmatched.isUnknownOption() && e.getCommandLine().getParent() == null) {
        message =
            "unknown command "
                + Text.quoted(unmatched.getUnmatched().get(0))
                + "; the commands are "
                + String.join(", ", SUBCOMMANDS);
      } else if (!unmatched.getSuggestions().isEmpty()) {
        message += "; did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
      }
    }
    shell.warn(
        message + " (see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help')");
    return Exit.BAD_INPUT;
  }

  @Override
  public Integer call() {
    wholeParser(shell).usage(shell.err());
    return Exit.BAD_INPUT;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {
        "farkas " + Objects.requireNonNullElse(version, "(unpackaged)"), "Java " + Runtime.version()
      };
    }
  }
}
