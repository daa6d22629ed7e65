package dev.farkas.cli;

import dev.farkas.cli.shell.ExitStatus;
import dev.farkas.cli.shell.Shell;
import dev.farkas.cli.solve.AmplReply;
import dev.farkas.cli.solve.SolveJob;
import dev.farkas.cli.syntax.Arguments;
import dev.farkas.cli.syntax.Syntax;
import dev.farkas.cli.syntax.UsageException;
import dev.farkas.formats.command.SolWriter;
import dev.farkas.formats.display.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** {@code farkas STUB -AMPL key=value ...}, as AMPL, Pyomo and JuMP call a solver. */
final class AmplCommand {
  static final String FLAG = "-AMPL";
  private static final String VARIABLE = "farkas_options";

  /** A quoted value, an equals sign, or a plain word. AMPL lets a blank stand for the sign. */
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|'[^']*'|=|[^\\s=]+");

  private final Shell shell;
  private final SolveJob job;
  private final Syntax syntax = new Syntax("solve", "");

  AmplCommand(Shell shell) {
    this.shell = shell;
    this.job = new SolveJob(shell);
    job.declare(syntax);
  }

  /** The protocol takes any status but 0 for a crash, so a stop is told in the file alone. */
  int call(String stub, List<String> arguments) throws IOException {
    Map<String, String> settings = settingsIn(shell.variable(VARIABLE).orElse(""));
    for (String argument : arguments) {
      String[] parts = argument.split("=", 2);
      settings.put(option(parts[0]), parts.length == 1 ? "" : parts[1]);
    }
    Arguments.parse(syntax, words(settings));
    String name = stub.endsWith(".nl") ? stub.substring(0, stub.length() - ".nl".length()) : stub;
    Path model = Syntax.toPath(name + ".nl");
    job.replyTo(
        new AmplReply(
            Syntax.toPath(name + ".sol"),
            SolWriter.answering(model),
            "Farkas " + FarkasCommand.version()));
    job.single(model, Optional.empty());
    return ExitStatus.PROVEN;
  }

  private Map<String, String> settingsIn(String text) {
    Map<String, String> settings = new LinkedHashMap<>();
    List<String> words =
        WORD.matcher(text)
            .results()
            .map(word -> word.group().replaceAll("^([\"'])(.*)\\1$", "$2"))
            .toList();
    for (int k = 0; k < words.size(); k++) {
      String option = option(words.get(k));
      boolean hasSign = k + 1 < words.size() && words.get(k + 1).equals("=");
      k += hasSign ? 1 : 0;
      boolean hasValue =
          k + 1 < words.size() && (hasSign || !isFlag(option) || words.get(k + 1).matches("[01]"));
      settings.put(option, hasValue ? words.get(++k) : "");
    }
    return settings;
  }

  /** Returns the option of {@code solve} that a key stands for. */
  private String option(String key) {
    String option =
        "--" + key.toLowerCase(Locale.ROOT).replace('_', '-').replace("timelimit", "time-limit");
    if (!syntax.options.containsKey(option)) {
      throw new UsageException(
          "unknown solver option "
              + Text.quoted(key)
              + "; the keys are the options of 'farkas solve --help', as in time_limit=60");
    }
    return option;
  }

  private boolean isFlag(String option) {
    return Objects.requireNonNull(syntax.options.get(option)).kind() == Syntax.Kind.FLAG;
  }

  private List<String> words(Map<String, String> settings) {
    List<String> words = new ArrayList<>();
    settings.forEach(
        (option, value) -> {
          if (!isFlag(option)) {
            words.add(option + "=" + value);
          } else if (value.matches("(?i)|1|true|yes")) {
            words.add(option);
          } else if (!value.matches("(?i)0|false|no")) {
            throw new UsageException(option.substring(2) + " is 1 or 0, not " + Text.quoted(value));
          }
        });
    return words;
  }
}
