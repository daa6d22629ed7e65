package dev.farkas.basis.internal.tableau;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.IntUnaryOperator;
import net.jqwik.api.Example;

class StallDetectorTest {
  private static int checksUntilLost(
      int rows, int pivots, IntUnaryOperator value, IntUnaryOperator faults) {
    StallDetector stall = new StallDetector(rows);
    int checks = 0;
    while (checks < 1000
        && !stall.isLost(value.applyAsInt(checks), faults.applyAsInt(checks), pivots)) {
      checks++;
    }
    return checks;
  }

  @Example
  void aRisingValueOrFewerFaultsIsProgress() {
    assertEquals(1000, checksUntilLost(0, 100, k -> k, k -> 5));
    assertEquals(1000, checksUntilLost(0, 100, k -> 0, k -> 1000 - k));
  }

  @Example
  void goingRoundInCirclesIsNot() {
    assertEquals(4, checksUntilLost(0, 100, k -> k % 2, k -> 5 + k % 2));
  }

  @Example
  void aCheckAfterEveryPivotEndsSoonOnALargeProgram() {
    assertTrue(checksUntilLost(100_000, 1, k -> 0, k -> 5) < 60);
  }
}
