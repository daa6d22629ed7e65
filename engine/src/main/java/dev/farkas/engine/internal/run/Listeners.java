package dev.farkas.engine.internal.run;

import dev.farkas.api.SolveContext;
import dev.farkas.api.StopReason;
import dev.farkas.api.StoppedException;
import dev.farkas.api.internal.threads.Cores;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The caller's listeners during one solve. They run inside plug-ins, which must not take the blame
 * for them: one that throws stops the solve, and its exception then reaches the caller unchanged. A
 * full heap stops the solve the same way.
 */
public final class Listeners {
  private volatile @Nullable RuntimeException failure;

  /** A stop that every checkpoint throws from now on. */
  private volatile @Nullable StoppedException due;

  private final boolean watchesMemory;

  /** Only an integer search watches the memory, to stop before the heap is full. */
  Listeners(boolean watchesMemory) {
    this.watchesMemory = watchesMemory;
  }

  /** Does work other than a solve under the controls of one. */
  public static <T> T during(Controls controls, Function<SolveContext, T> work) {
    Listeners listeners = new Listeners(false);
    SolveContext context = listeners.context(controls).build();
    try {
      return Cores.within(controls.threads(), () -> work.apply(context));
    } finally {
      listeners.rethrow();
    }
  }

  /** Returns a context builder with the limits and listeners. */
  SolveContext.Builder context(Controls controls) {
    SolveContext.Builder context =
        SolveContext.builder().seed(controls.seed()).steering(controls.steering());
    controls.timeLimit().ifPresent(context::timeLimit);
    BooleanSupplier cancelled = controls.cancelled().map(this::watched).orElse(null);
    context.cancelWhen(
        () -> {
          throwIfDue();
          return cancelled != null && cancelled.getAsBoolean();
        });
    controls.progress().ifPresent(listener -> context.onProgress(watched(listener)));
    controls.moves().ifPresent(listener -> context.onMove(watched(listener)));
    controls.search().progress().ifPresent(listener -> context.onSearch(watched(listener)));
    return context
        .threads(controls.threads())
        .gap(controls.search().gap())
        .absoluteGap(controls.search().absoluteGap())
        .nodeLimit(controls.search().nodeLimit());
  }

  void rethrow() {
    RuntimeException thrown = failure;
    if (thrown != null) {
      throw thrown;
    }
  }

  private BooleanSupplier watched(BooleanSupplier condition) {
    return () -> {
      try {
        return condition.getAsBoolean();
      } catch (RuntimeException e) {
        throw stop(e);
      }
    };
  }

  private <T> Consumer<T> watched(Consumer<T> listener) {
    return event -> {
      try {
        listener.accept(event);
      } catch (RuntimeException e) {
        throw stop(e);
      }
    };
  }

  /**
   * Returns a listener whose stop waits for the next checkpoint. In the middle of a proof it would
   * keep the solver from concluding its bound.
   */
  <T> Consumer<T> deferred(Consumer<T> listener) {
    return watched(
        event -> {
          try {
            listener.accept(event);
          } catch (StoppedException e) {
            due = due == null ? e : due;
          }
        });
  }

  private void throwIfDue() {
    if (due == null && watchesMemory && MemoryReserve.isUsedUp()) {
      due = StoppedException.of(new OutOfMemoryError());
    }
    StoppedException stop = due;
    if (stop != null) {
      throw stop;
    }
  }

  private StoppedException stop(RuntimeException thrown) {
    if (thrown instanceof StoppedException stopped) {
      return stopped;
    }
    if (failure == null) {
      failure = thrown;
    }
    return new StoppedException(StopReason.CANCELLED, "a listener threw " + thrown);
  }
}
