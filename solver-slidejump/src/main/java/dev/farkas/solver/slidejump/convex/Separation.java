package dev.farkas.solver.slidejump.convex;

import dev.farkas.api.Constraint;
import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.OracleAnswer;
import dev.farkas.api.Outcome;
import dev.farkas.api.ProgramBuilder;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.api.Start;
import dev.farkas.api.Variable;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.walk.internal.Phases;
import dev.farkas.walk.internal.exact.Halfspace;
import dev.farkas.walk.internal.exact.JumpRule;
import dev.farkas.walk.internal.exact.Polyhedron;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The start of a support vector machine. Where all sides are positive, Ax ≥ b has a solution just
 * if Ax &gt; 0 has one, which is the oracle's own question. Of many rows it is asked about a
 * sample, and then also about those that its direction fails. The linear walk as a start takes 3.7
 * times as long on 10,000 points.
 *
 * @see "Chan-Hon-Tong, hal-00722920v15, Algorithm 2"
 */
final class Separation {
  private static final int LEAST_SAMPLE = 64;
  private static final int ROWS_PER_COLUMN = 2;

  private final Polyhedron polyhedron;
  private final ScaledHalfspaces scaled;
  private final SolveContext context;
  private final BitSet asked = new BitSet();
  private final int batch;

  Separation(Polyhedron polyhedron, ScaledHalfspaces scaled, SolveContext context) {
    this.polyhedron = polyhedron;
    this.scaled = scaled;
    this.context = context;
    this.batch = Math.max(LEAST_SAMPLE, ROWS_PER_COLUMN * polyhedron.columns());
  }

  static boolean suits(Polyhedron polyhedron) {
    return IntStream.range(0, polyhedron.size())
        .mapToObj(polyhedron::get)
        .allMatch(row -> !row.equality() && row.side().signum() > 0);
  }

  /** Returns the outcome of the constraints alone: a feasible point, or the proof of none. */
  Outcome search() {
    for (long k = 0; k < batch; k++) {
      asked.set((int) (k * polyhedron.size() / batch));
    }
    while (true) {
      context.progress("looking for a separator", Double.NaN);
      OracleAnswer answer = context.decide(question());
      if (answer instanceof OracleAnswer.Multipliers multipliers) {
        return infeasible(multipliers.y());
      }
      BigInteger[] direction = ((OracleAnswer.Direction) answer).x().toArray(BigInteger[]::new);
      if (!addLikelyFailures(direction)) {
        int before = asked.cardinality();
        Ratio stretch = stretchOrAddFailures(direction);
        if (asked.cardinality() == before) {
          RationalVector point =
              RationalVector.of(
                  IntegerRows.times(direction, stretch.numerator()), stretch.denominator());
          return polyhedron.optimal(point, RationalVector.zeros(polyhedron.size()));
        }
      }
    }
  }

  private IntegerMatrix question() {
    int columns = polyhedron.columns();
    return IntegerMatrix.of(
        columns,
        polyhedron.normals(asked.stream()).stream()
            .map(row -> IntegerRows.dense(row, columns))
            .toArray(BigInteger[][]::new));
  }

  private Outcome infeasible(List<BigInteger> y) {
    BigInteger[] all = polyhedron.scatter(asked.stream().toArray(), y::get);
    return polyhedron.infeasible(context.steering() ? basic(all) : all);
  }

  /**
   * An oracle may spread its multipliers over all rows. The steered linear walk crosses the set of
   * such proofs to a corner, which has at most one row more than there are columns.
   */
  private BigInteger[] basic(BigInteger[] y) {
    int[] support = IntStream.range(0, y.length).filter(i -> y[i].signum() > 0).toArray();
    ProgramBuilder proofs = LinearProgram.builder();
    Constraint total = proofs.constraint("total").equalTo(1);
    Map<Integer, Constraint> columns = new HashMap<>();
    for (int i : support) {
      context.checkpoint();
      Variable share = proofs.variable("y" + i).atLeast(0);
      total.plus(1, share);
      IntegerRow row = polyhedron.get(i).normal();
      for (int k = 0; k < row.indices().length; k++) {
        columns
            .computeIfAbsent(row.indices()[k], j -> proofs.constraint("cancel" + j).equalTo(0))
            .plus(BigFraction.of(row.values()[k]), share);
      }
    }
    BigInteger[] shares = IntStream.of(support).mapToObj(i -> y[i]).toArray(BigInteger[]::new);
    BigInteger sum = Arrays.stream(shares).reduce(BigInteger.ZERO, BigInteger::add);
    LinearProgram system = proofs.build();
    SolveContext from =
        context.withStart(Optional.of(Start.at(system, RationalVector.of(shares, sum))));
    return new Phases(JumpRule.ORACLE, from).solve(system) instanceof Outcome.Optimal corner
        ? polyhedron.scatter(support, corner.point()::numerator)
        : y;
  }

  /**
   * Adds the rows that look worst in doubles, and tells whether there were any. Without this,
   * 10,000 points take a quarter longer.
   */
  private boolean addLikelyFailures(BigInteger[] direction) {
    double[] heading = scaled.heading(direction);
    double[] rates = new double[polyhedron.size()];
    for (int i = 0; i < rates.length; i++) {
      rates[i] = scaled.rows().row(i).dot(heading);
    }
    List<Integer> worst =
        IntStream.range(0, rates.length)
            .filter(i -> rates[i] < 0 && !asked.get(i))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> rates[i]))
            .limit(batch)
            .toList();
    worst.forEach(asked::set);
    return !worst.isEmpty();
  }

  /**
   * Returns a multiple of the direction that passes all rows, unless it adds some that none can.
   */
  private Ratio stretchOrAddFailures(BigInteger[] direction) {
    int exponent = Integer.MIN_VALUE;
    int failures = 0;
    for (int i = 0; i < polyhedron.size() && failures < batch; i++) {
      context.checkpoint();
      Halfspace row = polyhedron.get(i);
      BigInteger rate = row.normal().dot(direction);
      if (rate.signum() <= 0) {
        asked.set(i);
        failures++;
      }
      exponent = Math.max(exponent, row.side().bitLength() - rate.bitLength() + 1);
    }
    return Ratio.powerOfTwo(exponent);
  }
}
