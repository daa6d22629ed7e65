package dev.farkas.solver.walkvertices.internal;

import dev.farkas.api.IntegerMatrix;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.exact.KernelBasis;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.walk.internal.exact.PhaseOne;
import dev.farkas.walk.internal.exact.Polyhedron;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * A system Ax ≥ b of free variables as the cone Ax + ετ &gt; bτ, τ &gt; 0. The least t with Ax + t
 * ≥ b is 0 or at least the inverse of a minor, so for ε below that both are solvable or neither is.
 * Two opposite rows are an equality, and the cone is taken within the kernel of those.
 */
final class StrictSystem {
  private record Equality(int row, int opposite) {}

  private final Polyhedron system;
  private final Runnable checkpoint;
  private final int tau;
  private final List<Equality> equalities = new ArrayList<>();
  private final List<Integer> inequalities;
  private final Polyhedron lifted;
  private final int epsilonBits;
  private final KernelBasis kernel;

  /** The loosened inequalities, then τ. */
  private final List<IntegerRow> strictRows = new ArrayList<>();

  StrictSystem(LinearProgram program, Runnable checkpoint) {
    this.system = new Polyhedron(program);
    this.checkpoint = checkpoint;
    this.tau = system.columns();
    this.inequalities = pairUp();
    this.lifted = new Polyhedron(liftedProgram());
    this.epsilonBits = Hadamard.bits(lifted, checkpoint) + 1;
    this.kernel =
        KernelBasis.of(
            equalities.stream().map(pair -> IntegerRow.ofDense(homogeneous(pair.row))).toList(),
            tau + 1,
            checkpoint);
    for (int i : inequalities) {
      BigInteger[] row = homogeneous(i);
      Arrays.setAll(row, j -> row[j].shiftLeft(epsilonBits));
      row[tau] = row[tau].add(BigInteger.ONE);
      strictRows.add(IntegerRow.ofDense(row));
    }
    strictRows.add(IntegerRows.unit(tau));
  }

  /** Collects the equalities, and returns the other rows. */
  private List<Integer> pairUp() {
    Set<Integer> single = new TreeSet<>();
    Map<List<BigInteger>, Integer> awaited = new HashMap<>();
    for (int i = 0; i < system.size(); i++) {
      BigInteger[] row = homogeneous(i);
      Integer opposite = awaited.remove(List.of(row));
      if (opposite == null) {
        awaited.put(Arrays.stream(row).map(BigInteger::negate).toList(), i);
        single.add(i);
      } else {
        equalities.add(new Equality(opposite, i));
        single.remove(opposite);
      }
    }
    return List.copyOf(single);
  }

  private BigInteger[] homogeneous(int index) {
    checkpoint.run();
    BigInteger[] row = IntegerRows.dense(system.get(index).normal(), tau + 1);
    row[tau] = system.get(index).side().negate();
    return row;
  }

  private LinearProgram liftedProgram() {
    Set<Integer> loose = new HashSet<>(inequalities);
    IntStream rows =
        IntStream.concat(
            equalities.stream().mapToInt(Equality::row), inequalities.stream().mapToInt(i -> i));
    return PhaseOne.lifted(
        system, rows, i -> loose.contains(i) ? Ratio.of(BigInteger.ONE) : Ratio.ZERO, checkpoint);
  }

  /** Returns min t subject to Ax + t ≥ b and t ≥ 0, in integers and with the equalities kept. */
  Polyhedron lifted() {
    return lifted;
  }

  /** Returns the binary logarithm of 1/ε. */
  int epsilonBits() {
    return epsilonBits;
  }

  IntegerMatrix question() {
    return IntegerMatrix.of(
        kernel.dimension(), strictRows.stream().map(kernel::restrict).toArray(BigInteger[][]::new));
  }

  /** Returns the point of {@link #lifted()} at t = ε that a direction of the cone stands for. */
  RationalVector liftedPoint(List<BigInteger> direction) {
    BigInteger[] point = kernel.combine(direction);
    for (int j = 0; j < tau; j++) {
      point[j] = point[j].shiftLeft(epsilonBits);
    }
    return RationalVector.of(point, point[tau].shiftLeft(epsilonBits));
  }

  /** Returns the system's outcome, given a point of {@link #lifted()} at t = 0. */
  Outcome solved(RationalVector point) {
    return new Outcome.Optimal(
        system.program(),
        RationalVector.of(Arrays.copyOf(point.numerators(), tau), point.denominator()),
        RationalVector.zeros(system.size()));
  }

  /** Returns the system's outcome, given multipliers that cancel the question's rows. */
  Outcome infeasible(List<BigInteger> y) {
    BigInteger[] sum =
        IntegerRows.combine(strictRows, y.toArray(BigInteger[]::new), tau + 1, checkpoint);
    RationalVector rest = kernel.system().solveTransposed(sum);
    BigInteger[] farkas = IntegerRows.zeros(system.size());
    for (int k = 0; k < inequalities.size(); k++) {
      checkpoint.run();
      farkas[inequalities.get(k)] = y.get(k).multiply(rest.denominator()).shiftLeft(epsilonBits);
    }
    for (int k = 0; k < equalities.size(); k++) {
      Equality pair = equalities.get(k);
      farkas[rest.signum(k) < 0 ? pair.row : pair.opposite] = rest.numerator(k).abs();
    }
    return system.infeasible(farkas);
  }
}
