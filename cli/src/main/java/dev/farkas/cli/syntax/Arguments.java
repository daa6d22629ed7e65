package dev.farkas.cli.syntax;

import dev.farkas.cli.syntax.Syntax.Kind;
import dev.farkas.cli.syntax.Syntax.Parameter;
import dev.farkas.formats.display.Text;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Hands the words of a command line to a {@link Syntax}. Picocli could, but starting it took longer
 * than reading, solving and proving a small model; it is loaded only for {@link Help}.
 */
public final class Arguments {
  private static final String END_OF_OPTIONS = "--";
  private static final int TELLING_LETTERS = 2;

  private final Syntax syntax;
  private final Iterator<String> words;
  private final Set<String> given = new HashSet<>();
  private int operands;

  private Arguments(Syntax syntax, List<String> words) {
    this.syntax = syntax;
    this.words = words.iterator();
  }

  public static boolean askForHelp(List<String> words) {
    int end = words.indexOf(END_OF_OPTIONS);
    List<String> options = end < 0 ? words : words.subList(0, end);
    return options.contains("--help") || options.contains("-h");
  }

  /** Options may stand anywhere before {@code --}, as {@code --name value} or with {@code =}. */
  public static void parse(Syntax syntax, List<String> words) {
    try {
      new Arguments(syntax, words).parse();
    } catch (UsageException e) {
      throw new UsageException(e.getMessage() + " (see 'farkas " + syntax.name + " --help')");
    }
  }

  private void parse() {
    boolean optionsEnded = false;
    while (words.hasNext()) {
      String word = words.next();
      if (optionsEnded || word.equals("-") || !word.startsWith("-")) {
        operand(word);
      } else if (word.equals(END_OF_OPTIONS)) {
        optionsEnded = true;
      } else {
        option(word);
      }
    }
    if (operands < syntax.operands.size()) {
      throw new UsageException(syntax.operands.get(operands).label() + " is missing");
    }
  }

  private void operand(String word) {
    int last = syntax.operands.size() - 1;
    if (operands > last && (last < 0 || !syntax.operands.get(last).kind().repeats())) {
      throw new UsageException(Text.quoted(word) + " is one argument too many");
    }
    Parameter operand = syntax.operands.get(Math.min(operands++, last));
    take(operand.label(), operand, word);
  }

  private void option(String word) {
    int equals = word.indexOf('=');
    String name = equals < 0 ? word : word.substring(0, equals);
    Parameter option = syntax.options.get(name);
    if (option == null) {
      throw new UsageException("unknown option " + Text.quoted(name) + suggestions(name));
    }
    if (option.kind() == Kind.FLAG) {
      if (equals >= 0) {
        throw new UsageException(name + " takes no value");
      }
      take(name, option, "");
    } else if (!given.add(name) && !option.kind().repeats()) {
      throw new UsageException(name + " is given twice");
    } else {
      take(name, option, equals < 0 ? nextValue(name, option) : word.substring(equals + 1));
    }
  }

  /** A value may be a negative number, but not the next option. */
  private String nextValue(String name, Parameter option) {
    String value = words.hasNext() ? words.next() : END_OF_OPTIONS;
    if (value.startsWith("--")) {
      throw new UsageException(name + " needs a value: " + name + " " + option.label());
    }
    return value;
  }

  private static void take(String name, Parameter parameter, String value) {
    try {
      parameter.taker().accept(value);
    } catch (UsageException e) {
      throw new UsageException(name + ": " + e.getMessage());
    }
  }

  private String suggestions(String unknown) {
    String letters = unknown.replace("-", "").toLowerCase(Locale.ROOT);
    String start = "--" + letters.substring(0, Math.min(TELLING_LETTERS, letters.length()));
    StringJoiner similar = new StringJoiner(" or ", "; did you mean ", "?").setEmptyValue("");
    for (String name : syntax.options.keySet()) {
      if (name.startsWith(start)) {
        similar.add(name);
      }
    }
    return similar.toString();
  }
}
