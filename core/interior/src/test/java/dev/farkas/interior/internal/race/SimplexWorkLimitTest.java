package dev.farkas.interior.internal.race;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import org.junit.jupiter.api.Test;

class SimplexWorkLimitTest {
  private final SimplexWorkLimit allowance = new SimplexWorkLimit();

  @Test
  void workWaitsUntilItIsGranted() {
    allowance.grant(5);
    assertTrue(allowance.covers(5, () -> fail("there is nothing to wait for")));
    assertFalse(allowance.isUsedUp());
    assertTrue(
        allowance.covers(
            8,
            () -> {
              assertTrue(allowance.isUsedUp());
              allowance.grant(allowance.granted() + 1);
            }));
    assertEquals(8, allowance.granted());
  }

  @Test
  void onlyTheLastAmountRefuses() {
    allowance.grant(5);
    allowance.grant(2);
    assertFalse(allowance.covers(6, allowance::close));
    allowance.grant(9);
    assertFalse(allowance.covers(6, () -> fail("it is closed")));
    assertTrue(allowance.covers(5, () -> fail("it is closed")));
  }

  @Test
  void theBarrierWaitsForTheHeadStart() {
    allowance.grant(5);
    int[] work = {0};
    allowance.awaitSpent(3, () -> allowance.covers(++work[0], () -> {}));
    assertEquals(3, work[0]);
  }
}
