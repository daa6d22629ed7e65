package dev.farkas.formats.internal.solution;

import dev.farkas.api.LinearProgram;
import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the kinds of solution file apart by their first lines, and runs the parser. */
public final class SolutionParser {
  private SolutionParser() {}

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param strangers takes the names that the program lacks, or is null if those are faults
   */
  public static SolutionDraft read(
      LinearProgram program, InputStream stream, String name, @Nullable Set<String> strangers)
      throws IOException {
    return new Lines(stream)
        .parsedBy(name, lines -> parse(new SolutionDraft(program, strangers), lines));
  }

  private static SolutionDraft parse(SolutionDraft claims, Lines source) throws IOException {
    WordLines lines = new WordLines(source);
    do {
      if (!lines.advance()) {
        throw new BadInput(0, "the file is empty, or holds only comments");
      }
    } while (lines.word(0).equals("*"));
    if (lines.startsWith("{")) {
      throw new BadInput(
          "this is JSON; give a solver's text solution file, or check an answer of Farkas with 'farkas verify'");
    }
    // A list of values may begin with any name, even one of those that follow.
    boolean listed =
        lines.size() == 2
            && claims.find(lines.word(0)).isPresent()
            && claims.isNumber(lines.word(1));
    Parser parser = listed ? ListParser::parse : parserOf(lines);
    lines.unread();
    parser.parse(lines, claims);
    source.drain();
    return claims;
  }

  private interface Parser {
    void parse(WordLines lines, SolutionDraft claims) throws IOException;
  }

  private static Parser parserOf(WordLines first) {
    if (first.text().equals("Model status") || first.startsWith("HiGHS")) {
      return HighsParser::parse;
    }
    if (first.text().contains(" : Number of columns and rows")) {
      return HighsParser::parseUnnamed;
    }
    if (first.text().equals("Columns")) {
      return HighsParser::parseTables;
    }
    if (first.startsWith("c Problem:") || first.text().matches("s (bas|ipt|mip) .*")) {
      return GlpkParser::parse;
    }
    if (first.startsWith("Problem:")) {
      return GlpkParser::parseReport;
    }
    if (first.text().matches("[A-Z].* \\p{Pd} objective value.*")) {
      return CbcParser::parse;
    }
    return first.word(0).equals("NAME") && !first.text().equals("NAME VALUE")
        ? BasisParser::parse
        : ListParser::parse;
  }
}
