package dev.farkas.engine.internal.run;

import dev.farkas.api.Plugin;
import dev.farkas.api.PluginException;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import dev.farkas.api.StoppedException;
import dev.farkas.api.internal.threads.Cores;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/**
 * One solve of any kind of program: a search under the caller's limits, and then the verifier. A
 * stop or a full heap in either gives a stopped outcome.
 *
 * @param <O> the kind of outcome
 */
public abstract class Run<O> {
  final Controls controls;
  final Listeners listeners;

  private final long began;
  private final List<String> warnings = new CopyOnWriteArrayList<>();

  /** Takes the nanosecond at which the work began. */
  protected Run(Controls controls, long began, boolean watchesMemory) {
    this.controls = controls;
    this.began = began;
    listeners = new Listeners(watchesMemory);
  }

  /** Returns what the plug-ins claim. */
  protected abstract O search(SolveContext context);

  /** Returns the outcome to hand over, and throws if the claim is wrong. */
  protected abstract O verify(O claim, Runnable checkpoint);

  /** Returns what is known without a claim. */
  protected abstract O stopped(StoppedException why);

  /** Returns a context builder with the limits and listeners, for the plug-ins to be added. */
  protected final SolveContext.Builder context() {
    return listeners.context(controls).onWarning(warnings::add);
  }

  /** Searches and verifies, and tells the caller's listener which solver does it. */
  final O execute(String solver, SolveContext context) {
    controls.starts().ifPresent(listener -> listener.accept(solver));
    return execute(context);
  }

  /** Searches and verifies. */
  protected final O execute(SolveContext context) {
    return Cores.within(
        controls.threads(),
        () -> {
          O claim = orStopped(() -> search(context));
          Runnable checkpoint = new VerifierCheckpoint(context);
          return orStopped(
              () -> context.timed(Statistics.VERIFICATION, () -> verify(claim, checkpoint)));
        });
  }

  /** Returns an outcome with the time and the warnings so far. */
  protected final Verified<O> result(O outcome, String solver, Statistics statistics) {
    Duration elapsed = Duration.ofNanos(System.nanoTime() - began);
    return new Verified<>(outcome, solver, statistics, elapsed, List.copyOf(warnings));
  }

  private O orStopped(Supplier<O> step) {
    O outcome;
    try {
      outcome = step.get();
    } catch (StoppedException | OutOfMemoryError e) {
      outcome = stopped(StoppedException.of(e));
    }
    listeners.rethrow();
    return outcome;
  }

  static PluginException wrongAnswer(Plugin plugin, String objection) {
    return new PluginException(plugin, "gave a wrong answer: " + objection, null);
  }
}
