package dev.farkas.api;

/** An oracle's guess, in doubles, about a matrix G. It proves nothing. */
public final class Suggestion {
  /** Which side of the alternative is suggested. */
  public enum Kind {
    /** An x with Gx &gt; 0. */
    DIRECTION,
    /** A y ≥ 0, y ≠ 0 with Gᵀy about 0. */
    MULTIPLIERS,
    /** Neither. */
    UNDECIDED
  }

  private final Kind kind;
  private final double[] values;

  private Suggestion(Kind kind, double[] values) {
    this.kind = kind;
    this.values = values.clone();
  }

  /** Suggests a direction, with an entry for each column. */
  public static Suggestion direction(double[] x) {
    return new Suggestion(Kind.DIRECTION, x);
  }

  /** Suggests multipliers, with an entry for each row. */
  public static Suggestion multipliers(double[] y) {
    return new Suggestion(Kind.MULTIPLIERS, y);
  }

  /** Suggests nothing. */
  public static Suggestion undecided() {
    return new Suggestion(Kind.UNDECIDED, new double[0]);
  }

  /** Returns which side is suggested. */
  public Kind kind() {
    return kind;
  }

  /** Returns a copy of x or y. */
  public double[] values() {
    return values.clone();
  }
}
