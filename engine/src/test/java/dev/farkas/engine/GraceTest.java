package dev.farkas.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.farkas.api.SolveContext;
import dev.farkas.api.StopReason;
import dev.farkas.api.StoppedException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class GraceTest {
  @Test
  void aCheckOutlivesAStopButNotForEver() {
    Grace grace = new Grace(SolveContext.builder().timeLimit(Duration.ZERO).build());
    grace.run();
    StoppedException stop =
        assertThrows(
            StoppedException.class,
            () -> {
              for (int tick = 0; tick < 1000; tick++) {
                Thread.sleep(20);
                grace.run();
              }
            });
    assertEquals(StopReason.TIME_LIMIT, stop.reason());
  }
}
