package dev.farkas.solver.slidejump;

import dev.farkas.api.RationalVector;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A function to minimise that is convex and differentiable everywhere, at infeasible points too.
 * Its gradients and minima must be exact. Vectors are indexed by column.
 */
public interface ConvexObjective {
  /** Returns the gradient at a point. */
  RationalVector gradient(RationalVector point);

  /** Returns where the function is least on a face, whatever the other constraints say. */
  Minimum minimumOn(Face face);

  /**
   * Returns a step t &gt; 0 at which point + t · direction is better than the point, or nothing if
   * the function falls without bound that way. It is asked only about directions that go downhill.
   */
  Optional<BigFraction> descentStep(RationalVector point, RationalVector direction);

  /** What a function does on a face. */
  sealed interface Minimum {
    /**
     * It has a minimum.
     *
     * @param point one of the best points of the face
     */
    record At(RationalVector point) implements Minimum {}

    /**
     * It has none.
     *
     * @param direction a direction within the face, along which the function falls without bound
     */
    record Beyond(RationalVector direction) implements Minimum {}
  }
}
