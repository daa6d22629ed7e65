package dev.farkas.formats.internal.lp;

import dev.farkas.api.Column;
import dev.farkas.api.Indicator;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Row;
import dev.farkas.api.Sense;
import dev.farkas.api.SparseVector;
import dev.farkas.api.SpecialOrderedSet;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.model.FlatModel;
import dev.farkas.formats.internal.model.Names;
import dev.farkas.formats.internal.model.NumberSpelling;
import dev.farkas.formats.internal.model.Portable;
import dev.farkas.formats.internal.text.NumberScanner;
import java.io.IOException;
import java.io.Writer;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Writes the part of the LP format that CPLEX, GLPK and Clp all read. It has no ranged row and no
 * constant, so those are written in the forms that {@link LpRows} undoes.
 */
public final class LpWriter {
  private static final int LINE_WIDTH = 100;
  private static final int LONGEST_NAME = 255;
  private static final String PUNCTUATION = "!\"#$%&()/,.;?@_`'{}|~";

  private final FlatModel model;
  private final LinearProgram program;
  private final Writer out;
  private final Names rows;
  private final Names columns;
  private final Names sets;
  private final NumberSpelling spelling = new NumberSpelling();
  private int width;

  private LpWriter(FlatModel model, Writer out) {
    this.model = model;
    this.program = model.program();
    this.out = out;
    this.rows = Names.ofRows(program, LpWriter::repairRow);
    this.columns = Names.ofColumns(program, LpWriter::repairColumn);
    this.sets = Names.ofSets(model, LpWriter::repair);
  }

  /** Writes a model; the options are those of {@code ModelWriter}. */
  public static void write(FlatModel model, boolean portable, Consumer<String> warnings, Writer out)
      throws IOException {
    LpWriter writer = new LpWriter(portable ? Portable.of(model, false, warnings) : model, out);
    writer.write(model.objectiveName().isEmpty() ? "obj" : repair(model.objectiveName()));
    writer.rows.warnOfChanges("row", warnings);
    writer.columns.warnOfChanges("column", warnings);
    writer.sets.warnOfChanges("set", warnings);
    writer.spelling.warnOfQuotients(warnings);
  }

  private static String repair(String name) {
    String text =
        Names.restricted(
            name.replace('[', '(').replace(']', ')'),
            c -> c < 0x80 && (Character.isLetterOrDigit(c) || PUNCTUATION.indexOf(c) >= 0));
    char first = text.charAt(0);
    text = NumberScanner.isDigit(first) || first == '.' || first == '/' ? "_" + text : text;
    return text.length() > LONGEST_NAME ? text.substring(0, LONGEST_NAME - 20) : text;
  }

  private static String repairRow(String name) {
    return repair(name).replace(LpRows.UPPER_SIDE, "_upper");
  }

  private static String repairColumn(String name) {
    boolean reserved =
        LpSection.named(name) != null
            || NumberScanner.isInfinity(name)
            || name.equalsIgnoreCase("free")
            || name.equalsIgnoreCase("subject")
            || name.equals(LpRows.CONSTANT);
    return reserved ? repair(name) + "_" : repair(name);
  }

  private void write(String objectiveName) throws IOException {
    if (!program.name().isEmpty()) {
      out.write("\\Problem name: " + Text.printable(program.name()) + "\n");
    }
    out.write(program.sense() == Sense.MAXIMIZE ? "Maximize\n" : "Minimize\n");
    objective(rows.fresh(objectiveName));
    out.write("Subject To\n");
    for (Row row : program.rows()) {
      row(row);
    }
    out.write("Bounds\n");
    for (Column column : program.columns()) {
      bounds(columns.get(column.index()), column.bounds());
    }
    if (program.constant().signum() != 0) {
      out.write(" " + LpRows.CONSTANT + " = 1\n");
    }
    list("General", column -> model.integers().contains(column.name()));
    list("Semi-continuous", column -> model.semiContinuous().contains(column.index()));
    orderedSets();
    out.write("End\n");
  }

  private void list(String keyword, Predicate<Column> isListed) throws IOException {
    String heading = keyword + "\n";
    for (Column column : program.columns()) {
      if (isListed.test(column)) {
        out.write(heading + " " + columns.get(column.index()) + "\n");
        heading = "";
      }
    }
  }

