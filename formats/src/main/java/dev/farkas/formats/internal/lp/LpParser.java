package dev.farkas.formats.internal.lp;

import dev.farkas.api.Sense;
import dev.farkas.api.SparseVector;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.lp.LpScanner.Keyword;
import dev.farkas.formats.internal.model.Draft;
import dev.farkas.formats.internal.model.DraftColumn;
import dev.farkas.formats.internal.model.DraftEnds;
import dev.farkas.formats.internal.model.DraftRow;
import dev.farkas.formats.internal.model.Premise;
import dev.farkas.formats.internal.model.Warnings;
import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Lines;
import dev.farkas.formats.internal.text.Literal;
import dev.farkas.formats.internal.text.RowTerms;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Reads the CPLEX LP format and the dialects of the programs that write it. */
public final class LpParser {
  /** What an expression holds besides its terms; {@code constant} is null if there is none. */
  private record Rest(@Nullable Literal constant, long constantLine) {}

  private final LpScanner in;
  private final Draft draft;
  private final Warnings warnings;
  private final LpRows rows;
  private final LpQuadratic quadratic;
  private final LpOrderedSets sets;
  private final boolean spaced;

  /** The columns that only bounds, lists or sets have named so far, each with its line. */
  private final Map<DraftColumn, Long> unused = new LinkedHashMap<>();

  private LpSection section = LpSection.MINIMIZE;
  private boolean indentsKeywords;
  private @Nullable DraftColumn lastColumn;

  /** With {@code spaced}, the file is Gurobi's and a name is a whole word. */
  public LpParser(Lines lines, Draft draft, Warnings warnings, boolean spaced) throws IOException {
    this.in = new LpScanner(lines, draft.numbers, warnings, spaced);
    this.spaced = spaced;
    this.draft = draft;
    this.warnings = warnings;
    this.rows = new LpRows(draft, warnings);
    this.quadratic = new LpQuadratic(in, draft, warnings, () -> column("a variable in [ ]"));
    this.sets = new LpOrderedSets(in, draft, this::columnNamed);
  }

  /** Tells whether the file starts as an LP file does. */
  public boolean recognises() {
    Keyword first = in.keyword();
    return first != null && (first.section().isObjective() || first.section() == LpSection.ROWS);
  }

  /** Tells whether the current line, or a name before it, is written as in lp_solve's format. */
  public boolean hasMetLpSolve() {
    return LpSuspects.isOfLpSolve(in.lineText())
        || draft.columns.keySet().stream().anyMatch(name -> name.endsWith(";"));
  }

  public void parse() throws IOException {
    Keyword first = in.keyword();
    if (first != null && first.section().isObjective()) {
      objective(first);
    }
    String heading = "";
    while (section != LpSection.END) {
      Keyword keyword = keyword();
      if (keyword != null) {
        if (keyword.section().isObjective()) {
          throw new BadInput("there is a second objective, and only one is supported");
        }
        section = keyword.section();
        heading = keyword.text();
        in.take(keyword);
      } else if (in.peek() == LpWords.END) {
        throw new BadInput("End is missing, so the file may have been cut short");
      } else {
        statement(heading);
      }
    }
    if (in.peek() != LpWords.END) {
      Keyword later = in.keyword();
      if (!in.startsLine() || (later != null && later.section() != LpSection.END)) {
        throw new BadInput("the model goes on after End, with " + in.found());
      }
      warnings.warn("the text after End is ignored");
    }
    rows.finish();
    unused.forEach(
        (column, line) ->
            warnings.warnAt(
                line,
                "%s is in no row and not in the objective, so it is a new column; is it misspelt?",
                column.name));
  }

  private void statement(String heading) throws IOException {
    switch (section) {
      case ROWS, USER_CUTS -> row();
      case BOUNDS -> bound();
      case GENERAL, BINARY, SEMI_CONTINUOUS, SEMI_INTEGER -> listed();
      case SOS -> sets.read();
      case UNSUPPORTED -> throw BadInput.ofSection(in.line(), heading);
      default -> throw in.expected("+, - or Subject To");
    }
  }

  /** Returns the keyword at the cursor, unless the word is in use as a name. */
  private @Nullable Keyword keyword() {
    Keyword keyword = in.keyword();
    if (keyword == null || keyword.hasTwoWords()) {
      return keyword;
    }
    char next = keyword.next();
    boolean isColumn = draft.columns.containsKey(keyword.text());
    boolean opensRows = section.isObjective() && keyword.section() == LpSection.ROWS;
    boolean isName;
    if (next == ':') {
      isName = !opensRows;
    } else if (LpWords.isRelation(next) || (isColumn && !in.startsLine() && !opensRows)) {
      isName = true;
    } else if (LpWords.isSign(next)) {
      isName =
          !opensRows
              && (isColumn
                  || keyword.section() != LpSection.BOUNDS
                  || !in.followedByBound(keyword));
    } else if (next == LpWords.END) {
      isName = isColumn && in.startsLine() && keyword.indented() && !indentsKeywords;
    } else {
      isName =
          section == LpSection.BOUNDS ? in.followedByFree(keyword) : isColumn && section.isList();
    }
    return isName ? null : keyword;
  }

