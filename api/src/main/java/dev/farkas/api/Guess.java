package dev.farkas.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a floating-point solver believes of a program: a point, duals, a basis, or any of these
 * together. It proves nothing; {@link SolveContext#finish} turns it into a proven outcome.
 * Immutable.
 *
 * <pre>{@code
 * return context.finish(program, Guess.none().withPoint(x).withDuals(y));
 * }</pre>
 */
public final class Guess {
  private static final Guess NONE = new Guess(null, null, List.of(), List.of());

  private final double @Nullable [] point;
  private final double @Nullable [] duals;
  private final List<Place> columns;
  private final List<Place> rows;

  /** Where a column or row stands in a basis. For one without ends, any place will do. */
  public enum Place {
    /** Not held at an end. */
    BASIC,
    /** Held at its lower bound or side. */
    AT_LOWER,
    /** Held at its upper bound or side. */
    AT_UPPER
  }

  private Guess(
      double @Nullable [] point, double @Nullable [] duals, List<Place> columns, List<Place> rows) {
    this.point = point;
    this.duals = duals;
    this.columns = columns;
    this.rows = rows;
  }

  /** Returns the guess that says nothing. */
  public static Guess none() {
    return NONE;
  }

  /** Adds a value for each column. It need not be a vertex. What is not finite counts as 0. */
  public Guess withPoint(double[] values) {
    return new Guess(finite(values), duals, columns, rows);
  }

  /**
   * Adds a multiplier for each row, with the signs of {@link Outcome.Optimal#duals()}. What is not
   * finite counts as 0.
   */
  public Guess withDuals(double[] values) {
    return new Guess(point, finite(values), columns, rows);
  }

  /** Adds a place for each column and row. The basis may be singular, too large or too small. */
  public Guess withBasis(List<Place> columnPlaces, List<Place> rowPlaces) {
    return new Guess(point, duals, List.copyOf(columnPlaces), List.copyOf(rowPlaces));
  }

  private static double[] finite(double[] values) {
    double[] copy = values.clone();
    for (int k = 0; k < copy.length; k++) {
      copy[k] = Double.isFinite(copy[k]) ? copy[k] : 0;
    }
    return copy;
  }

  /** Returns a copy of the point, if there is one. */
  public Optional<double[]> point() {
    return point == null ? Optional.empty() : Optional.of(point.clone());
  }

  /** Returns a copy of the duals, if there are any. */
  public Optional<double[]> duals() {
    return duals == null ? Optional.empty() : Optional.of(duals.clone());
  }

  /** Returns the places of the columns, which are none without a basis. */
  public List<Place> columnPlaces() {
    return columns;
  }

  /** Returns the places of the rows, which are none without a basis. */
  public List<Place> rowPlaces() {
    return rows;
  }

  /** Throws {@link IllegalArgumentException} unless each part has the size of a program. */
  public void requireSizeOf(LinearProgram program) {
    int width = program.columns().size();
    int height = program.rows().size();
    boolean hasBasis = !columns.isEmpty() || !rows.isEmpty();
    requireSize("values", point == null ? width : point.length, width, "columns");
    requireSize("duals", duals == null ? height : duals.length, height, "rows");
    requireSize("places", hasBasis ? columns.size() : width, width, "columns");
    requireSize("places", hasBasis ? rows.size() : height, height, "rows");
  }

  private static void requireSize(String entries, int given, int wanted, String lines) {
    if (given != wanted) {
      throw new IllegalArgumentException(
          "the guess has " + given + " " + entries + " for " + wanted + " " + lines);
    }
  }

  /** Returns the point as a start, with each value as it prints. */
  public Optional<Start> toStart(LinearProgram program) {
    return point()
        .map(values -> Arrays.stream(values).mapToObj(FromDouble.asPrinted()::number).toList())
        .map(values -> Start.at(program, RationalVector.of(values)));
  }
}
