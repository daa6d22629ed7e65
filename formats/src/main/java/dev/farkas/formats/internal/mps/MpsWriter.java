package dev.farkas.formats.internal.mps;

import dev.farkas.api.Column;
import dev.farkas.api.Indicator;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Row;
import dev.farkas.api.Sense;
import dev.farkas.api.SparseVector;
import dev.farkas.api.SpecialOrderedSet;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.model.FlatModel;
import dev.farkas.formats.internal.model.Names;
import dev.farkas.formats.internal.model.NumberSpelling;
import dev.farkas.formats.internal.model.Portable;
import dev.farkas.formats.internal.text.Lines;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  private final FlatModel model;
  private final LinearProgram program;
  private final boolean fixed;
  private final Writer out;
  private final Names rows;
  private final Names columns;
  private final Names sets;
  private final String objective;
  private final NumberSpelling spelling = new NumberSpelling();
  private String pendingHeader = "";

  private MpsWriter(FlatModel model, boolean fixed, boolean keepSpaces, Writer out) {
    UnaryOperator<String> repair = name -> repair(name, keepSpaces);
    this.program = model.program();
    this.model = model;
    this.fixed = fixed;
    this.out = out;
    this.rows = Names.ofRows(program, repair);
    this.columns = Names.ofColumns(program, repair);
    this.sets = Names.ofSets(model, MpsWriter::repairSet);
    this.objective =
        rows.fresh(model.objectiveName().isEmpty() ? "obj" : repair.apply(model.objectiveName()));
  }

  /** Writes a model; the options are those of {@code ModelWriter}. */
  public static void write(FlatModel given, boolean portable, Consumer<String> warnings, Writer out)
      throws IOException {
    FlatModel model =
        withoutCrossedSides(portable ? Portable.of(given, true, warnings) : given, warnings);
    LinearProgram program = model.program();
    boolean fixed = fitsFixed(model, !portable);
    MpsWriter writer = new MpsWriter(model, fixed, fixed && !portable, out);
    writer.write();
    writer.rows.warnOfChanges("row", warnings);
    writer.columns.warnOfChanges("column", warnings);
    writer.sets.warnOfChanges("set", warnings);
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

  private static boolean fitsFixed(FlatModel model, boolean keepSpaces) throws IOException {
    try {
      new MpsWriter(model, true, keepSpaces, Writer.nullWriter()).write();
      return true;
    } catch (TooWide e) {
      return false;
    }
  }

  /** A range is never negative, so a row whose sides cross has to be two rows. */
  private static FlatModel withoutCrossedSides(FlatModel model, Consumer<String> warnings) {
    LinearProgram program = model.program();
    List<Row> crossed = program.rows().stream().filter(row -> row.sides().isEmpty()).toList();
    if (crossed.isEmpty()) {
      return model;
    }
    warnings.accept(
        "a row whose sides cross, such as " + Text.quoted(crossed.get(0).name()) + ", becomes two");
    Names names = Names.ofRows(program, UnaryOperator.identity());
    ProgramBuilder builder = program.toBuilder();
    Map<String, Indicator> indicators = new HashMap<>(model.indicators());
    for (Row row : crossed) {
      String second = names.fresh(row.name());
      Indicator indicator = indicators.get(row.name());
      if (indicator != null) {
        indicators.put(second, indicator);
      }
      Interval sides = row.sides();
      builder.constraintNamed(row.name()).within(new Interval(sides.lower(), Optional.empty()));
      builder
          .constraint(second)
          .plus(row.coefficients())
          .within(new Interval(Optional.empty(), sides.upper()));
    }
    return model.with(builder.build(), indicators);
  }

  private static String repair(String name, boolean keepSpaces) {
    boolean spaces = keepSpaces && name.equals(name.strip()) && !name.contains(" $");
    String text =
        Names.restricted(
            name, c -> c == ' ' ? spaces : Text.isVisible(c) && !Character.isSpaceChar(c));
    return text.startsWith("$") || text.contains("'MARKER'") ? "_" + text.replace("'", "") : text;
  }

  /** Nothing declares a set's name before its heading, so there a star would begin a comment. */
  private static String repairSet(String name) {
    return repair(name.startsWith("*") ? "_" + name : name, false);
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
      record(isFreeIndicator(row) ? "G" : type(row.sides()), rows.get(row.index()), "", "");
    }
    out.write("COLUMNS\n");
    coefficients();
    out.write("RHS\n");
    sides();
    pendingHeader = "RANGES\n";
    ranges();
    pendingHeader = "BOUNDS\n";
    for (Column column : program.columns()) {
      int j = column.index();
      if (model.semiContinuous().contains(j)) {
        range(columns.get(j), column.bounds(), isInteger(j));
      } else {
        bounds(columns.get(j), column.bounds(), isInteger(j));
      }
    }
    pendingHeader = "SOS\n";
    orderedSets();
    pendingHeader = "QUADOBJ\n";
    hessian();
    pendingHeader = "INDICATORS\n";
    indicators();
    out.write("ENDATA\n");
  }

  /** No row of type N may have an indicator, so such a row gets an infinite side. */
  private boolean isFreeIndicator(Row row) {
    return model.indicators().containsKey(row.name()) && row.sides().equals(Interval.FREE);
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
        && model.integers().contains(program.columns().get(column).name());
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
      } else if (isFreeIndicator(row)) {
        record("", "RHS", rows.get(row.index()), "-1e30");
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

  /** Solvers differ on either end of a semi-continuous range that is left out. */
  private void range(String name, Interval range, boolean isInteger) throws IOException {
    String lower = range.lower().map(spelling::end).orElse("");
    record(lower.isEmpty() ? "MI" : "LO", "BND", name, lower);
    record(isInteger ? "SI" : "SC", "BND", name, range.upper().map(spelling::end).orElse("1e30"));
  }

  private void orderedSets() throws IOException {
    for (int k = 0; k < model.sets().size(); k++) {
      SpecialOrderedSet set = model.sets().get(k);
      record("S" + set.type(), sets.get(k), "", "");
      int weight = 0;
      for (int column : set.columns()) {
        record("", columns.get(column), "", Integer.toString(++weight));
      }
    }
  }

  private void indicators() throws IOException {
    for (Row row : program.rows()) {
      Indicator when = model.indicators().get(row.name());
      if (when != null) {
        record("IF", rows.get(row.index()), columns.get(when.binary()), when.value() ? "1" : "0");
      }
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
