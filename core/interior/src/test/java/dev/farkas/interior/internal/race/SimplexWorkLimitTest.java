package dev.farkas.interior.internal.race;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import org.junit.jupiter.api.Test;

class SimplexWorkLimitTest {
  private final SimplexWorkLimit limit = new SimplexWorkLimit();

  @Test
  void workWaitsUntilItIsGranted() {
    limit.grant(5);
    assertTrue(limit.covers(5, () -> fail("there is nothing to wait for")));
    assertFalse(limit.isUsedUp());
    assertTrue(
        limit.covers(
            8,
            () -> {
              assertTrue(limit.isUsedUp());
              limit.grant(limit.granted() + 1);
            }));
    assertEquals(8, limit.granted());
  }

  @Test
  void onlyTheLastAmountRefuses() {
    limit.grant(5);
    limit.grant(2);
    assertFalse(limit.covers(6, limit::close));
    limit.grant(9);
    assertFalse(limit.covers(6, () -> fail("it is closed")));
    assertTrue(limit.covers(5, () -> fail("it is closed")));
  }

  @Test
  void theBarrierWaitsForTheHeadStart() {
    limit.grant(5);
    int[] work = {0};
    limit.awaitSpent(3, () -> limit.covers(++work[0], () -> {}));
    assertEquals(3, work[0]);
  }
}
