package dev.farkas.formats.internal.model;

/**
 * What makes a row an indicator while its file is read: the value of a column under which it holds.
 *
 * @param negatesRow whether the row must then fail instead
 * @param line where the file says so
 */
public record Premise(DraftColumn binary, boolean value, boolean negatesRow, long line) {
  /** Tells whether another says the same, on whichever line. */
  public boolean isLike(Premise other) {
    return binary.index == other.binary.index
        && value == other.value
        && negatesRow == other.negatesRow;
  }
}