  /**
   * Where a name could stand inside a line, a keyword counts only if the name would be an error.
   */
  private boolean atKeywordNotName() {
    if (in.startsLine()) {
      return keyword() != null;
    }
    Keyword keyword = section.isObjective() ? in.keyword() : null;
    return keyword != null
        && (keyword.hasTwoWords()
            || (keyword.section() == LpSection.ROWS
                && Character.isLetterOrDigit(keyword.next())
                && !in.followedByKeyword(keyword)));
  }

  private void objective(Keyword keyword) throws IOException {
    draft.sense = keyword.section() == LpSection.MAXIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE;
    indentsKeywords = keyword.indented();
    in.take(keyword);
    if (in.startsWith("multi-objectives")) {
      throw new BadInput("several objectives are not supported");
    }
    long line = in.line();
    String label = atKeywordNotName() ? null : in.label();
    draft.objective = new DraftRow(label == null ? "" : label, line);
    Literal constant = expression(draft.objective.terms).constant;
    draft.constant = constant == null ? Literal.ZERO : constant.requireFinite();
  }

  /** Reads terms for as long as signs join them. */
  private Rest expression(RowTerms terms) throws IOException {
    Literal constant = null;
    long constantLine = 0;
    boolean goesOn = in.atSign() || in.atNumber() || in.peek() == '[' || atColumn();
    for (; goesOn; goesOn = in.atSign()) {
      boolean negative = in.signs();
      if (in.peek() == '[' && section.isObjective()) {
        quadratic.read(negative);
        continue;
      }
      Literal value = negative ? Literal.MINUS_ONE : Literal.ONE;
      boolean hasNumber = in.atNumber();
      if (hasNumber) {
        value = negative ? in.number().negate() : in.number();
        hasNumber = !in.takes('*');
      }
      refuseQuadratic(in.peek() == '[');
      if (hasNumber && !atColumn()) {
        constantLine = constant == null ? in.previousLine() : constantLine;
        constant = constant == null ? value : draft.expander.sum(constant, value);
      } else {
        terms.addUp(column("a number or a variable").index, value, draft.expander);
        refuseQuadratic(in.peek() == '^' || in.peek() == '*' || in.peek() == '[');
      }
    }
    terms.finish();
    return new Rest(constant, constantLine);
  }

  private DraftColumn column(String expected) throws IOException {
    if (!in.atName()) {
      throw in.expected(expected);
    }
    return columnNamed(in.name());
  }

  /** A name that a person may have meant as a term or a sum gets a warning. */
  private DraftColumn columnNamed(String name) {
    int known = draft.columns.size();
    DraftColumn column = draft.column(name);
    lastColumn = column;
    boolean inTerm = section != LpSection.BOUNDS && section != LpSection.SOS && !section.isList();
    if (column.index == known) {
      Optional<String> suspicion = LpSuspects.warning(column.name, spaced);
      if (suspicion.isPresent()) {
        warnings.warnAt(in.previousLine(), suspicion.get(), column.name);
      } else if (!inTerm) {
        unused.put(column, in.previousLine());
      }
    } else if (inTerm && !unused.isEmpty()) {
      unused.remove(column);
    }
    return column;
  }

  private boolean atColumn() {
    return in.atName() && !atKeywordNotName();
  }

  private void refuseQuadratic(boolean found) {
    if (found) {
      throw new BadInput(
          section.isObjective()
              ? "quadratic terms go in brackets after a sign, as in + [ 2 x ^ 2 + 3 x * y ] / 2"
              : "a quadratic term is not supported in a row: constraints must be linear");
    }
  }

  private void row() throws IOException {
    long line = in.line();
    String label = in.label();
    String name = label == null ? "" : label;
    String title = label == null ? "the row" : "row " + Text.quoted(label);
    DraftRow row = comparison(new DraftRow(name, line), title);
    String arrow = in.arrow();
    Premise premise = arrow.isEmpty() ? null : premise(row, title);
    if (premise != null) {
      row = comparison(new DraftRow(name, line), title);
    }
    if (!in.startsLine() && !in.atLabel() && keyword() == null) {
      throw in.expected("nothing after the number on the right side of " + title);
    }
    if (section != LpSection.ROWS) {
      return;
    }
    if (premise == null) {
      rows.add(row);
    } else {
      rows.addIndicator(premise, arrow, row);
    }
  }

