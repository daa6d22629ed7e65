package dev.farkas.formats.internal.model;

import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Objective;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.Sense;
import dev.farkas.api.Variable;
import dev.farkas.formats.Model;
import dev.farkas.formats.display.Text;
import dev.farkas.formats.internal.text.BadInput;
import dev.farkas.formats.internal.text.Expander;
import dev.farkas.formats.internal.text.Literal;
import dev.farkas.formats.internal.text.NumberScanner;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A model while its file is read, with the conventions that all formats share. */
public final class Draft {
  /** The bound or side that means infinity. */
  static final BigInteger INFINITE = BigInteger.TEN.pow(30);

  /** A term of the objective: coefficient · first · second. */
  public record Product(int first, int second, BigFraction coefficient) {}

  public final NumberScanner numbers = new NumberScanner();
  public final Expander expander = new Expander();
  public final Map<String, DraftColumn> columns = new LinkedHashMap<>();
  public final List<DraftRow> rows = new ArrayList<>();
  public final List<Product> products = new ArrayList<>();
  public String name = "";
  public Sense sense = Sense.MINIMIZE;
  public DraftRow objective = new DraftRow("", 0);
  public Literal constant = Literal.ZERO;

  private Interval lastEnds = Interval.FREE;
  private final @Nullable Consumer<List<String>> relaxed;
  private final @Nullable Consumer<List<String>> kept;
  private long firstIntegerLine;
  private final @Nullable BigFraction threshold;

  private final @Nullable Consumer<BigFraction> convexified;

  public Draft(ReadOptions options) {
    relaxed = options.relaxed();
    kept = options.kept();
    threshold = options.infinity();
    convexified = options.convexified();
  }

  /** Returns the column of this name, adding it if it is new. */
  public DraftColumn column(String columnName) {
    DraftColumn column = columns.get(columnName);
    if (column == null) {
      column = new DraftColumn(columnName, columns.size());
      columns.put(columnName, column);
    }
    return column;
  }

  /** The same, for a section of an MPS file that should name only columns that are known. */
  public DraftColumn lateColumn(String columnName, Warnings warnings) {
    if (!columns.containsKey(columnName)) {
      warnings.warn("column %s is not in COLUMNS, so it is a new one, in no row", columnName);
    }
    return column(columnName);
  }

  public void declareInteger(DraftColumn column, long line) {
    column.isInteger = true;
    firstIntegerLine = firstIntegerLine == 0 ? line : firstIntegerLine;
    if (relaxed == null && kept == null) {
      throw new BadInput(
          line,
          "the model has integer variables, such as "
              + Text.quoted(column.name)
              + ", so it is no linear program; read it as an integer program, or use --relax to drop integrality");
    }
  }

  /** Returns a bound, side or range, or null if it means infinity. */
  public @Nullable BigFraction end(Literal value) {
    if (value.isInfinite()) {
      return null;
    }
    BigFraction end = expander.fraction(value);
    boolean infinite =
        (!value.isQuotient() && readsAsInfinity(end))
            || (threshold != null && end.abs().compareTo(threshold) >= 0);
    return infinite ? null : end;
  }

  static boolean readsAsInfinity(BigFraction end) {
    return end.getNumerator().abs().equals(INFINITE)
        && end.getDenominator().abs().equals(BigInteger.ONE);
  }

  /** Returns the lower end of the row or column of this name. */
  public @Nullable BigFraction lower(Literal value, String owner) {
    return end(value, -1, owner);
  }

  /** Returns the upper end of the row or column of this name. */
  public @Nullable BigFraction upper(Literal value, String owner) {
    return end(value, 1, owner);
  }

  private @Nullable BigFraction end(Literal value, int openSide, String owner) {
    BigFraction end = end(value);
    if (end == null && value.signum() != openSide) {
      throw new BadInput(
          Text.quoted(owner)
              + (openSide < 0 ? " would have to reach +infinity" : " would have to reach -infinity")
              + (value.isInfinite() ? "" : ", which is what this number means as a bound or side"));
    }
    return end;
  }

  public boolean hasAsciiNames() {
    return Stream.concat(columns.keySet().stream(), rows.stream().map(row -> row.name))
        .allMatch(text -> text.chars().allMatch(c -> c < 0x80));
  }

  public Model build() {
    // Every row is charged before any is expanded, so that a refusal comes at once.
    Expander.Scale costScale = scale(objective);
    List<Expander.Scale> scales = new ArrayList<>(rows.size());
    for (DraftRow row : rows) {
      scales.add(scale(row));
    }
    ProgramBuilder builder = LinearProgram.builder().name(name);
    List<Variable> variables = new ArrayList<>(columns.size());
    for (DraftColumn column : columns.values()) {
      BigFraction upper = column.binaryByDefault ? BigFraction.ONE : column.upper;
      variables.add(builder.variable(column.name).within(interval(column.lower, upper)));
    }
    for (int i = 0; i < rows.size(); i++) {
      DraftRow row = rows.get(i);
      builder
          .constraint(row.name)
          .plus(row.terms.build(expander, scales.get(i), 0))
          .within(interval(row.lower, row.upper));
    }
    Objective goal = builder.optimize(sense).plus(objective.terms.build(expander, costScale, 0));
    goal.plus(expander.fraction(constant));
    for (Product term : products) {
      goal.plus(term.coefficient, variables.get(term.first), variables.get(term.second));
    }
    reportIntegers();
    if (convexified != null) {
      convexified.accept(goal.convexify());
    }
    try {
      return new Model(builder.build(), objective.name);
    } catch (IllegalArgumentException notConvex) {
      throw new BadInput(0, String.valueOf(notConvex.getMessage()));
    }
  }

  private void reportIntegers() {
    if (relaxed == null && kept == null) {
      return;
    }
    List<String> integers =
        columns.values().stream()
            .filter(column -> column.isInteger)
            .map(column -> column.name)
            .toList();
    if (relaxed != null) {
      relaxed.accept(integers);
    } else if (!integers.isEmpty()
        && products.stream().anyMatch(term -> term.coefficient.signum() != 0)) {
      throw new BadInput(
          firstIntegerLine,
          "integer variables are not supported under a quadratic objective, since the steps of"
              + " their proofs are linear; use --relax to drop integrality");
    }
    if (kept != null) {
      kept.accept(relaxed == null ? integers : List.of());
    }
  }

  private Expander.Scale scale(DraftRow row) {
    try {
      return row.terms.scale(expander);
    } catch (BadInput fault) {
      throw new BadInput(row.line, "in row " + Text.quoted(row.name) + ", " + fault.reason());
    }
  }

  /** Neighbours mostly have the same ends, and then share them. */
  private Interval interval(@Nullable BigFraction lower, @Nullable BigFraction upper) {
    if (!Objects.equals(lower, lastEnds.lower().orElse(null))
        || !Objects.equals(upper, lastEnds.upper().orElse(null))) {
      lastEnds = new Interval(Optional.ofNullable(lower), Optional.ofNullable(upper));
    }
    return lastEnds;
  }
}
