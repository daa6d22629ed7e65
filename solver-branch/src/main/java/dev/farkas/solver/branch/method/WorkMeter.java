package dev.farkas.solver.branch.method;

import dev.farkas.api.SolveContext;
import java.util.function.BooleanSupplier;

/**
 * The work of one thread, in units of about a nanosecond. It is counted and never timed, so every
 * schedule that follows it is the same in each run.
 */
public final class WorkMeter {
  private static final long PERIOD = 2_000_000;

  private final SolveContext context;
  private Runnable listener = () -> {};
  private long now;
  private long due;
  private long deadline = Long.MAX_VALUE;

  public WorkMeter(SolveContext context) {
    this.context = context;
  }

  /** Sets what runs after each short stretch of work. It may stop the search, or bring a point. */
  public void onProgress(Runnable only) {
    listener = only;
  }

  public long now() {
    return now;
  }

  public void spend(long work) {
    now += work;
    if (now >= due) {
      due = now + PERIOD;
      listener.run();
    }
  }

  /** The same, and lets the user stop the search. */
  public void checkpoint(long work) {
    context.checkpoint();
    spend(work);
  }

  /** Tells whether the heuristic that is running has had its allowance. */
  public boolean isSpent() {
    return now >= deadline;
  }

  /** Returns what is left of that allowance. */
  public long left() {
    return deadline - now;
  }

  /** Runs a heuristic, which ends soon after so much work. */
  public boolean within(long allowance, BooleanSupplier heuristic) {
    long outer = deadline;
    deadline = Math.min(outer, now + allowance);
    try {
      return heuristic.getAsBoolean();
    } finally {
      deadline = outer;
    }
  }
}
