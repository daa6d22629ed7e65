package dev.farkas.engine;

import dev.farkas.api.SolveContext;
import dev.farkas.api.StopReason;
import dev.farkas.api.StoppedException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The caller's listeners during one solve. They run inside plug-ins, which must not take the blame
 * for them: one that throws stops the solve, and its exception then reaches the caller unchanged.
 */
final class Callbacks {
  private volatile @Nullable RuntimeException failure;

  /** Returns a context builder with all the settings but the plug-ins. */
  SolveContext.Builder context(Settings settings) {
    SolveContext.Builder context =
        SolveContext.builder().seed(settings.seed()).steering(settings.steering());
    settings.timeLimit().ifPresent(context::timeLimit);
    settings.cancelled().ifPresent(condition -> context.cancelWhen(watched(condition)));
    settings.progress().ifPresent(listener -> context.onProgress(watched(listener)));
    settings.moves().ifPresent(listener -> context.onMove(watched(listener)));
    settings.search().progress().ifPresent(listener -> context.onSearch(watched(listener)));
    return context.gap(settings.search().gap());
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

  <T> Consumer<T> watched(Consumer<T> listener) {
    return event -> {
      try {
        listener.accept(event);
      } catch (RuntimeException e) {
        throw stop(e);
      }
    };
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