  /** Returns what a row says that has just been read, and that stands before an arrow. */
  private Premise premise(DraftRow row, String title) {
    SparseVector terms = row.terms.build(draft.expander, row.terms.scale(draft.expander), 0);
    BigFraction value = row.lower;
    if (lastColumn == null
        || terms.nonzeros() != 1
        || terms.index(0) != lastColumn.index
        || !terms.value(0).equals(BigFraction.ONE)
        || value == null
        || !value.equals(row.upper)
        || (value.signum() != 0 && !value.equals(BigFraction.ONE))) {
      throw new BadInput(
          row.line, "before the arrow, " + title + " must have a binary variable and = 0 or = 1");
    }
    return new Premise(lastColumn, value.signum() != 0, false, row.line);
  }

  /** Reads the terms and sides of a row, and returns it. */
  private DraftRow comparison(DraftRow row, String title) throws IOException {
    long line = row.line;
    Rest left =
        in.atInfiniteSide() ? new Rest(in.signedValue("a side"), line) : expression(row.terms);
    Relation relation = relation(title);
    if (left.constant != null && row.terms.isEmpty() && !in.onlyNumberLeft()) {
      confine(row, row.name, relation.mirrored(), left.constant);
      Rest middle = expression(row.terms);
      refuseConstant(middle, title);
      Relation second = in.relation();
      if (second == null) {
        throw constantOnLeft(left, title);
      }
      if (second != relation || relation == Relation.EQUAL) {
        throw new BadInput(line, "the two comparisons of " + title + " must both be <= or both >=");
      }
    } else {
      refuseConstant(left, title);
    }
    Literal right = in.signedValue("the right side of " + title);
    confine(row, row.name, relation, right);
    return row;
  }

  private Relation relation(String title) throws IOException {
    Relation relation = in.relation();
    if (relation == null) {
      throw new BadInput(
          in.startsLine() ? in.previousLine() : in.line(),
          "expected +, -, <=, >= or = in " + title + ", but found " + in.found());
    }
    return relation;
  }

  private static void refuseConstant(Rest rest, String title) {
    if (rest.constant != null && rest.constant.signum() != 0) {
      throw constantOnLeft(rest, title);
    }
  }

  private static BadInput constantOnLeft(Rest rest, String title) {
    return new BadInput(
        rest.constantLine,
        title
            + " has a constant on the left, which solvers read differently; move it to the right");
  }

  private void confine(DraftEnds ends, String name, Relation relation, Literal value) {
    try {
      if (relation != Relation.AT_MOST) {
        ends.lower = draft.lower(value, name);
      }
      if (relation != Relation.AT_LEAST) {
        ends.upper = draft.upper(value, name);
      }
    } catch (BadInput fault) {
      throw new BadInput(in.previousLine(), fault.reason());
    }
  }

  private void bound() throws IOException {
    boolean valueFirst =
        !in.atName() || (in.atInfinity() && !draft.columns.containsKey(in.peekName()));
    Literal value = valueFirst ? in.signedValue("a bound") : null;
    Relation before = valueFirst ? relation("a bound") : null;
    DraftColumn column = column("a variable");
    if (value != null && before != null) {
      confine(column, column.name, before.mirrored(), value);
      Relation after = in.relation();
      if (after != null && (after != before || after == Relation.EQUAL)) {
        throw new BadInput("the two comparisons of a bound must both be <= or both >=");
      }
      if (after != null) {
        confine(column, column.name, after, in.signedValue("a bound"));
      }
    } else if (in.atWord("free")) {
      in.name();
      column.lower = null;
      column.upper = null;
    } else {
      Relation relation = in.relation();
      if (relation == null) {
        throw new BadInput(
            in.previousLine(),
            "expected <=, >=, = or free after " + Text.quoted(column.name) + " in Bounds");
      }
      confine(column, column.name, relation, in.signedValue("a bound"));
    }
  }

  private void listed() throws IOException {
    DraftColumn column = column("a variable");
    if (section == LpSection.SEMI_CONTINUOUS || section == LpSection.SEMI_INTEGER) {
      draft.logic.allowZero(column, in.previousLine());
    }
    if (section != LpSection.SEMI_CONTINUOUS) {
      draft.declareInteger(column, in.previousLine());
    }
    if (section == LpSection.BINARY) {
      if (column.lower == null || column.lower.signum() < 0) {
        column.lower = BigFraction.ZERO;
      }
      if (column.upper == null || column.upper.compareTo(BigFraction.ONE) > 0) {
        column.upper = BigFraction.ONE;
      }
    }
  }
}
