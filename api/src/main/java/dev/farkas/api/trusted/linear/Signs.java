package dev.farkas.api.trusted.linear;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import java.util.function.IntFunction;

/** All that the rules need of the products with a point and its duals. Every way gives the same. */
abstract sealed class Signs permits PlainSigns, LeadingBitSigns, CachedSigns {
  /** Returns where each row, by its index, stands at a point. */
  abstract IntFunction<SlackSigns> ofRows(
      LinearProgram program, RationalVector point, Runnable checkpoint);

  /** Returns the signs of the objective's gradient at a point less Aᵀ·duals. */
  abstract int[] ofReducedCosts(
      LinearProgram program, RationalVector point, RationalVector duals, Runnable checkpoint);
}
