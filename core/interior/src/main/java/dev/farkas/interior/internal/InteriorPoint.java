package dev.farkas.interior.internal;

import dev.farkas.api.Guess;
import dev.farkas.api.SolveContext;
import dev.farkas.basis.internal.refine.ScaledProgram;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One run of the barrier on a scaled program. It is ordered at once, and factored on demand. */
public final class InteriorPoint {
  private final RoundedProgram program;
  private final KktSystem system;
  private final SolveContext context;
  private volatile @Nullable CentralPath path;

  /**
   * Where a path ended.
   *
   * @param doubtful whether it diverged, or ended so far from an optimum that there may be none
   */
  public record Estimate(Guess guess, boolean doubtful) {}

  /**
   * Orders the pivots for a program that has not been refined.
   *
   * @param coreIsFree whether a factorisation may use a second thread just now
   */
  public InteriorPoint(ScaledProgram scaled, BooleanSupplier coreIsFree, SolveContext context) {
    this.context = context;
    program = new RoundedProgram(scaled);
    system = new KktSystem(program, coreIsFree, context::checkpoint);
  }

  /** Returns the nonzeros of the factor that each step computes. */
  public long factorNonzeros() {
    return system.order.nonzeros();
  }

  /** Returns the multiplications and additions of that factorisation. */
  public double factorOperations() {
    return system.order.operations();
  }

  /** Tells whether the factor is so dense that computing it takes most of a step. */
  public boolean isCostly() {
    return system.isCostly();
  }

  /**
   * Follows the path until its relative errors are below a bound, or stop falling.
   *
   * @param beforeStep takes the number of steps so far
   */
  public Estimate follow(double accuracy, IntConsumer beforeStep) {
    CentralPath followed = new CentralPath(program, system, accuracy, beforeStep, context);
    path = followed;
    Guess guess = program.toGuess(followed.follow());
    return new Estimate(guess, followed.doubtsOptimum());
  }

  /** Returns the best iterate of a path that was stopped, if it had begun. */
  public Guess bestSoFar() {
    CentralPath followed = path;
    return followed == null ? Guess.none() : program.toGuess(followed.best);
  }
}
