package dev.farkas.solver.branch.plugins;

import dev.farkas.api.Constraint;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.PrimalHeuristic;
import dev.farkas.api.Variable;
import dev.farkas.testkit.HeuristicContract;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;

class TrivialPointsTest implements HeuristicContract {
  @Override
  public PrimalHeuristic heuristic() {
    return new TrivialPoints();
  }

  /** Their equation holds at 0, and no simple rounding meets it. */
  @Override
  @Provide
  public Arbitrary<IntegerProgram> ownProgram() {
    return Arbitraries.longs()
        .map(
            seed -> {
              Random random = new Random(seed);
              var ip = IntegerProgram.builder();
              Constraint balance = ip.constraint("balance").equalTo(0);
              for (int j = 0; j < 10; j++) {
                Variable item = ip.binary("x" + j);
                balance.plus(random.nextInt(99) - 49, item);
                ip.objective().minus(1 + random.nextInt(9), item);
              }
              return ip.build();
            });
  }
}
