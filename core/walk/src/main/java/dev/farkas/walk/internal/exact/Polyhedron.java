package dev.farkas.walk.internal.exact;

import dev.farkas.api.LinearProgram;
import dev.farkas.api.Move;
import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.number.Doubles;
import dev.farkas.linalg.internal.number.Gcd;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A program as the papers see it, minimise cost·x over integer halfspaces, and the way back. */
public final class Polyhedron {
  private final LinearProgram program;
  private final List<Halfspace> halfspaces;
  private final BitSet equalities = new BitSet();
  private final IntegerRow cost;

  /** Converts the rows, then the bounds, then the objective's linear terms. */
  public Polyhedron(LinearProgram program) {
    this.program = program;
    halfspaces = Halfspace.of(program, false, () -> {});
    for (int i = 0; i < halfspaces.size(); i++) {
      equalities.set(i, halfspaces.get(i).equality());
    }
    cost =
        IntegerRows.times(
            IntegerRow.numerators(program.cost()), BigInteger.valueOf(program.sense().sign()));
  }

  public LinearProgram program() {
    return program;
  }

  public int columns() {
    return program.columns().size();
  }

  /** Returns the number of halfspaces. */
  public int size() {
    return halfspaces.size();
  }

  public Halfspace get(int index) {
    return halfspaces.get(index);
  }

  /** Returns a new set of the equalities. */
  public BitSet equalities() {
    return (BitSet) equalities.clone();
  }

  /** Returns the normals of some halfspaces, in order. */
  public List<IntegerRow> normals(IntStream chosen) {
    return chosen.mapToObj(i -> halfspaces.get(i).normal()).toList();
  }

  /** Returns their sides. */
  public BigInteger[] sides(IntStream chosen) {
    return chosen.mapToObj(i -> halfspaces.get(i).side()).toArray(BigInteger[]::new);
  }

  /** Returns an entry for each halfspace, given the kth for rows[k]; the others are 0. */
  public BigInteger[] scatter(int[] rows, IntFunction<BigInteger> entries) {
    BigInteger[] all = IntegerRows.zeros(size());
    for (int k = 0; k < rows.length; k++) {
      all[rows[k]] = entries.apply(k);
    }
    return all;
  }

  /** Projects the cost on the face that keeps some halfspaces. */
  public Projection projectCost(IntStream kept, Runnable checkpoint) {
    return Projection.of(normals(kept), columns(), cost, checkpoint);
  }

  /** Returns the cost to minimise, times the denominator of the program's. */
  public IntegerRow cost() {
    return cost;
  }

  /** Returns the linear part of the program's objective, and its constant, roughly. */
  public double roughObjective(RationalVector point) {
    SparseVector terms = program.cost();
    return Doubles.of(program.constant())
        + Doubles.quotient(
            terms.dotNumerator(point), terms.denominator().multiply(point.denominator()));
  }

  /** Returns the optimal outcome, given multipliers that combine the normals to {@link #cost()}. */
  public Outcome optimal(RationalVector point, RationalVector multipliers) {
    return optimal(point, multipliers, program.cost().denominator());
  }

  /**
   * Likewise, given multipliers that combine them to {@code scale} times the gradient to minimise.
   */
  public Outcome optimal(RationalVector point, RationalVector multipliers, BigInteger scale) {
    BigInteger sign = BigInteger.valueOf(program.sense().sign());
    BigInteger[] duals = IntegerRows.times(byRow(multipliers.numerators()), sign);
    return new Outcome.Optimal(
        program, point, RationalVector.of(duals, multipliers.denominator().multiply(scale)));
  }

  /** Returns the infeasible outcome, given multipliers that combine the halfspaces to 0 ≥ 1. */
  public Outcome infeasible(BigInteger[] multipliers) {
    return new Outcome.Infeasible(
        program, RationalVector.of(Gcd.primitive(byRow(multipliers)), BigInteger.ONE));
  }

  /** Returns the unbounded outcome. */
  public Outcome unbounded(RationalVector point, BigInteger[] ray) {
    return new Outcome.Unbounded(
        program, point, RationalVector.of(Gcd.primitive(ray), BigInteger.ONE));
  }

  private BigInteger[] byRow(BigInteger[] multipliers) {
    return Halfspace.byRow(program, halfspaces, multipliers, Halfspace::factor);
  }

  /** Describes a move in the program's terms. */
  public Move move(Move.Kind kind, RationalVector point, boolean exact, BitSet active) {
    int rows = program.rows().size();
    int[] sources = active.stream().map(i -> halfspaces.get(i).source()).distinct().toArray();
    return new Move(
        kind,
        program,
        point,
        exact,
        IntStream.of(sources).filter(s -> s < rows).mapToObj(program.rows()::get).toList(),
        IntStream.of(sources)
            .filter(s -> s >= rows)
            .mapToObj(s -> program.columns().get(s - rows))
            .toList());
  }
}