  private void orderedSets() throws IOException {
    for (int k = 0; k < model.sets().size(); k++) {
      SpecialOrderedSet set = model.sets().get(k);
      out.write(k == 0 ? "SOS\n" : "");
      word(sets.get(k) + ": S" + set.type() + "::");
      int weight = 0;
      for (int column : set.columns()) {
        String member = columns.get(column) + ":" + ++weight;
        makeRoom(member);
        word(member);
      }
      endLine();
    }
  }

  /** Every column is listed, at zero cost too, since first mention decides their order. */
  private void objective(String name) throws IOException {
    word(name + ":");
    SparseVector cost = program.cost();
    int k = 0;
    for (int j = 0; j < program.columns().size(); j++) {
      boolean present = k < cost.nonzeros() && cost.index(k) == j;
      term(present ? spelling.of(cost, k++) : "0", columns.get(j), j == 0);
    }
    if (program.constant().signum() != 0) {
      term(spelling.of(program.constant()), LpRows.CONSTANT, program.columns().isEmpty());
    }
    if (!program.hessian().isEmpty()) {
      quadraticTerms();
    }
    endLine();
  }

  /** The brackets hold x·Qx, with each pair of columns once. */
  private void quadraticTerms() throws IOException {
    word("+ [");
    boolean first = true;
    for (int j = 0; j < program.hessian().size(); j++) {
      SparseVector row = program.hessian().get(j);
      for (int k = 0; k < row.nonzeros(); k++) {
        if (row.index(k) == j) {
          term(spelling.of(row, k), columns.get(j) + "^2", first);
        } else if (row.index(k) > j) {
          term(
              spelling.of(row.numerator(k).shiftLeft(1), row.denominator()),
              columns.get(j) + " * " + columns.get(row.index(k)),
              first);
        }
        first &= row.index(k) < j;
      }
    }
    word("]/2");
  }

  private void row(Row row) throws IOException {
    String name = rows.get(row.index());
    Interval sides = row.sides();
    if (sides.isPoint()) {
      row(name, row, "= " + spelling.end(sides.lower().get()));
    } else if (sides.lower().isPresent()) {
      row(name, row, ">= " + spelling.end(sides.lower().get()));
      if (sides.upper().isPresent()) {
        String stem = name.substring(0, Math.min(name.length(), LONGEST_NAME - 20));
        row(rows.fresh(stem + LpRows.UPPER_SIDE), row, "<= " + spelling.end(sides.upper().get()));
      }
    } else {
      row(name, row, sides.upper().map(upper -> "<= " + spelling.end(upper)).orElse(">= -1e30"));
    }
  }

  private void row(String name, Row row, String side) throws IOException {
    word(name + ":");
    Indicator when = model.indicators().get(row.name());
    if (when != null) {
      word(columns.get(when.binary()) + (when.value() ? " = 1 ->" : " = 0 ->"));
    }
    SparseVector terms = row.coefficients();
    for (int k = 0; k < terms.nonzeros(); k++) {
      term(spelling.of(terms, k), columns.get(terms.index(k)), k == 0);
    }
    if (terms.nonzeros() == 0 && !program.columns().isEmpty()) {
      term("0", columns.get(0), true);
    }
    word(side);
    endLine();
  }

  private void bounds(String name, Interval bounds) throws IOException {
    String lower = bounds.lower().map(spelling::end).orElse("-inf");
    if (bounds.isPoint()) {
      out.write(" " + name + " = " + lower + "\n");
    } else if (bounds.upper().isPresent()) {
      out.write(" " + lower + " <= " + name + " <= " + spelling.end(bounds.upper().get()) + "\n");
    } else if (bounds.lower().isEmpty()) {
      out.write(" " + name + " free\n");
    } else if (!lower.equals("0")) {
      out.write(" " + name + " >= " + lower + "\n");
    }
  }

  private void term(String coefficient, String name, boolean first) throws IOException {
    boolean negative = coefficient.startsWith("-");
    String size = negative ? coefficient.substring(1) : coefficient;
    String sign = negative ? "- " : first ? "" : "+ ";
    word(sign + (size.equals("1") ? "" : size + " ") + name);
  }

  /** A row breaks only before a sign or a comparison, where no name can pass for a keyword. */
  private void word(String word) throws IOException {
    if ("+-<>=".indexOf(word.charAt(0)) >= 0) {
      makeRoom(word);
    }
    out.write(' ');
    out.write(word);
    width += word.length() + 1;
  }

  private void makeRoom(String word) throws IOException {
    if (width + word.length() >= LINE_WIDTH) {
      out.write("\n  ");
      width = 2;
    }
  }

  private void endLine() throws IOException {
    out.write('\n');
    width = 0;
  }
}
