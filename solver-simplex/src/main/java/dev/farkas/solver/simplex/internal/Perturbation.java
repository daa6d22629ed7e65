package dev.farkas.solver.simplex.internal;

import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.linalg.internal.number.BigFloat;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Moves the bounds and costs of a tableau by multiples of its parameter, so that its basis is
 * optimal where that is 1. Each moves by a random multiple of its own distance, so scaling changes
 * nothing, and two breakpoints almost never meet.
 */
final class Perturbation {
  private static final int RANDOM_BITS = 30;

  /** A distance of 0 counts as this many bits below the typical one. */
  private static final int TIE_BITS = 20;

  private final WideTableau tableau;
  private final SplittableRandom random;

  Perturbation(WideTableau tableau, long seed) {
    this.tableau = tableau;
    this.random = new SplittableRandom(seed);
  }

  /** Perturbs a tableau whose values are up to date, and keeps them so. */
  void apply() {
    double typicalRoom =
        median(
            IntStream.of(tableau.basic)
                .boxed()
                .flatMap(j -> Stream.of(tableau.room(j, -1), tableau.room(j, 1))));
    double typicalCost = median(Arrays.stream(tableau.reducedCost));
    for (int j = 0; j < tableau.variables; j++) {
      if (tableau.status[j] == BasisStatus.BASIC) {
        widen(tableau.lower, j, -1, typicalRoom);
        widen(tableau.upper, j, 1, typicalRoom);
      } else {
        BigFloat reduced = tableau.reducedCost[j].constant();
        BigFloat slope =
            switch (tableau.status[j]) {
              case AT_LOWER -> beyond(reduced, typicalCost);
              case AT_UPPER -> beyond(reduced, typicalCost).negate();
              default -> reduced.negate();
            };
        tableau.cost[j] = new Affine(tableau.cost[j].constant(), slope);
        tableau.reducedCost[j] = new Affine(reduced, slope);
      }
    }
  }

  private void widen(@Nullable Affine[] bounds, int j, int sign, double typical) {
    Affine bound = bounds[j];
    Affine room = tableau.room(j, sign);
    if (bound != null && room != null) {
      BigFloat slope = beyond(room.constant(), typical);
      bounds[j] = new Affine(bound.constant(), sign > 0 ? slope : slope.negate());
    }
  }

  /** Returns a random number somewhat greater than the size of a distance. */
  private BigFloat beyond(BigFloat distance, double typical) {
    double log = distance.signum() == 0 ? typical - TIE_BITS : distance.log2();
    long factor = random.nextLong(1L << RANDOM_BITS, 2L << RANDOM_BITS);
    return BigFloat.scaled(factor, (long) Math.floor(log) + 1 - RANDOM_BITS, tableau.precision);
  }

  private static double median(Stream<? extends @Nullable Affine> distances) {
    double[] logs =
        distances
            .mapToDouble(distance -> distance == null ? Double.NaN : distance.constant().log2())
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return logs.length == 0 ? 0 : logs[logs.length / 2];
  }
}
