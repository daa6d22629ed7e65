package dev.farkas.api.trusted.linear;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.api.trusted.arithmetic.Vectors;
import java.util.function.IntFunction;

/**
 * All that the rules need of the products with a point and its duals. This class computes each in
 * full; its subclasses are short cuts, which are held to it.
 */
sealed class Signs permits LeadingBitSigns, CachedSigns {
  /** Returns the signs of the slacks of each row, by its index, at a point. */
  IntFunction<SlackSigns> ofRows(LinearProgram program, RationalVector point, Runnable checkpoint) {
    return i -> {
      checkpoint.run();
      Row row = program.rows().get(i);
      return SlackSigns.of(Vectors.dot(row.coefficients(), point), row.sides());
    };
  }

  /** Returns the signs of the objective's gradient at a point less Aᵀ·duals. */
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
