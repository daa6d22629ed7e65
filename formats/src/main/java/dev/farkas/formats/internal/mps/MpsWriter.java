package dev.farkas.formats.internal.mps;

import dev.farkas.api.Column;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Row;
import dev.farkas.api.Sense;
import dev.farkas.api.SparseVector;
import dev.farkas.formats.Model;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.model.Names;
import dev.farkas.formats.internal.model.NumberSpelling;
import dev.farkas.formats.internal.model.Portable;
import dev.farkas.formats.internal.text.Lines;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes MPS in the fixed columns if everything fits them, and else in free format. */
public final class MpsWriter {
  private static final int NAME_WIDTH = 8;

  /** Gives up a trial of the fixed format. */
  private static final class TooWide extends IOException {
    private static final long serialVersionUID = 1;
  }

  private final LinearProgram program;
  private final Set<String> integers;
  private final boolean fixed;
  private final Writer out;
  private final Names rows;
  private final Names columns;
  private final String objective;
  private final NumberSpelling spelling = new NumberSpelling();
  private String pendingHeader = "";

  private MpsWriter(
      Model model, Set<String> integers, boolean fixed, boolean keepSpaces, Writer out) {
    UnaryOperator<String> repair = name -> repair(name, keepSpaces);
    this.program = model.program();
    this.integers = integers;
    this.fixed = fixed;
    this.out = out;
    this.rows = Names.ofRows(program, repair);
    this.columns = Names.ofColumns(program, repair);
    this.objective =
        rows.fresh(model.objectiveName().isEmpty() ? "obj" : repair.apply(model.objectiveName()));
  }

  /** Writes a model; the options are those of {@code ModelWriter}. */
  public static void write(
      Model given, Set<String> integers, boolean portable, Consumer<String> warnings, Writer out)
      throws IOException {
    LinearProgram program =
        portable ? Portable.of(given.program(), integers, true, warnings) : given.program();
    Model model = new Model(withoutCrossedSides(program, warnings), given.objectiveName());
    boolean fixed = fitsFixed(model, integers, !portable);
    MpsWriter writer = new MpsWriter(model, integers, fixed, fixed && !portable, out);
    writer.write();
    writer.rows.warnOfChanges("row", warnings);
    writer.columns.warnOfChanges("column", warnings);
    writer.spelling.warnOfQuotients(warnings);
    if (program.sense() == Sense.MAXIMIZE) {
      warnings.accept(
          "the file has OBJSENSE MAX, which glpsol refuses and clp ignores;"
              + " for them write LP format or use --portable");
    } else if (program.constant().signum() != 0) {
      warnings.accept(
          "glpsol reads the objective's constant with the other sign;"
              + " for it write LP format or use --portable");
    }
  }

  private static boolean fitsFixed(Model model, Set<String> integers, boolean keepSpaces)
      throws IOException {
    try {
      new MpsWriter(model, integers, true, keepSpaces, Writer.nullWriter()).write();
      return true;
    } catch (TooWide e) {
      return false;
    }
  }

  /** A range is never negative, so a row whose sides cross has to be two rows. */
  private static LinearProgram withoutCrossedSides(
      LinearProgram program, Consumer<String> warnings) {
    List<Row> crossed = program.rows().stream().filter(row -> row.sides().isEmpty()).toList();
    if (crossed.isEmpty()) {
      return program;
    }
    warnings.accept(
        "a row whose sides cross, such as " + Text.quoted(crossed.get(0).name()) + ", becomes two");
    Names names = Names.ofRows(program, UnaryOperator.identity());
    ProgramBuilder builder = program.toBuilder();
    for (Row row : crossed) {
      Interval sides = row.sides();
      builder.constraintNamed(row.name()).within(new Interval(sides.lower(), Optional.empty()));
      builder
          .constraint(names.fresh(row.name()))
          .plus(row.coefficients())
          .within(new Interval(Optional.empty(), sides.upper()));
    }
    return builder.build();
  }

  private static String repair(String name, boolean keepSpaces) {
    boolean spaces = keepSpaces && name.equals(name.strip()) && !name.contains(" $");
    String text =
        Names.restricted(
            name, c -> c == ' ' ? spaces : Text.isVisible(c) && !Character.isSpaceChar(c));
    return text.startsWith("$") || text.contains("'MARKER'") ? "_" + text.replace("'", "") : text;
  }

  private void write() throws IOException {
    String name = Lines.strip(Text.printable(program.name()));
    // Without the last word, Clp takes short names in a free file for fixed fields.
    out.write(
        fixed
            ? ("NAME          " + name).strip() + "\n"
            : "NAME " + (name.isEmpty() ? "BLANK" : name) + " FREE\n");
    if (program.sense() == Sense.MAXIMIZE) {
      out.write("OBJSENSE\n    MAX\n");
    }
    out.write("ROWS\n");
    record("N", objective, "", "");
    for (Row row : program.rows()) {
      record(type(row.sides()), rows.get(row.index()), "", "");
    }
    out.write("COLUMNS\n");
    coefficients();
    out.write("RHS\n");
    sides();
    pendingHeader = "RANGES\n";
    ranges();
    pendingHeader = "BOUNDS\n";
    for (Column column : program.columns()) {
      bounds(columns.get(column.index()), column.bounds(), isInteger(column.index()));
    }
    pendingHeader = "QUADOBJ\n";
    hessian();
    out.write("ENDATA\n");
  }

