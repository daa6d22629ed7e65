package dev.farkas.engine.internal.run;

import dev.farkas.api.IntegerOutcome;
import dev.farkas.api.Move;
import dev.farkas.api.Progress;
import dev.farkas.api.SearchProgress;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The limits and listeners of a solve: all that a pipeline was told but its plug-ins. */
public record Controls(
    long seed,
    boolean steering,
    int threads,
    Optional<Duration> timeLimit,
    Optional<BooleanSupplier> cancelled,
    Optional<Consumer<Progress>> progress,
    Optional<Consumer<Move>> moves,
    Optional<Consumer<String>> starts,
    TreeControls search) {
  /** What only the solve of an integer program is told. */
  public record TreeControls(
      double gap,
      double absoluteGap,
      long nodeLimit,
      Optional<Consumer<SearchProgress>> progress,
      Optional<Consumer<IntegerOutcome>> interim) {}

  /** Returns these with what is left of the time limit of work that began at some nanosecond. */
  public Controls leftSince(long began) {
    Optional<Duration> left =
        timeLimit
            .map(limit -> limit.minusNanos(System.nanoTime() - began))
            .map(rest -> rest.isNegative() ? Duration.ZERO : rest);
    return new Controls(seed, steering, threads, left, cancelled, progress, moves, starts, search);
  }
}
