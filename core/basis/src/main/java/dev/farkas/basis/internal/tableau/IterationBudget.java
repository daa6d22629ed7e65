package dev.farkas.basis.internal.tableau;

import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;

/** Counts a search's steps against its budget, and keeps the context informed. */
public final class IterationBudget {
  private final SolveContext context;
  private final SplittableRandom random;
  private long stepsLeft;
  private long unreported;
  private long pivots;
  private BooleanSupplier permit = () -> true;
  private DoubleSupplier cost = () -> Double.NaN;

  public IterationBudget(SolveContext context) {
    this.context = context;
    random = new SplittableRandom(context.seed());
  }

  /** Begins a search of at most so many steps, whose objective in the user's terms is given. */
  public void begin(long steps, DoubleSupplier objective) {
    stepsLeft = steps;
    cost = objective;
  }

  /** Makes each step wait for a permit, and take a refusal for the end of the budget. */
  public void requirePermit(BooleanSupplier asked) {
    permit = asked;
  }

  /** Cuts what is left of the budget to at most so many steps. */
  public void limit(long steps) {
    stepsLeft = Math.min(stepsLeft, steps);
  }

  public void checkpoint() {
    context.checkpoint();
  }

  /** Spends a step, or tells that none is left. */
  public boolean step() {
    if ((stepsLeft & 7) == 0) {
      context.checkpoint();
    }
    return stepsLeft-- > 0 && permit.getAsBoolean();
  }

  public void countPivot() {
    unreported++;
    pivots++;
  }

  /** Returns the pivots of all its searches. */
  public long pivots() {
    return pivots;
  }

  public void flush() {
    context.count(Statistics.PIVOTS, unreported);
    unreported = 0;
  }

  public void report(String phase, boolean costIsMeaningful) {
    flush();
    context.progress(phase, costIsMeaningful ? cost.getAsDouble() : Double.NaN);
  }

  /** Returns a seeded random number from 1 to 2. */
  public double jitter() {
    return 1 + random.nextDouble();
  }
}
