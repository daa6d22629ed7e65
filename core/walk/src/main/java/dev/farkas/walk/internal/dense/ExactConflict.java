package dev.farkas.walk.internal.dense;

import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.walk.internal.exact.ActiveSystem;
import dev.farkas.walk.internal.exact.Halfspace;
import dev.farkas.walk.internal.exact.Polyhedron;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Turns a guessed conflict into exact Farkas multipliers, if it is one. A phase one takes twice as
 * long.
 */
final class ExactConflict {
  private ExactConflict() {}

  static Optional<Outcome> proof(
      Polyhedron polyhedron, WalkStatus.Conflict guess, Runnable checkpoint) {
    Halfspace contradicted = polyhedron.get(guess.contradicted());
    Optional<RationalVector> others =
        new ActiveSystem(polyhedron, guess.rows(), checkpoint)
            .multipliers(IntegerRows.dense(contradicted.normal(), polyhedron.columns()));
    if (others.isEmpty()) {
      return Optional.empty();
    }
    BigInteger[] weights = others.get().numerators();
    weights[guess.contradicted()] = others.get().denominator().negate();
    BigInteger gap = BigInteger.ZERO;
    for (int i = 0; i < weights.length; i++) {
      gap = gap.add(weights[i].multiply(polyhedron.get(i).side()));
    }
    // Equalities alone may contradict each other in either direction.
    BigInteger[] signed = IntegerRows.times(weights, BigInteger.valueOf(gap.signum()));
    boolean holds =
        gap.signum() != 0
            && IntStream.range(0, signed.length)
                .allMatch(i -> signed[i].signum() >= 0 || polyhedron.get(i).equality());
    return holds ? Optional.of(polyhedron.infeasible(signed)) : Optional.empty();
  }
}
