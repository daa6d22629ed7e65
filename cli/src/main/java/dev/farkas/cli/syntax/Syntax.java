package dev.farkas.cli.syntax;

import dev.farkas.formats.display.Text;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * The operands and options of a subcommand, each with its help and the code that takes its value.
 * That code refuses a value with a {@link UsageException}.
 */
public final class Syntax {
  final String name;
  final String description;
  final List<Parameter> operands = new ArrayList<>();
  public final Map<String, Parameter> options = new LinkedHashMap<>();
  final List<String> examples = new ArrayList<>();

  /** What a value is, which decides how it is completed and whether it may be given again. */
  public enum Kind {
    FLAG,
    TEXT,
    IDS,
    FILE,
    FILES;

    boolean repeats() {
      return this == IDS || this == FILES;
    }
  }

  public record Parameter(Kind kind, String label, String description, Consumer<String> taker) {}

  public Syntax(String name, String description) {
    this.name = name;
    this.description = description;
  }

  /** Adds a file that must be named. */
  public Syntax operand(String label, String help, Consumer<Path> taker) {
    operands.add(new Parameter(Kind.FILE, label, help, path(taker)));
    return this;
  }

  /** Adds one file or more, as the last operand. */
  public Syntax operands(String label, String help, Consumer<Path> taker) {
    operands.add(new Parameter(Kind.FILES, label, help, path(taker)));
    return this;
  }

  public Syntax flag(String option, String help, Runnable action) {
    return option(option, new Parameter(Kind.FLAG, "", help, unused -> action.run()));
  }

  public Syntax text(String option, String label, String help, Consumer<String> taker) {
    return option(option, new Parameter(Kind.TEXT, label, help, taker));
  }

  public Syntax integer(String option, String help, LongConsumer taker) {
    return text(option, "N", help, value -> taker.accept(parseInteger(value)));
  }

  /** Adds an option whose values, split at commas, go to a list. */
  public Syntax ids(String option, String help, List<String> ids) {
    Consumer<String> taker =
        value -> {
          for (String id : value.split(",", -1)) {
            ids.add(id.strip());
          }
        };
    return option(option, new Parameter(Kind.IDS, "ID,ID", help, taker));
  }

  public Syntax file(String option, String label, String help, Consumer<Path> taker) {
    return option(option, new Parameter(Kind.FILE, label, help, path(taker)));
  }

  /** Adds an option that may be given again for another file. */
  public Syntax files(String option, String label, String help, Consumer<Path> taker) {
    return option(option, new Parameter(Kind.FILES, label, help, path(taker)));
  }

  /** Adds whole command lines to the help. */
  public Syntax examples(String... lines) {
    examples.addAll(List.of(lines));
    return this;
  }

  private Syntax option(String option, Parameter parameter) {
    options.put(option, parameter);
    return this;
  }

  /** Reads the decimal in the text of a value, or says what was expected. */
  public static double nonnegative(String number, String text, String expected) {
    try {
      BigDecimal size = new BigDecimal(number);
      if (size.signum() < 0) {
        throw new UsageException(Text.quoted(text) + " is negative");
      }
      return size.doubleValue();
    } catch (NumberFormatException e) {
      throw new UsageException(Text.quoted(text) + " is not " + expected);
    }
  }

  private static long parseInteger(String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw new UsageException(Text.quoted(text) + " is not a whole number of at most 18 digits");
    }
  }

  private static Consumer<String> path(Consumer<Path> taker) {
    return name -> taker.accept(toPath(name));
  }

  public static Path toPath(String name) {
    if (name.isEmpty()) {
      throw new UsageException("the name is empty");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new UsageException(Text.quoted(name) + " is no file name: " + e.getReason());
    }
  }
}
