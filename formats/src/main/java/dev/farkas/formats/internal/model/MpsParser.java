package dev.farkas.formats.internal.model;

import dev.farkas.api.Sense;
import dev.farkas.formats.internal.Text;
import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Lines;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Walks the sections of an MPS file. A record is cut at blanks, unless the file has kept to the
 * fixed columns so far and only names with spaces make sense of it.
 */
final class MpsParser {
  private final Lines lines;
  private final Draft draft;
  private final Warnings warnings;
  private final MpsRows rows;
  private final MpsBounds bounds;
  private final MpsQuadratic quadratic;

  private MpsSection section = MpsSection.NAME;
  private boolean hasRows;
  private boolean mayBeFixed = true;
  private boolean hasSpacedNames;
  private boolean warnedOfTail;
  private boolean amongIntegers;
  private @Nullable DraftColumn column;

  MpsParser(Lines lines, Draft draft, Warnings warnings) {
    this.lines = lines;
    this.draft = draft;
    this.warnings = warnings;
    this.rows = new MpsRows(draft, warnings);
    this.bounds = new MpsBounds(draft, warnings);
    this.quadratic = new MpsQuadratic(draft, warnings);
  }

  void parse() throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      read(line);
    }
    if (section != MpsSection.ENDATA) {
      throw new BadInput("ENDATA is missing, so the file may have been cut short");
    }
    rows.finish();
    quadratic.finish();
  }

  private void read(String line) {
    if (line.startsWith("*")) {
      comment(line);
      return;
    }
    List<String> words = Lines.words(line);
    if (words.isEmpty() || isIndentedComment(words) || header(line, words)) {
      return;
    }
    switch (section) {
      case NAME -> throw new BadInput("expected ROWS, but found " + Text.quoted(line.strip()));
      case OBJSENSE -> sense(Lines.strip(line));
      case OBJNAME -> rows.chooseObjective(Lines.strip(line));
      case ENDATA -> ignoreTail();
      default -> {
        if (section != MpsSection.COLUMNS || !marker(words)) {
          record(line, words);
        }
      }
    }
  }

  private boolean isIndentedComment(List<String> words) {
    return words.get(0).startsWith("*") && !hasRows;
  }

  private void comment(String line) {
    if (!hasRows && Lines.strip(line).equalsIgnoreCase("*SENSE:Maximize")) {
      draft.sense = Sense.MAXIMIZE;
      warnings.warn("maximising, as PuLP's comment *SENSE:Maximize says; other solvers skip it");
    }
  }

  /** Starts a section if the line is a header. A record may start in column 1 too. */
  private boolean header(String line, List<String> words) {
    boolean indented = Lines.isBlank(line.charAt(0));
    boolean alone = words.size() == 1 || words.get(1).startsWith("$");
    if (indented && !alone && hasRows) {
      return false;
    }
    MpsSection next = MpsSection.named(words.get(0));
    if (section == MpsSection.ENDATA) {
      // Old CPLEX files keep Q in a second block, with a NAME and an ENDATA of its own.
      if (next != MpsSection.QUADOBJ && next != MpsSection.QMATRIX) {
        return next == MpsSection.NAME;
      }
    } else if (next == null) {
      if (!indented && alone && section != MpsSection.OBJSENSE && section != MpsSection.OBJNAME) {
        throw new BadInput(Text.quoted(words.get(0)) + " is not a section of an MPS file");
      }
      return false;
    } else if (hasRows && words.size() > 2 && !alone && next != MpsSection.UNSUPPORTED) {
      return false;
    }
    String rest = line.substring(Lines.skipWord(line, Lines.skipBlanks(line, 0)));
    begin(next, words.get(0), alone ? "" : Lines.strip(rest));
    return true;
  }

  private void begin(MpsSection next, String keyword, String rest) {
    section = next;
    switch (next) {
      case NAME -> draft.name = programName(rest);
      case OBJSENSE -> sense(rest);
      case OBJNAME -> rows.chooseObjective(rest);
      case ROWS -> hasRows = true;
      case QUADOBJ, QMATRIX -> {
        if (!rest.isEmpty() && !rest.equals(draft.objective.name)) {
          throw new BadInput("quadratic constraints are not supported: " + Text.quoted(rest));
        }
      }
      case UNSUPPORTED ->
          throw new BadInput(
              "the "
                  + keyword
                  + " section is not supported: constraints must be linear and continuous");
      default -> {
        if (!hasRows) {
          throw new BadInput("expected ROWS before " + keyword);
        }
      }
    }
  }

  /** COIN-OR marks free format with a last word FREE, and writes BLANK for no name. */
  private static String programName(String rest) {
    if (rest.equals("BLANK FREE")) {
      return "";
    }
    return rest.endsWith(" FREE") ? Lines.strip(rest.substring(0, rest.lastIndexOf(' '))) : rest;
  }

  private void sense(String word) {
    switch (word.toUpperCase(Locale.ROOT)) {
      case "" -> {}
      case "MAX", "MAXIMIZE", "MAXIMISE", "MAXIMUM" -> draft.sense = Sense.MAXIMIZE;
      case "MIN", "MINIMIZE", "MINIMISE", "MINIMUM" -> draft.sense = Sense.MINIMIZE;
      default -> throw new BadInput("OBJSENSE is MAX or MIN, not " + Text.quoted(word));
    }
  }

  private void ignoreTail() {
    if (!warnedOfTail) {
      warnings.warn("the text after ENDATA is ignored");
    }
    warnedOfTail = true;
  }

  private boolean marker(List<String> words) {
    int count = words.size();
    if (count < 2 || !isWord(words.get(count - 2), "MARKER")) {
      return false;
    }
    String kind = words.get(count - 1);
    if (isWord(kind, "INTORG") || isWord(kind, "INTEND")) {
      amongIntegers = isWord(kind, "INTORG");
      return true;
    }
    if (rows.isDeclared(words.get(count - 2))) {
      return false;
    }
    throw new BadInput("the marker " + Text.quoted(kind) + " is not supported");
  }

  private static boolean isWord(String word, String keyword) {
    return word.length() == keyword.length() + 2
        ? word.charAt(0) == '\'' && word.regionMatches(true, 1, keyword, 0, keyword.length())
        : word.equalsIgnoreCase(keyword);
  }

  private void record(String whole, List<String> words) {
    String line = withoutComment(mayBeFixed ? MpsFields.withoutCardNumber(whole) : whole);
    List<String> fields = line.length() == whole.length() ? words : Lines.words(line);
    if (fields.isEmpty()) {
      return;
    }
    boolean fits = (mayBeFixed || hasSpacedNames) && MpsFields.fitsFixed(line);
    mayBeFixed &= fits;
    if (fits && MpsFields.hasSpacedName(line)) {
      List<String> fixed = MpsFields.fixed(line);
      boolean freeWorks = makesSense(fields);
      if (makesSense(fixed) ? hasSpacedNames || !freeWorks : hasSpacedNames && !freeWorks) {
        fields = fixed;
        hasSpacedNames = true;
      }
    }
    switch (section) {
      case ROWS -> rows.declare(fields, lines.number(), true);
      case USERCUTS -> rows.declare(fields, lines.number(), false);
      case COLUMNS ->
          rows.coefficients(column(fields, fits && line.startsWith("     ", 4)), fields);
      case RHS -> rows.sides(fields);
      case RANGES -> rows.ranges(fields);
      case BOUNDS -> bounds.read(fields, lines.number());
      default -> quadratic.read(fields, section == MpsSection.QMATRIX, lines.number());
    }
  }

  /** A word that starts with a dollar sign begins a comment, unless it is or declares a name. */
  private String withoutComment(String line) {
    if (line.indexOf('$') < 0) {
      return line;
    }
    int names = section == MpsSection.ROWS || section == MpsSection.BOUNDS ? 2 : 1;
    int at = Lines.skipBlanks(line, 0);
    for (int k = 0; at < line.length(); k++) {
      int end = Lines.skipWord(line, at);
      if (k >= names && line.charAt(at) == '$') {
        String word = line.substring(at, end);
        if (!rows.isDeclared(word) && !draft.columns.containsKey(word)) {
          return line.substring(0, at);
        }
      }
      at = Lines.skipBlanks(line, end);
    }
    return line;
  }

  private boolean makesSense(List<String> fields) {
    return switch (section) {
      case ROWS, USERCUTS -> fields.size() == 2;
      case BOUNDS -> bounds.makesSense(fields);
      case COLUMNS, RHS, RANGES -> rows.makesSense(fields);
      default -> quadratic.makesSense(fields);
    };
  }

  /** In fixed format, a blank name continues the column before. */
  private DraftColumn column(List<String> fields, boolean blankName) {
    if (blankName && fields.size() % 2 == 0 && column != null) {
      return column;
    }
    if (fields.size() % 2 == 0 || fields.size() == 1) {
      throw new BadInput(
          "expected a column name, then pairs of a row name and a number, but found "
              + Text.quoted(String.join(" ", fields)));
    }
    if (column == null || !column.name.equals(fields.get(0))) {
      column = draft.column(fields.get(0));
      if (amongIntegers) {
        draft.declareInteger(column, lines.number());
        column.binaryByDefault = true;
      }
    }
    return column;
  }
}
