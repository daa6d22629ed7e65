package dev.farkas.walk.internal.exact;

import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import java.math.BigInteger;
import java.util.BitSet;

/**
 * The exact projection of -c on the cone of feasible directions. The rows that carry it stay tight
 * along it, so each projection of a walk starts from the last one.
 *
 * @see "Lawson and Hanson, Solving Least Squares Problems, 1974, chapter 23"
 */
final class SteepestDescent {
  private final Polyhedron polyhedron;
  private final Runnable checkpoint;
  private final BitSet passive;

  /** By halfspace; nonnegative on inequalities, and zero off the passive rows. */
  private RationalVector weights;

  private BigInteger[] descent = new BigInteger[0];

  SteepestDescent(Polyhedron polyhedron, Runnable checkpoint) {
    this.polyhedron = polyhedron;
    this.checkpoint = checkpoint;
    this.passive = polyhedron.equalities();
    this.weights = project();
  }

  /** Returns the projection, up to a positive factor, on the cone of these active rows. */
  BigInteger[] within(BitSet active) {
    for (int entering = crossed(active); entering >= 0; entering = crossed(active)) {
      passive.set(entering);
      RationalVector target = project();
      while (stopShortOf(target)) {
        target = project();
      }
      weights = target;
    }
    return descent;
  }

  /** Returns multipliers that prove optimality once the projection is zero. */
  RationalVector multipliers() {
    return weights;
  }

  private int crossed(BitSet active) {
    return active.stream()
        .filter(i -> !passive.get(i) && polyhedron.get(i).normal().dot(descent).signum() < 0)
        .findFirst()
        .orElse(-1);
  }

  private RationalVector project() {
    Projection projection = polyhedron.projectCost(passive.stream(), checkpoint);
    descent = projection.descent();
    BigInteger[] all =
        polyhedron.scatter(passive.stream().toArray(), projection.weights()::numerator);
    return RationalVector.of(all, projection.weights().denominator());
  }

  /** If a weight would turn negative on the way to the target, stops there and drops its row. */
  private boolean stopShortOf(RationalVector target) {
    BigInteger[] from = IntegerRows.times(weights.numerators(), target.denominator());
    BigInteger[] to = IntegerRows.times(target.numerators(), weights.denominator());
    Ratio share = Ratio.of(BigInteger.ONE);
    int leaving = -1;
    for (int i : passive.stream().toArray()) {
      if (!polyhedron.get(i).equality() && to[i].signum() < 0) {
        Ratio limit = new Ratio(from[i], from[i].subtract(to[i]));
        if (limit.isLess(share)) {
          share = limit;
          leaving = i;
        }
      }
    }
    if (leaving < 0) {
      return false;
    }
    BigInteger[] between = IntegerRows.times(from, share.denominator().subtract(share.numerator()));
    IntegerRows.addMultiple(between, share.numerator(), IntegerRow.ofDense(to));
    BigInteger denominator =
        weights.denominator().multiply(target.denominator()).multiply(share.denominator());
    weights = Gcd.reduce(RationalVector.of(between, denominator));
    passive.clear(leaving);
    return true;
  }
}
