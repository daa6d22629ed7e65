package dev.farkas.engine;

import dev.farkas.api.SolveContext;
import dev.farkas.api.StopReason;
import dev.farkas.api.StoppedException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The caller's listeners during one solve. They run inside plug-ins, which must not take the blame
 * for them: one that throws stops the solve, and its exception then reaches the caller unchanged. A
 * full heap stops the solve the same way.
 */
final class Listeners {
  private volatile @Nullable RuntimeException failure;

  /** A stop that every checkpoint throws from now on. */
  private volatile @Nullable StoppedException due;

  private final boolean watchesMemory;

  Listeners() {
    this(false);
  }

  private Listeners(boolean watchesMemory) {
    this.watchesMemory = watchesMemory;
  }

  /** Returns those of an integer search, which also stop it before the heap is full. */
  static Listeners ofSearch() {
    return new Listeners(true);
  }

  /** Returns a context builder with all the settings but the plug-ins. */
  SolveContext.Builder context(Settings settings) {
    SolveContext.Builder context =
        SolveContext.builder().seed(settings.seed()).steering(settings.steering());
    settings.timeLimit().ifPresent(context::timeLimit);
    BooleanSupplier cancelled = settings.cancelled().map(this::watched).orElse(null);
    context.cancelWhen(
        () -> {
          throwIfDue();
          return cancelled != null && cancelled.getAsBoolean();
        });
    settings.progress().ifPresent(listener -> context.onProgress(watched(listener)));
    settings.moves().ifPresent(listener -> context.onMove(watched(listener)));
    settings.search().progress().ifPresent(listener -> context.onSearch(watched(listener)));
    return context
        .threads(settings.threads())
        .gap(settings.search().gap())
        .absoluteGap(settings.search().absoluteGap())
        .nodeLimit(settings.search().nodeLimit());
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
