package dev.farkas.api;

import java.util.List;

/**
 * Columns in order, of which only one is nonzero, or only two neighbours. {@link
 * IntegerProgramBuilder#sos1} and {@link IntegerProgramBuilder#sos2} make one.
 *
 * @param name unique among the sets of its program
 * @param type how many may be nonzero: 1 or 2
 * @param columns their indices, all different
 */
public record SpecialOrderedSet(String name, int type, List<Integer> columns) {
  /** Copies the columns. */
  public SpecialOrderedSet {
    columns = List.copyOf(columns);
  }
}
