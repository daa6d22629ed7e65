package dev.farkas.engine.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.farkas.api.SolveContext;
import dev.farkas.api.StopReason;
import dev.farkas.api.StoppedException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class VerifierCheckpointTest {
  @Test
  void aCheckOutlivesAStopButNotForEver() {
    VerifierCheckpoint checkpoint =
        new VerifierCheckpoint(SolveContext.builder().timeLimit(Duration.ZERO).build());
    checkpoint.run();
    StoppedException stop =
        assertThrows(
            StoppedException.class,
            () -> {
              for (int tick = 0; tick < 1000; tick++) {
                Thread.sleep(20);
                checkpoint.run();
              }
            });
    assertEquals(StopReason.TIME_LIMIT, stop.reason());
  }
}
