package dev.farkas.basis.internal.refine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.basis.internal.refine.IterativeRefinement.Gain;
import java.util.Optional;
import java.util.function.IntFunction;
import net.jqwik.api.Example;

class IterativeRefinementTest {
  private static final Outcome PROOF =
      new Outcome.Infeasible(LinearProgram.builder().build(), RationalVector.zeros(0));

  /** Guesses the number of its round, which is right at 20. */
  private static final class Counting implements IterativeRefinement.Rounds<Integer> {
    private final IntFunction<Gain> gain;
    private int rounds;

    Counting(IntFunction<Gain> gain) {
      this.gain = gain;
    }

    @Override
    public Optional<Integer> guess() {
      return Optional.of(++rounds);
    }

    @Override
    public Optional<Outcome> check(Integer guess) {
      return Optional.of(PROOF).filter(proof -> guess == 20);
    }

    @Override
    public Gain magnify(Integer guess) {
      return gain.apply(guess);
    }
  }

  private static int rounds(int most, IntFunction<Gain> gain) {
    Counting counting = new Counting(gain);
    Optional<Outcome> outcome =
        IterativeRefinement.run(counting, most, SolveContext.builder().build());
    assertEquals(counting.rounds == 20, outcome.isPresent());
    return counting.rounds;
  }

  @Example
  void goesOnForAsLongAsSomeRoundsGain() {
    assertEquals(20, rounds(100, k -> k % 4 == 0 ? Gain.PROGRESS : Gain.NONE));
  }

  @Example
  void endsAtAStallADeadEndOrItsLimit() {
    assertEquals(5, rounds(100, k -> Gain.NONE));
    assertEquals(3, rounds(100, k -> k < 3 ? Gain.PROGRESS : Gain.DEAD_END));
    assertEquals(7, rounds(7, k -> Gain.PROGRESS));
  }
}
