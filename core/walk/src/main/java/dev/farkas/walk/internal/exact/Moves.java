package dev.farkas.walk.internal.exact;

import dev.farkas.api.Move;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;

/** Keeps the statistics of walks. */
public final class Moves {
  /** Counts the walks in doubles. */
  public static final String STEERING_ROUNDS = "steering_rounds";

  /**
   * Counts the variables that enter the sparse walk's basis. No ratio test moves the point in one.
   */
  public static final String BASIS_EXCHANGES = "basis_exchanges";

  private static final String EXACT_MOVES = "exact_moves";

  private Moves() {}

  /** Counts a slide or a jump, and no start. */
  public static void count(Move.Kind kind, boolean exact, SolveContext context) {
    if (kind != Move.Kind.START) {
      context.count(kind == Move.Kind.JUMP ? Statistics.JUMPS : Statistics.SLIDES, 1);
      if (exact) {
        context.count(EXACT_MOVES, 1);
      }
    }
  }
}
