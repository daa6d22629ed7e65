package dev.farkas.walk.internal.exact;

import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.exact.KernelBasis;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The affine hull of the feasible set, as far as one walk knows it: the equalities, and the
 * inequalities that the oracle has shown to be tight everywhere. The papers assume an interior;
 * asking the oracle within the hull is what lifts that assumption.
 */
public final class AffineHull {
  /** Multipliers, by halfspace, that cancel and are positive on the rows they showed tight. */
  private record Tightness(RationalVector multipliers, List<Integer> rows) {}

  private static final int FIRST_EXTRA_BITS = 4;

  private final Polyhedron polyhedron;
  private final SolveContext context;
  private final BitSet equalities;
  private final Deque<Tightness> newestFirst = new ArrayDeque<>();
  private @Nullable KernelBasis kernel;

  /** Starts from the program's own equalities. */
  public AffineHull(Polyhedron polyhedron, SolveContext context) {
    this.polyhedron = polyhedron;
    this.context = context;
    this.equalities = polyhedron.equalities();
  }

  /** Returns a new set of the halfspaces known to hold with equality. */
  public BitSet equalities() {
    return (BitSet) equalities.clone();
  }

  /** Returns the directions within the hull. */
  public KernelBasis kernel() {
    if (kernel == null) {
      kernel =
          KernelBasis.of(
              polyhedron.normals(equalities.stream()), polyhedron.columns(), context::checkpoint);
    }
    return kernel;
  }

  /** Asks the oracle about (A_D; -gradient), where D is active at one feasible point. */
  public Exit ask(BitSet active, IntegerRow gradient) {
    IntegerRow downhill = IntegerRows.times(gradient, BigInteger.ONE.negate());
    while (true) {
      int[] rows = active.stream().filter(i -> !equalities.get(i)).toArray();
      BigInteger[][] question = new BigInteger[rows.length + 1][];
      Arrays.setAll(
          question,
          k -> kernel().restrict(k < rows.length ? polyhedron.get(rows[k]).normal() : downhill));
      OracleAnswer answer = context.decide(IntegerMatrix.of(kernel().dimension(), question));
      if (answer instanceof OracleAnswer.Direction direction) {
        return new Exit.Open(List.of(kernel().combine(direction.x())));
      }
      List<BigInteger> y = ((OracleAnswer.Multipliers) answer).y();
      RationalVector multipliers = withEqualities(rows, y, downhill);
      if (y.get(rows.length).signum() > 0) {
        BigInteger denominator = multipliers.denominator().multiply(y.get(rows.length));
        return new Exit.Blocked(
            rightSigned(RationalVector.of(multipliers.numerators(), denominator)));
      }
      int[] tight = IntStream.of(rows).filter(i -> multipliers.signum(i) > 0).toArray();
      newestFirst.push(new Tightness(multipliers, IntStream.of(tight).boxed().toList()));
      IntStream.of(tight).forEach(equalities::set);
      kernel = null;
    }
  }

  /** Adds the equalities' multipliers, so that the rows cancel in the whole space. */
  private RationalVector withEqualities(int[] rows, List<BigInteger> y, IntegerRow downhill) {
    BigInteger[] weights = y.subList(0, rows.length).toArray(BigInteger[]::new);
    BigInteger[] sum =
        IntegerRows.combine(
            polyhedron.normals(IntStream.of(rows)),
            weights,
            polyhedron.columns(),
            context::checkpoint);
    IntegerRows.addMultiple(sum, y.get(rows.length), downhill);
    RationalVector rest = kernel().system().solveTransposed(sum);
    BigInteger[] all =
        polyhedron.scatter(rows, k -> BigMath.multiply(weights[k], rest.denominator()));
    int[] held = equalities.stream().toArray();
    for (int k = 0; k < held.length; k++) {
      all[held[k]] = rest.numerator(k).negate();
    }
    return RationalVector.of(all, rest.denominator());
  }

  /** Makes the multipliers of implicit equalities nonnegative; each step spoils only older ones. */
  private RationalVector rightSigned(RationalVector start) {
    RationalVector multipliers = start;
    for (Tightness tightness : newestFirst) {
      context.checkpoint();
      Ratio most = Ratio.ZERO;
      for (int i : tightness.rows) {
        Ratio needed =
            new Ratio(multipliers.numerator(i).negate(), tightness.multipliers.numerator(i));
        most = most.isLess(needed) ? needed : most;
      }
      if (most.numerator().signum() > 0) {
        BigInteger[] sum = IntegerRows.times(multipliers.numerators(), most.denominator());
        IntegerRows.addMultiple(
            sum, most.numerator(), IntegerRow.ofDense(tightness.multipliers.numerators()));
        multipliers =
            Gcd.reduce(
                RationalVector.of(sum, multipliers.denominator().multiply(most.denominator())));
      }
    }
    return multipliers;
  }

  /**
   * Returns a point with short numbers near vertex + step · direction, which must be strictly
   * inside every inequality and pass the test, as must all points of the hull near it. So does the
   * result.
   */
  public Position land(
      Position vertex, BigInteger[] direction, Ratio step, Predicate<Position> isBetter) {
    RationalVector target = vertex.ahead(direction, step);
    int stride =
        Arrays.stream(direction).mapToInt(BigInteger::bitLength).max().orElse(0)
            + step.numerator().bitLength()
            - step.denominator().bitLength();
    for (int extra = FIRST_EXTRA_BITS; ; extra *= 2) {
      Position landing = vertex.at(rounded(target, Math.max(0, extra - stride)));
      if (isInterior(landing) && isBetter.test(landing)) {
        return landing;
      }
    }
  }

  private boolean isInterior(Position position) {
    return IntStream.range(0, polyhedron.size())
        .allMatch(i -> equalities.get(i) || position.slack(i).signum() > 0);
  }

  /** Rounds the free coordinates to multiples of 2^-bits, and solves for the others. */
  private RationalVector rounded(RationalVector target, int bits) {
    BigInteger[] free = IntegerRows.zeros(polyhedron.columns());
    for (int k = 0; k < kernel().dimension(); k++) {
      context.checkpoint();
      int j = kernel().freeColumn(k);
      free[j] = target.numerator(j).shiftLeft(bits).divide(target.denominator());
    }
    BigInteger[] rhs =
        equalities.stream()
            .mapToObj(polyhedron::get)
            .map(row -> row.side().shiftLeft(bits).subtract(row.normal().dot(free)))
            .toArray(BigInteger[]::new);
    RationalVector dependent = kernel().system().solve(rhs);
    BigInteger[] sum = dependent.numerators();
    IntegerRows.addMultiple(sum, dependent.denominator(), IntegerRow.ofDense(free));
    return RationalVector.of(sum, dependent.denominator().shiftLeft(bits));
  }
}
