package dev.farkas.it;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.farkas.api.Form;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.StopReason;
import dev.farkas.api.Verifier;
import dev.farkas.engine.ConfigurationException;
import dev.farkas.engine.Pipeline;
import dev.farkas.it.Combinations.Combination;
import dev.farkas.testkit.Programs;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Data;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import net.jqwik.api.Tuple.Tuple1;

/** The optimality-certificate property over all that discovery finds. */
class CombinationsTest {
  /** The system properties farkas.tries and farkas.seed widen the sweep. */
  private static final int ROUNDS = Integer.getInteger("farkas.tries", 2);

  private static final long SEED = Long.getLong("farkas.seed", 1);
  private static final Programs TINY = Programs.upTo(3, 3);

  @Data
  Iterable<Tuple1<Combination>> combinations() {
    return Combinations.all().stream().map(Tuple::of).toList();
  }

  /** Each combination gets cases of its own, so together they see thousands. */
  @Property(seed = "1", tries = Integer.MAX_VALUE)
  @FromData("combinations")
  void provesItsAnswers(@ForAll Combination combination) {
    Random random = new Random(SEED + combination.toString().hashCode());
    for (Form form : combination.forms()) {
      Programs programs = TINY.ofForm(form).withoutHugeNumbers();
      List<Arbitrary<Outcome>> kinds =
          form == Form.SYSTEM
              ? List.of(programs.degenerate(), programs.infeasible())
              : List.of(programs.optimal(), programs.any());
      for (Arbitrary<Outcome> kind : kinds) {
        for (int round = 0; round < ROUNDS; round++) {
          check(
              combination,
              kind.generator(1).next(random).value(),
              round % 2 == 0,
              random.nextInt(100));
        }
      }
    }
  }

  @Property(seed = "2", tries = Integer.MAX_VALUE)
  @FromData("combinations")
  void refusesWhatItCannotTake(@ForAll Combination combination) {
    for (Form form : Form.values()) {
      if (!combination.forms().contains(form)) {
        var lp = LinearProgram.builder();
        var x = lp.variable("x");
        lp.minimize()
            .plus(form == Form.SYSTEM ? 0 : 1, x)
            .plus(form == Form.QUADRATIC ? 1 : 0, x, x);
        assertThrows(
            ConfigurationException.class, () -> combination.pipeline().build().solve(lp.build()));
      }
    }
  }

  @Example
  void everyPluginIsInSomeCombination() {
    Set<String> idle = new HashSet<>();
    List<String> busy = new ArrayList<>();
    for (Combination each : Combinations.all()) {
      (each.forms().isEmpty() ? idle : busy)
          .addAll(List.of(each.solver(), each.oracle().id(), each.preprocessor()));
    }
    assertTrue(busy.containsAll(idle), idle::toString);
    assertTrue(busy.containsAll(List.of("slidejump", "chubanov", "kaczmarz", "primal-dual")));
  }

  private static void check(Combination combination, Outcome known, boolean steering, long seed) {
    LinearProgram program = known.program();
    String where = "%s --seed %d, steering %b: %s".formatted(combination, seed, steering, program);
    Pipeline pipeline =
        combination
            .pipeline()
            .steering(steering)
            .seed(seed)
            .timeLimit(Duration.ofMinutes(1))
            .build();
    Outcome outcome = assertDoesNotThrow(() -> pipeline.solve(program).outcome(), where);
    assertEquals(Optional.empty(), Verifier.objection(program, outcome), where);
    if (outcome instanceof Outcome.Stopped stopped) {
      assertEquals(StopReason.ORACLE_UNDECIDED, stopped.reason(), where);
      assertFalse(combination.oracle().isComplete(), where);
      return;
    }
    assertEquals(known.getClass(), outcome.getClass(), where);
    if (known instanceof Outcome.Optimal planted) {
      assertEquals(planted.objective(), ((Outcome.Optimal) outcome).objective(), where);
    }
  }
}
