package dev.farkas.linalg.internal.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Example;

class SingletonsTest {
  /** Column 0 is a singleton, then row 3 is, and a full block of order 2 remains. */
  @Example
  void aColumnSingletonFeedsUAndARowSingletonL() {
    double[][] rows = {{2, 3, 0, 0}, {0, 1, 1, 8}, {0, 1, 2, 0}, {0, 0, 0, 4}};
    Entries byColumn = new Entries();
    for (int k = 0; k < 16; k++) {
      if (rows[k / 4][k % 4] != 0) {
        byColumn.add(k % 4, k / 4, rows[k / 4][k % 4]);
      }
    }
    Elimination result = new Elimination(4, 4);
    Entries kernel =
        new Singletons(SparseMatrix.ofRows(byColumn, 4), 4, result).peel(new int[] {0, 1, 2, 3});
    assertArrayEquals(new double[] {2, 0, 0, 4}, result.pivot);
    assertEquals(List.of("0 1 3.0"), list(result.upper));
    assertEquals(List.of("1 3 2.0"), list(result.lower));
    assertEquals(List.of("1 1 1.0", "2 1 1.0", "1 2 1.0", "2 2 2.0"), list(kernel));
  }

  private static List<String> list(Entries entries) {
    return IntStream.range(0, entries.count)
        .mapToObj(e -> entries.row[e] + " " + entries.column[e] + " " + entries.value[e])
        .toList();
  }
}
