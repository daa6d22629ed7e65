package dev.farkas.linalg.internal.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;

class RankingTest {
  private static final double[] SCORES = {2, -3, 0, 2, -1, Double.POSITIVE_INFINITY};
  private static final int[] ITEMS = {5, 4, 3, 2, 1, 0};

  @Test
  void ascendingPutsNegativesFirstAndKeepsTies() {
    assertArrayEquals(new int[] {1, 4, 2, 3, 0, 5}, Ranking.ascending(ITEMS, j -> SCORES[j]));
  }

  @Test
  void descendingGoesByMagnitudeAndKeepsTies() {
    assertArrayEquals(new int[] {5, 1, 3, 0, 4, 2}, Ranking.descending(ITEMS, j -> SCORES[j]));
  }
}
