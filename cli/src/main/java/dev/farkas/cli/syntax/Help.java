package dev.farkas.cli.syntax;

import dev.farkas.cli.syntax.Syntax.Kind;
import dev.farkas.cli.syntax.Syntax.Parameter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The help pages and the completion script, which picocli lays out from each {@link Syntax}. */
public final class Help {
  private static final int WIDTH = 100;

  private final CommandLine farkas;

  public Help(List<Syntax> subcommands) {
    CommandSpec top =
        page(
            "farkas",
            "Solves linear programs exactly and proves every answer.\nModelling systems call it as 'farkas STUB -AMPL', to answer STUB.nl in STUB.sol.");
    top.addOption(helpOption());
    top.addOption(OptionSpec.builder("-V", "--version").description("Show the version.").build());
    top.usageMessage()
        .synopsisSubcommandLabel("COMMAND")
        .exitCodeListHeading("%nExit status:%n")
        .exitCodeList(
            UsageMessageSpec.keyValuesMap(
                "0:a proven answer: optimal, infeasible or unbounded",
                "1:verify rejects the answer",
                "2:bad usage or input",
                "3:stopped by the time limit, Ctrl-C, a full heap or an undecided oracle",
                "4:a fault in Farkas or a plug-in, or no memory to read the model"));
    addExamples(
        top,
        List.of(
            "farkas solve examples/bakery.mps --json bakery.json",
            "farkas verify examples/bakery.mps bakery.json",
            "farkas solve --help"));
    for (Syntax syntax : subcommands) {
      top.addSubcommand(syntax.name, page(syntax));
    }
    farkas = new CommandLine(top).setSeparator(" ").setUsageHelpWidth(WIDTH);
    farkas.setUsageHelpLongOptionsMaxWidth(WIDTH / 4);
  }

  public String overview() {
    return text(farkas);
  }

  public String of(String subcommand) {
    return text(Objects.requireNonNull(farkas.getSubcommands().get(subcommand)));
  }

  public String completionScript() {
    return AutoComplete.bash("farkas", farkas);
  }

  private static String text(CommandLine command) {
    return command.getUsageMessage(Ansi.OFF).replace(System.lineSeparator(), "\n");
  }

  private static CommandSpec page(Syntax syntax) {
    CommandSpec page = page(syntax.name, syntax.description);
    for (int i = 0; i < syntax.operands.size(); i++) {
      Parameter operand = syntax.operands.get(i);
      boolean many = operand.kind().repeats();
      page.addPositional(
          PositionalParamSpec.builder()
              .index(many ? i + "..*" : Integer.toString(i))
              .arity(many ? "1..*" : "1")
              .type(many ? Path[].class : Path.class)
              .paramLabel(operand.label())
              .description(literal(operand.description()))
              .build());
    }
    syntax.options.forEach(
        (name, option) ->
            page.addOption(
                OptionSpec.builder(name)
                    .type(type(option.kind()))
                    .paramLabel(option.label())
                    .description(literal(option.description()))
                    .build()));
    page.addOption(helpOption());
    addExamples(page, syntax.examples);
    return page;
  }

  private static CommandSpec page(String name, String description) {
    CommandSpec page = CommandSpec.create().name(name);
    page.usageMessage()
        .description(literal(description))
        .sortOptions(false)
        .abbreviateSynopsis(true);
    return page;
  }

  /** To picocli every text is a format string. */
  private static String literal(String text) {
    return text.replace("%", "%%");
  }

  private static OptionSpec helpOption() {
    return OptionSpec.builder("-h", "--help").description("Show this help.").build();
  }

  private static Class<?> type(Kind kind) {
    return switch (kind) {
      case FLAG -> boolean.class;
      case TEXT, IDS -> String.class;
      case FILE, FILES -> Path.class;
    };
  }

  private static void addExamples(CommandSpec page, List<String> examples) {
    page.usageMessage()
        .footerHeading(examples.size() == 1 ? "%nExample:%n" : "%nExamples:%n")
        .footer(examples.stream().map(line -> "  " + literal(line)).toArray(String[]::new));
  }
}
