package dev.farkas.engine.internal.run;

import dev.farkas.api.SolveContext;
import dev.farkas.api.StoppedException;
import org.jspecify.annotations.Nullable;

/**
 * The verifier's checkpoint. It lets the check run on for a moment after the solve should have
 * stopped, which saves an answer found just in time, or a stopped solve's best point.
 */
final class VerifierCheckpoint implements Runnable {
  private static final long NANOS = 400_000_000;

  private final SolveContext context;
  private @Nullable StoppedException stop;
  private long stoppedAt;

  VerifierCheckpoint(SolveContext context) {
    this.context = context;
  }

  @Override
  public void run() {
    if (stop == null) {
      try {
        context.checkpoint();
      } catch (StoppedException e) {
        stop = e;
        stoppedAt = System.nanoTime();
      }
    } else if (System.nanoTime() - stoppedAt > NANOS) {
      throw stop;
    }
  }
}
