package dev.farkas.basis.internal.exact;

import java.util.function.Consumer;

/** Factors in doubles of a basis, which solve its system of integer rows roughly. */
public interface RoundedInverse {
  /**
   * Returns what replaces a right side by its solution. Two threads may use one direction each.
   *
   * @param rows the rows of the system, in its order
   * @param columns its columns
   */
  Consumer<double[]> solver(int[] rows, int[] columns, boolean transposed);
}
