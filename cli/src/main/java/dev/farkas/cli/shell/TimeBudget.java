package dev.farkas.cli.shell;

import dev.farkas.api.StopReason;
import dev.farkas.api.StoppedException;
import dev.farkas.engine.Pipeline;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The clock of one model, from the opening of its file. Work runs on a thread of its own, so that
 * the time limit and Ctrl-C hold even against a stalled pipe or a plug-in that never looks up.
 */
public final class TimeBudget {
  private static final String READING = "reading";
  private static final String SOLVING = "solving";
  private static final long TICK_MILLIS = 50;
  private static final Duration GRACE = Duration.ofMillis(900);

  /** No grace outlasts a signal by more, since the process is soon halted. */
  private static final long AFTER_SIGNAL_NANOS = 3_000_000_000L;

  private static final long STACK_BYTES = 256L << 20;

  private final Shell shell;
  private final ProgressLine line;
  private final Optional<Duration> limit;
  private final long began = System.nanoTime();
  private @Nullable Duration overAt;

  /** Starts the clock. The label begins the progress line. */
  public TimeBudget(Shell shell, String label, Optional<Duration> limit) {
    this.shell = shell;
    line = new ProgressLine(shell, label);
    this.limit = limit;
  }

  /** Prints the progress as lines that stay, wherever standard error goes. */
  public void log() {
    line.log();
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - began);
  }

  /** Gives a pipeline the time that is left, Ctrl-C and the progress line. */
  public Pipeline.Builder govern(Pipeline.Builder pipeline) {
    if (limit.isPresent()) {
      Duration left = limit.get().minus(elapsed());
      pipeline.timeLimit(left.isNegative() ? Duration.ZERO : left);
    }
    line.listenTo(pipeline);
    return pipeline.cancelWhen(shell::isCancelled);
  }

  /**
   * Has a governed pipeline stop early enough for work that must follow it.
   *
   * @param nanos what that work would take if the solve ended now
   */
  public void leaveTime(Pipeline.Builder governed, LongSupplier nanos, String purpose) {
    if (limit.isEmpty()) {
      return;
    }
    long allowed = limit.get().toNanos();
    AtomicBoolean over = new AtomicBoolean();
    governed.cancelWhen(
        () -> {
          // What is shorter fits the grace.
          long needed = nanos.getAsLong() - GRACE.toNanos() / 2;
          if (over.get() || (needed > 0 && System.nanoTime() - began >= allowed - needed)) {
            over.set(true);
            throw new StoppedException(
                StopReason.TIME_LIMIT, "the rest of the time limit is needed " + purpose);
          }
          return shell.isCancelled();
        });
  }

  public boolean isLimited() {
    return limit.isPresent();
  }

  /**
   * Runs work that cannot stop itself.
   *
   * @throws StoppedException as soon as time is up or the user cancels
   */
  public <T> T read(Callable<T> work) throws IOException {
    return compute(READING, work);
  }

  /** The same, and if it is worth waiting for, with the grace that a solve gets. */
  public <T> T read(boolean isWorthWaiting, Callable<T> work) throws IOException {
    return await(READING, isWorthWaiting ? GRACE : Duration.ZERO, work);
  }

  /** The same, for work of another name. */
  public <T> T compute(String phase, Callable<T> work) throws IOException {
    return await(phase, Duration.ZERO, work);
  }

  /**
   * Runs a {@linkplain #govern governed} solve.
   *
   * @throws StoppedException if it does not end soon after it should have
   */
  public <T> T solve(Callable<T> work) throws IOException {
    return await(SOLVING, GRACE, work);
  }

  /** Governs a pipeline, and runs a solve on it. */
  public <T> T solve(Pipeline pipeline, Function<Pipeline, T> work) throws IOException {
    return solve(() -> work.apply(govern(pipeline.toBuilder()).build()));
  }

  /**
   * Runs work on a thread that can be left behind.
   *
   * @throws StoppedException once it has gone on for the grace after time was up, or if it runs out
   *     of memory when there may be something to hand over
   */
  public <T> T await(String phase, Duration grace, Callable<T> work) throws IOException {
    FutureTask<T> task = new FutureTask<>(work);
    Thread worker = new Thread(null, task, "farkas-" + phase, STACK_BYTES);
    worker.setDaemon(true);
    worker.start();
    try {
      Duration allowed = overdue().plus(grace);
      long signalled = System.nanoTime();
      for (worker.join(TICK_MILLIS); worker.isAlive(); worker.join(TICK_MILLIS)) {
        signalled = shell.isCancelled() ? signalled : System.nanoTime();
        if ((isOver() && overdue().compareTo(allowed) >= 0)
            || System.nanoTime() - signalled >= AFTER_SIGNAL_NANOS) {
          throw stop(shell.isCancelled(), " while " + phase);
        }
        line.update(phase, phase.equals(SOLVING), System.nanoTime() - began);
      }
      if (phase.equals(SOLVING)) {
        line.finish(phase, System.nanoTime() - began);
      }
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw stop(true, "");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException io) {
        throw io;
      }
      if (e.getCause() instanceof OutOfMemoryError full && !phase.equals(READING)) {
        throw StoppedException.of(full);
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(e);
    } finally {
      worker.interrupt();
      shell.clearProgress();
    }
  }

  /** Returns the time since the limit or the cancellation was noticed, or zero. */
  public Duration overdue() {
    if (overAt == null && isOver()) {
      overAt = elapsed();
    }
    return overAt == null ? Duration.ZERO : elapsed().minus(overAt);
  }

  private boolean isOver() {
    return shell.isCancelled()
        || (limit.isPresent() && System.nanoTime() - began >= limit.get().toNanos());
  }

  private static StoppedException stop(boolean cancelled, String when) {
    return cancelled
        ? new StoppedException(StopReason.CANCELLED, "cancelled" + when)
        : new StoppedException(StopReason.TIME_LIMIT, "the time limit passed" + when);
  }
}
