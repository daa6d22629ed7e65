package dev.farkas.linalg.internal.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import net.jqwik.api.Example;

class IndicesTest {
  @Example
  void positionsLeadBackFromAList() {
    assertArrayEquals(new int[] {0, 3, 6}, Indices.where(7, k -> k % 3 == 0));
    assertArrayEquals(new int[] {1, -1, 2, 0}, Indices.positions(new int[] {3, 0, 2}, 4));
  }

  @Example
  void rankingOrdersNegativeScoresAndKeepsTies() {
    double[] score = {2, -1, 2, -3, 0};
    int[] items = {2, 0, 1, 3, 4};
    assertArrayEquals(new int[] {3, 1, 4, 2, 0}, Ranking.ascending(items, k -> score[k]));
    assertArrayEquals(new int[] {3, 2, 0, 1, 4}, Ranking.descending(items, k -> score[k]));
  }
}
