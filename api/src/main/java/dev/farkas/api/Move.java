package dev.farkas.api;

import java.util.List;

/**
 * One step of a walk.
 *
 * @param kind what sort of step
 * @param program the program being walked: the user's, or one derived from it, as in the search for
 *     a first feasible point
 * @param point where the step ended
 * @param exact false if the step was made in floating point, so that the point is approximate
 * @param activeRows the rows that hold the point: the tight ones, or in the interior the closest
 * @param activeBounds the columns whose bounds hold the point
 */
public record Move(
    Kind kind,
    LinearProgram program,
    RationalVector point,
    boolean exact,
    List<Row> activeRows,
    List<Column> activeBounds) {
  /** Copies the lists. */
  public Move {
    activeRows = List.copyOf(activeRows);
    activeBounds = List.copyOf(activeBounds);
  }

  /** The sorts of step. */
  public enum Kind {
    /** A walk begins. Costs are comparable from one start to the next. */
    START,
    /** A move that keeps the active rows. */
    SLIDE,
    /** A move that leaves active rows. */
    JUMP
  }
}
