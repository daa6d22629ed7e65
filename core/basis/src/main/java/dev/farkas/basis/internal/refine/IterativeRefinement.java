package dev.farkas.basis.internal.refine;

import dev.farkas.api.Outcome;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Statistics;
import java.util.Optional;

/**
 * The loop of every solver that works in doubles: guess, check exactly, and while the check fails,
 * magnify what is wrong and guess again.
 *
 * @see "Gleixner, Steffy and Wolter, INFORMS Journal on Computing 28(3), 2016"
 */
public final class IterativeRefinement {
  /** So many rounds in a row without progress are a stall. */
  private static final int PATIENCE = 5;

  private IterativeRefinement() {}

  /** What a round whose guess failed has achieved. */
  public enum Gain {
    PROGRESS,
    NONE,
    /** No further round can help. */
    DEAD_END
  }

  /**
   * One solver's side of the loop.
   *
   * @param <G> the result of a search in doubles
   */
  public interface Rounds<G> {
    /** Searches in doubles, and returns nothing if that yields nothing new to check. */
    Optional<G> guess();

    /** Solves a guess exactly, and returns the outcome that it proves. */
    Optional<Outcome> check(G guess);

    /** Centres the next round on a guess that failed its check. */
    Gain magnify(G guess);
  }

  /** Returns a proven outcome, or nothing if the rounds stall or run out. */
  public static <G> Optional<Outcome> run(Rounds<G> rounds, int mostRounds, SolveContext context) {
    int idle = 0;
    for (int round = 0; round < mostRounds && idle < PATIENCE; round++) {
      Optional<G> guess = rounds.guess();
      if (guess.isEmpty()) {
        break;
      }
      context.progress("solving exactly", Double.NaN);
      Optional<Outcome> proof = context.timed(Statistics.EXACT, () -> rounds.check(guess.get()));
      if (proof.isPresent()) {
        return proof;
      }
      idle =
          switch (rounds.magnify(guess.get())) {
            case PROGRESS -> 0;
            case NONE -> idle + 1;
            case DEAD_END -> PATIENCE;
          };
    }
    return Optional.empty();
  }
}
