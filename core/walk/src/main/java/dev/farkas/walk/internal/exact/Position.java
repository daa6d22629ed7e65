package dev.farkas.walk.internal.exact;

import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** An exact point, feasible or not, with its slack in every halfspace. Immutable. */
public final class Position {
  /** Steps whose logarithms differ by more than this are ordered without multiplying out. */
  private static final double CLEARLY = 1e-6;

  private final Polyhedron polyhedron;
  private final RationalVector point;
  private final BigInteger[] slacks;
  private final Runnable checkpoint;

  /** Computes the slacks. */
  public Position(Polyhedron polyhedron, RationalVector point, Runnable checkpoint) {
    this.polyhedron = polyhedron;
    this.point = point;
    this.checkpoint = checkpoint;
    this.slacks = new BigInteger[polyhedron.size()];
    BigInteger[] x = point.numerators();
    for (int i = 0; i < slacks.length; i++) {
      checkpoint.run();
      Halfspace halfspace = polyhedron.get(i);
      slacks[i] =
          halfspace
              .normal()
              .dot(x)
              .subtract(BigMath.multiply(halfspace.side(), point.denominator()));
    }
  }

  public RationalVector point() {
    return point;
  }

  /** Returns the number of halfspaces. */
  public int halfspaces() {
    return slacks.length;
  }

  /** Returns normal·x - side, times the point's denominator. */
  public BigInteger slack(int index) {
    return slacks[index];
  }

  /** Returns a new set of the halfspaces that the point lies on, equalities included. */
  public BitSet active() {
    BitSet active = new BitSet();
    for (int i = 0; i < slacks.length; i++) {
      active.set(i, slacks[i].signum() == 0);
    }
    return active;
  }

  /** Tells whether the point lies outside a halfspace, or off an equality. */
  public boolean violates(int index) {
    int sign = slacks[index].signum();
    return sign < 0 || (sign > 0 && polyhedron.get(index).equality());
  }

  public boolean isFeasible() {
    for (int i = 0; i < slacks.length; i++) {
      if (violates(i)) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether a linear cost is lower here than at another point. */
  public boolean isBelow(Position other, IntegerRow cost) {
    BigInteger here = BigMath.multiply(cost.dot(point.numerators()), other.point.denominator());
    return here.compareTo(BigMath.multiply(cost.dot(other.point.numerators()), point.denominator()))
        < 0;
  }

  /**
   * Returns how many times the direction can be added before a slack halfspace stops it, or nothing
   * if none does. The active ones are the caller's concern.
   */
  public Optional<Ratio> longestStep(BigInteger[] direction) {
    Ratio shortest = null;
    double shortestLog = Double.POSITIVE_INFINITY;
    for (int i = 0; i < slacks.length; i++) {
      checkpoint.run();
      BigInteger fall =
          slacks[i].signum() > 0
              ? polyhedron.get(i).normal().dot(direction).negate()
              : BigInteger.ZERO;
      if (fall.signum() > 0) {
        Ratio step = new Ratio(slacks[i], fall);
        double log = Doubles.log2(slacks[i]) - Doubles.log2(fall);
        if (shortest == null
            || log < shortestLog - CLEARLY
            || (log < shortestLog + CLEARLY && step.isLess(shortest))) {
          shortest = step;
          shortestLog = log;
        }
      }
    }
    return Optional.ofNullable(shortest)
        .map(s -> new Ratio(s.numerator(), BigMath.multiply(s.denominator(), point.denominator())));
  }

  /** Returns the point plus step times direction, not in lowest terms. */
  public RationalVector ahead(BigInteger[] direction, Ratio step) {
    BigInteger common = Gcd.of(point.denominator(), step.denominator());
    BigInteger pointFactor = BigMath.divideExact(step.denominator(), common);
    BigInteger directionFactor =
        BigMath.multiply(step.numerator(), BigMath.divideExact(point.denominator(), common));
    BigInteger[] sum = new BigInteger[direction.length];
    Arrays.setAll(
        sum,
        j -> {
          checkpoint.run();
          return BigMath.multiply(point.numerator(j), pointFactor)
              .add(BigMath.multiply(direction[j], directionFactor));
        });
    return RationalVector.of(sum, BigMath.multiply(point.denominator(), pointFactor));
  }

  /** Returns the point plus a displacement, not in lowest terms. */
  public RationalVector plus(RationalVector displacement) {
    return ahead(displacement.numerators(), new Ratio(BigInteger.ONE, displacement.denominator()));
  }

  /** Returns where a slack halfspace stops a move along the direction, if one does. */
  public Optional<Position> endOf(BigInteger[] direction) {
    return longestStep(direction).map(step -> moved(direction, step));
  }

  /** Returns the position at the point plus step times direction. */
  public Position moved(BigInteger[] direction, Ratio step) {
    return at(Gcd.reduce(ahead(direction, step)));
  }

  /** Returns the position at another point of the same polyhedron. */
  public Position at(RationalVector other) {
    return new Position(polyhedron, other, checkpoint);
  }
}
