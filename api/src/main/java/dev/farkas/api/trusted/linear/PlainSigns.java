package dev.farkas.api.trusted.linear;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.api.trusted.arithmetic.Vectors;
import java.util.function.IntFunction;

/** Computes every product in full. The other ways are held to this one. */
final class PlainSigns extends Signs {
  @Override
  IntFunction<SlackSigns> ofRows(LinearProgram program, RationalVector point, Runnable checkpoint) {
    return i -> {
      checkpoint.run();
      Row row = program.rows().get(i);
      return SlackSigns.of(Vectors.dot(row.coefficients(), point), row.sides());
    };
  }

  @Override
  int[] ofReducedCosts(
      LinearProgram program, RationalVector point, RationalVector duals, Runnable checkpoint) {
    RationalVector reduced =
        Products.remainder(program, Products.gradient(program, point), duals, checkpoint);
    int[] signs = new int[reduced.size()];
    for (int j = 0; j < signs.length; j++) {
      signs[j] = reduced.signum(j);
    }
    return signs;
  }
}
