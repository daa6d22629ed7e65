package dev.farkas.solver.slidejump.steer;

import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.ExactSystem;
import dev.farkas.linalg.internal.cone.IntegerRows;
import dev.farkas.solver.slidejump.internal.Halfspace;
import dev.farkas.solver.slidejump.internal.Polyhedron;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns a guessed conflict into exact Farkas multipliers, if it is one. */
final class Contradiction {
  private Contradiction() {}

  static Optional<Outcome> proof(Polyhedron polyhedron, Guess.Conflict guess, Runnable checkpoint) {
    int columns = polyhedron.columns();
    int[] others = guess.rows().stream().toArray();
    Halfspace culprit = polyhedron.get(guess.culprit());
    RationalVector solved =
        ExactSystem.factor(polyhedron.normals(IntStream.of(others)), columns, checkpoint)
            .solveTransposed(IntegerRows.dense(culprit.normal(), columns));
    BigInteger[] weights = IntegerRows.zeros(polyhedron.size());
    weights[guess.culprit()] = solved.denominator();
    BigInteger gap = solved.denominator().multiply(culprit.side());
    for (int k = 0; k < others.length; k++) {
      weights[others[k]] = solved.numerator(k).negate();
      gap = gap.add(weights[others[k]].multiply(polyhedron.get(others[k]).side()));
    }
    // Equalities alone may contradict each other in either direction.
    BigInteger[] signed = IntegerRows.times(weights, BigInteger.valueOf(gap.signum()));
    boolean holds =
        gap.signum() != 0
            && IntStream.range(0, signed.length)
                .allMatch(i -> signed[i].signum() >= 0 || polyhedron.get(i).equality())
            && IntegerRows.isZero(
                IntegerRows.combine(
                    polyhedron.normals(IntStream.range(0, signed.length)),
                    signed,
                    columns,
                    checkpoint));
    return holds ? Optional.of(polyhedron.infeasible(signed)) : Optional.empty();
  }
}
