package dev.farkas.api;

/** A class of programs. Each one includes those before it. */
public enum Form {
  /** Constraints alone: the objective is a constant. */
  SYSTEM,
  /** A linear objective. */
  LINEAR,
  /** A convex quadratic objective, or a concave one when maximising. */
  QUADRATIC;

  /** Tells whether every program of the other form is of this form too. */
  public boolean includes(Form other) {
    return compareTo(other) >= 0;
  }
}
