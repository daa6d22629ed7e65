package dev.farkas.solver.slidejump.convex;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.exact.ExactSystem;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.exact.KernelBasis;
import dev.farkas.linalg.internal.exact.SparseVectors;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.slidejump.ConvexObjective;
import dev.farkas.solver.slidejump.ConvexObjective.Minimum;
import dev.farkas.solver.slidejump.Face;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The function (c·x + x·Qx/2) / denominator, with c and Q in integers and Q semidefinite. */
public final class Quadratic implements ConvexObjective {
  private final List<IntegerRow> hessian;
  private final BigInteger[] cost;
  private final BigInteger denominator;
  private final Runnable checkpoint;

  private Quadratic(
      List<IntegerRow> hessian, BigInteger[] cost, BigInteger denominator, Runnable checkpoint) {
    this.hessian = hessian;
    this.cost = cost;
    this.denominator = denominator;
    this.checkpoint = checkpoint;
  }

  /** Returns a quadratic program's objective, negated if it is to be maximised. */
  public static Quadratic of(LinearProgram program, Runnable checkpoint) {
    BigInteger common = program.cost().denominator();
    for (SparseVector row : program.hessian()) {
      common = Gcd.lcm(common, row.denominator());
    }
    BigInteger signed = common.multiply(BigInteger.valueOf(program.sense().sign()));
    return new Quadratic(
        program.hessian().stream().map(row -> times(row, signed)).toList(),
        IntegerRows.dense(times(program.cost(), signed), program.columns().size()),
        common,
        checkpoint);
  }

  /** Returns half the squared distance to a target, less a constant. */
  static Quadratic distanceTo(RationalVector target, Runnable checkpoint) {
    return new Quadratic(
        IntStream.range(0, target.size())
            .mapToObj(j -> IntegerRows.times(IntegerRows.unit(j), target.denominator()))
            .toList(),
        IntegerRows.times(target.numerators(), BigInteger.ONE.negate()),
        target.denominator(),
        checkpoint);
  }

  private static IntegerRow times(SparseVector row, BigInteger factor) {
    return IntegerRows.times(IntegerRow.numerators(row), factor.divide(row.denominator()));
  }

  /** Returns the second derivatives, a row for each column. */
  List<SparseVector> curvature() {
    return hessian.stream().map(row -> SparseVectors.of(row, denominator)).toList();
  }

  @Override
  public RationalVector gradient(RationalVector point) {
    BigInteger[] sum = hessianTimes(point.numerators());
    IntegerRows.addMultiple(sum, point.denominator(), IntegerRow.ofDense(cost));
    return RationalVector.of(sum, BigMath.multiply(denominator, point.denominator()));
  }

  private BigInteger[] hessianTimes(BigInteger[] vector) {
    return IntegerRows.combine(hessian, vector, vector.length, checkpoint);
  }

  @Override
  public Optional<BigFraction> descentStep(RationalVector point, RationalVector direction) {
    BigInteger[] along = direction.numerators();
    BigInteger curve = BigMath.dot(along, hessianTimes(along));
    if (curve.signum() == 0) {
      return Optional.empty();
    }
    BigInteger fall = BigMath.dot(gradient(point).numerators(), along).negate();
    // A power of two just short of the line's minimum costs no gcd.
    Ratio step =
        Ratio.powerOfTwo(
            BigMath.multiply(fall, direction.denominator()).bitLength()
                - BigMath.multiply(curve, point.denominator()).bitLength()
                - 1);
    return Optional.of(BigFraction.of(step.numerator(), step.denominator()));
  }

  /** Solves the symmetric system Qx + Aᵀμ = −c, Ax = A · point, whatever its rank. */
  @Override
  public Minimum minimumOn(Face face) {
    List<IntegerRow> normals = face.normals().stream().map(IntegerRow::numerators).toList();
    List<IntegerRow> system = bordered(normals);
    RationalVector values = valuesAt(face.point(), normals);
    BigInteger[] rhs =
        Arrays.copyOf(IntegerRows.times(cost, values.denominator().negate()), system.size());
    System.arraycopy(values.numerators(), 0, rhs, cost.length, normals.size());
    for (int attempt = 0; ; attempt++) {
      ExactSystem factored = ExactSystem.factor(system, system.size(), attempt, checkpoint);
      RationalVector solved = factored.solve(rhs);
      int missed = missedRow(system, factored, solved, rhs);
      if (missed < 0) {
        BigInteger scale = BigMath.multiply(solved.denominator(), values.denominator());
        return new Minimum.At(Gcd.reduce(RationalVector.of(head(solved.numerators()), scale)));
      }
      // The missed row's dependence on the others is a flat direction in which the cost changes.
      RationalVector weights =
          factored.solveTransposed(IntegerRows.dense(system.get(missed), system.size()));
      BigInteger[] flat = weights.numerators();
      flat[missed] = weights.denominator().negate();
      // Only a rank understated by an unlucky prime can fail this.
      if (IntegerRows.isZero(IntegerRows.combine(system, flat, system.size(), checkpoint))) {
        BigInteger downhill = BigInteger.valueOf(-BigMath.dot(cost, head(flat)).signum());
        return new Minimum.Beyond(ExactVectors.whole(IntegerRows.times(head(flat), downhill)));
      }
    }
  }

  private BigInteger[] head(BigInteger[] unknowns) {
    return Arrays.copyOf(unknowns, cost.length);
  }

  /** On a face of the program these are its sides, however long the point's numbers are. */
  private RationalVector valuesAt(RationalVector point, List<IntegerRow> normals) {
    BigInteger[] x = point.numerators();
    BigInteger[] values = new BigInteger[normals.size()];
    for (int i = 0; i < values.length; i++) {
      checkpoint.run();
      values[i] = normals.get(i).dot(x);
    }
    return Gcd.reduce(RationalVector.of(values, point.denominator()));
  }

  private int missedRow(
      List<IntegerRow> system, ExactSystem factored, RationalVector solved, BigInteger[] rhs) {
    BigInteger[] unknowns = solved.numerators();
    for (int i : KernelBasis.complement(factored.pivotRows(), system.size())) {
      checkpoint.run();
      if (!system.get(i).dot(unknowns).equals(BigMath.multiply(rhs[i], solved.denominator()))) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the rows of (Q Aᵀ; A 0). */
  private List<IntegerRow> bordered(List<IntegerRow> normals) {
    List<SparseVector.Builder> top = new ArrayList<>();
    for (IntegerRow row : hessian) {
      top.add(SparseVector.builder().add(SparseVectors.of(row, BigInteger.ONE)));
    }
    for (int i = 0; i < normals.size(); i++) {
      checkpoint.run();
      IntegerRow normal = normals.get(i);
      for (int k = 0; k < normal.indices().length; k++) {
        top.get(normal.indices()[k]).add(cost.length + i, normal.values()[k], BigInteger.ONE);
      }
    }
    List<IntegerRow> rows = new ArrayList<>();
    top.forEach(row -> rows.add(IntegerRow.numerators(row.build())));
    rows.addAll(normals);
    return rows;
  }
}
