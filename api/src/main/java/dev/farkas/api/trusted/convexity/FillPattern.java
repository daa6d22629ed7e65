package dev.farkas.api.trusted.convexity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The places that eliminating a symmetric matrix in order can fill. Any two steps of one column
 * meet in the column of the earlier, so the products of a factor stay within the pattern.
 */
public final class FillPattern {
  /** By step: itself, and then the later steps in its column, ascending. */
  public final int[][] below;

  /** By step, the earlier steps in its row, ascending. */
  public final int[][] left;

  /** Takes the steps of the entries in each row. */
  FillPattern(int[][] steps, CheckpointCounter meter) {
    int size = steps.length;
    below = new int[size][];
    // What is left of a column is passed on to the first later step in it.
    List<List<int[]>> sources = new ArrayList<>();
    for (int[] row : steps) {
      sources.add(new ArrayList<>(List.of(row)));
    }
    int[] column = new int[size];
    int[] seenBy = new int[size];
    Arrays.fill(seenBy, -1);
    int[] count = new int[size];
    for (int j = 0; j < size; j++) {
      column[0] = j;
      int length = 1;
      for (int[] source : sources.get(j)) {
        meter.spend(source.length);
        for (int row : source) {
          if (row > j && seenBy[row] != j) {
            seenBy[row] = j;
            column[length++] = row;
            count[row]++;
          }
        }
      }
      below[j] = Arrays.copyOf(column, length);
      Arrays.sort(below[j]);
      if (length > 1) {
        sources.get(below[j][1]).add(below[j]);
      }
    }
    left = new int[size][];
    Arrays.setAll(left, row -> new int[count[row]]);
    for (int j = size - 1; j >= 0; j--) {
      for (int a = 1; a < below[j].length; a++) {
        left[below[j][a]][--count[below[j][a]]] = j;
      }
    }
  }
}
