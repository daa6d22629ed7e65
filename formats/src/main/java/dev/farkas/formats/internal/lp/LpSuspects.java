package dev.farkas.formats.internal.lp;

import dev.farkas.formats.internal.text.Lines;
import dev.farkas.formats.internal.text.NumberScanner;
import java.util.List;
import java.util.Optional;

/** Spots text in an LP file that may be meant as algebra, a list of names or another format. */
public final class LpSuspects {
  /** Punctuation, and the signs for times, divided by, squared and cubed. */
  private static final String OPERATORS = ";/\u00d7\u00b7\u22c5\u2217\u00f7\u00b2\u00b3";

  private static final List<String> OPENINGS =
      List.of("(", "[", "abs(", "sqrt(", "exp(", "log(", "sum(", "min(", "max(");

  private LpSuspects() {}

  /** Returns the pattern of a warning. With {@code spaced}, the file is Gurobi's. */
  static Optional<String> warning(String name, boolean spaced) {
    if (spaced && looksLikeTerms(name)) {
      return Optional.of("%s is one name, as Gurobi reads it; an operator needs blanks around it");
    }
    return looksTyped(name)
        ? Optional.of(
            "%s is read as the name of one variable; the LP format has no lists, parentheses, functions or division")
        : Optional.empty();
  }

  /** Tells whether a line has a comment of lp_solve's format, or ends as its statements do. */
  public static boolean isOfLpSolve(String line) {
    int comment = line.indexOf('\\');
    String text = Lines.strip(comment < 0 ? line : line.substring(0, comment));
    return text.endsWith(";") || text.contains("/*") || text.contains("//");
  }

  private static boolean looksLikeTerms(String name) {
    return NumberScanner.isDigit(name.charAt(0))
        || name.chars()
            .takeWhile(c -> c != '[' && c != '(')
            .anyMatch(c -> LpWords.endsName((char) c));
  }

  /** An index in brackets may hold anything, and one without them may be {@code x_1,2}. */
  private static boolean looksTyped(String name) {
    if (OPENINGS.stream().anyMatch(name::startsWith)) {
      return true;
    }
    int depth = 0;
    for (int at = 0; at < name.length(); at++) {
      char c = name.charAt(at);
      if (c == '(' || c == '[') {

        depth++;
      } else if (c == ')' || c == ']') {
        depth--;
      } else if (depth == 0
          && (c == ','
              ? NumberScanner.skipDigits(name, at + 1) == at + 1
              : OPERATORS.indexOf(c) >= 0)) {
        return true;
      }
    }
    return depth != 0;
  }
}