  private static String type(Interval sides) {
    if (sides.lower().isPresent()) {
      return sides.isPoint() ? "E" : startsFromUpper(sides) ? "L" : "G";
    }
    return sides.upper().isPresent() ? "L" : "N";
  }

  /** Of a range's two sides, the one with the smaller denominator is the shorter to write. */
  private static boolean startsFromUpper(Interval sides) {
    return sides.upper().isPresent()
        && (sides.lower().isEmpty()
            || sides.upper().get().getDenominator().compareTo(sides.lower().get().getDenominator())
                < 0);
  }

  private void coefficients() throws IOException {
    List<List<Row>> byColumn = new ArrayList<>();
    for (int j = 0; j < program.columns().size(); j++) {
      byColumn.add(new ArrayList<>());
    }
    for (Row row : program.rows()) {
      for (int k = 0; k < row.coefficients().nonzeros(); k++) {
        byColumn.get(row.coefficients().index(k)).add(row);
      }
    }
    int[] positions = new int[program.rows().size()];
    SparseVector cost = program.cost();
    int k = 0;
    for (int j = 0; j < byColumn.size(); j++) {
      if (isInteger(j) && !isInteger(j - 1)) {
        marker("'INTORG'");
      }
      if (k < cost.nonzeros() && cost.index(k) == j) {
        record("", columns.get(j), objective, spelling.of(cost, k++));
      } else if (byColumn.get(j).isEmpty()) {
        record("", columns.get(j), objective, "0");
      }
      for (Row row : byColumn.get(j)) {
        String value = spelling.of(row.coefficients(), positions[row.index()]++);
        record("", columns.get(j), rows.get(row.index()), value);
      }
      if (isInteger(j) && !isInteger(j + 1)) {
        marker("'INTEND'");
      }
    }
  }

  private boolean isInteger(int column) {
    return column >= 0
        && column < program.columns().size()
        && integers.contains(program.columns().get(column).name());
  }

  private void marker(String kind) throws IOException {
    out.write("    MARKER    'MARKER'                 " + kind + "\n");
  }

  private void sides() throws IOException {
    if (program.constant().signum() != 0) {
      record("", "RHS", objective, spelling.of(program.constant().negate()));
    }
    for (Row row : program.rows()) {
      Interval sides = row.sides();
      Optional<BigFraction> side = startsFromUpper(sides) ? sides.upper() : sides.lower();
      if (side.isPresent() && side.get().signum() != 0) {
        record("", "RHS", rows.get(row.index()), spelling.end(side.get()));
      }
    }
  }

  private void ranges() throws IOException {
    for (Row row : program.rows()) {
      Interval sides = row.sides();
      if (sides.lower().isPresent() && sides.upper().isPresent() && !sides.isPoint()) {
        BigFraction width = sides.upper().get().subtract(sides.lower().get());
        record("", "RNG", rows.get(row.index()), spelling.end(width));
      }
    }
  }

  private void bounds(String name, Interval bounds, boolean isInteger) throws IOException {
    if (bounds.lower().isEmpty()) {
      record(bounds.upper().isEmpty() ? "FR" : "MI", "BND", name, "");
    } else if (bounds.isPoint()) {
      record("FX", "BND", name, spelling.end(bounds.lower().get()));
      return;
    } else if (bounds.lower().get().signum() != 0 || bounds.isEmpty()) {
      record("LO", "BND", name, spelling.end(bounds.lower().get()));
    }
    if (bounds.upper().isPresent()) {
      record("UP", "BND", name, spelling.end(bounds.upper().get()));
    } else if (isInteger && bounds.lower().isPresent()) {
      // Between markers, a column with no upper bound would have 1.
      record("PL", "BND", name, "");
    }
  }

  private void hessian() throws IOException {
    for (int i = 0; i < program.hessian().size(); i++) {
      SparseVector row = program.hessian().get(i);
      for (int k = 0; k < row.nonzeros(); k++) {
        if (row.index(k) >= i) {
          record("", columns.get(i), columns.get(row.index(k)), spelling.of(row, k));
        }
      }
    }
  }

  private void record(String type, String first, String second, String number) throws IOException {
    out.write(pendingHeader);
    pendingHeader = "";
    StringBuilder line = new StringBuilder(" ").append(type);
    if (fixed) {
      if (!fits(first) || !fits(second) || number.length() > NumberSpelling.WIDTH) {
        throw new TooWide();
      }
      field(line, 4, first);
      field(line, 14, second);
      field(line, 24 + NumberSpelling.WIDTH - number.length(), number);
    } else {
      field(line, 4, first);
      field(line, line.length() + 1, second);
      field(line, line.length() + 1, number);
    }
    out.append(line.append('\n'));
  }

  /** Other readers count columns in bytes, so a fixed name must be ASCII. */
  private static boolean fits(String name) {
    return name.length() <= NAME_WIDTH && name.chars().allMatch(c -> c < 0x80);
  }

  private static void field(StringBuilder line, int start, String text) {
    if (!text.isEmpty()) {
      line.append(" ".repeat(start - line.length())).append(text);
    }
  }
}
