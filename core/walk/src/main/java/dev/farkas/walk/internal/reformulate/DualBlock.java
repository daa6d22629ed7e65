package dev.farkas.walk.internal.reformulate;

import dev.farkas.api.Column;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Sense;
import dev.farkas.api.SolveContext;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.exact.SparseVectors;
import dev.farkas.walk.internal.exact.Halfspace;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The dual half of the primal-dual system of min c·x over Ax ≥ b: y ≥ 0, Aᵀy = c and b·y ≥ c·x.
 *
 * <p>Two savings give the textbook system for a program in standard form. An equality has one free
 * y. A column's first bound, its <em>anchor</em>, has none: that y is the slack of the column's
 * equation, which becomes an inequality.
 */
final class DualBlock {
  private static final int NONE = -1;

  /** The derived row that holds the reduced cost of a column, times a sign, at 0 or above. */
  private record ReducedCost(int row, int column, int sign) {}

  private final LinearProgram program;
  private final List<Halfspace> ends;
  private final InequalityFormBuilder system;
  private final SparseVector negatedCost;
  private final RationalVector anchors;

  /** The derived column of each halfspace's y. */
  private final int[] variables;

  private final List<SparseVector.Builder> transpose = new ArrayList<>();
  private final List<ReducedCost> reducedCosts = new ArrayList<>();

  DualBlock(
      LinearProgram program,
      List<Halfspace> ends,
      InequalityFormBuilder system,
      SolveContext context) {
    this.program = program;
    this.ends = ends;
    this.system = system;
    negatedCost =
        program.sense() == Sense.MAXIMIZE ? program.cost() : SparseVectors.negated(program.cost());
    List<BigFraction> firstBounds = new ArrayList<>();
    for (Column column : program.columns()) {
      firstBounds.add(column.bounds().lower().or(column.bounds()::upper).orElse(BigFraction.ZERO));
      transpose.add(SparseVector.builder());
    }
    anchors = RationalVector.of(firstBounds);
    variables = new int[ends.size()];
    Arrays.fill(variables, NONE);
    SparseVector.Builder gap = SparseVector.builder().add(negatedCost);
    for (int k = 0; k < variables.length; k++) {
      context.checkpoint();
      Halfspace end = ends.get(k);
      if (hasVariable(end)) {
        variables[k] = addVariable(end);
        gap.add(variables[k], end.level().subtract(end.terms().dot(anchors)));
      }
    }
    program.columns().forEach(this::addReducedCost);
    system.addRow("gap", gap.build(), negatedCost.dot(anchors));
  }

  private boolean hasVariable(Halfspace end) {
    if (!end.isBound()) {
      return end.factor().signum() > 0 || !end.equality();
    }
    Column column = program.columns().get(end.column());
    return end.factor().signum() < 0 && column.bounds().lower().isPresent() && !end.equality();
  }

  private int addVariable(Halfspace end) {
    int y = system.addColumn(end.name() + ".dual");
    if (!end.equality()) {
      system.addRow(end.name() + ".dual", SparseVectors.unit(y), BigFraction.ZERO);
    }
    SparseVector normal = end.terms();
    for (int k = 0; k < normal.nonzeros(); k++) {
      transpose.get(normal.index(k)).add(y, normal.numerator(k), normal.denominator());
    }
    return y;
  }

  /** The reduced cost of a fixed column may be anything, and that of a free one must be 0. */
  private void addReducedCost(Column column) {
    if (column.bounds().isPoint()) {
      return;
    }
    SparseVector priced = transpose.get(column.index()).build();
    BigFraction side = negatedCost.coefficient(column);
    boolean hasLower = column.bounds().lower().isPresent();
    if (hasLower || column.bounds().upper().isEmpty()) {
      int row = system.addRow(column.name() + ".cost.lower", SparseVectors.negated(priced), side);
      reducedCosts.add(new ReducedCost(row, column.index(), 1));
    }
    if (!hasLower) {
      int row = system.addRow(column.name() + ".cost.upper", priced, side.negate());
      reducedCosts.add(new ReducedCost(row, column.index(), -1));
    }
  }

  /** Returns the program's duals from a solution of the system. */
  RationalVector duals(RationalVector solution) {
    BigInteger sign = BigInteger.valueOf(program.sense().sign());
    BigInteger[] y = new BigInteger[variables.length];
    Arrays.setAll(
        y,
        k ->
            variables[k] == NONE
                ? BigInteger.ZERO
                : solution.numerator(variables[k]).multiply(sign));
    return InequalityFormBuilder.rowMultipliers(program, ends, y, solution.denominator());
  }

  /** Returns the program's ray from multipliers that prove this block infeasible. */
  RationalVector ray(RationalVector farkas) {
    BigInteger[] ray = RationalVector.zeros(program.columns().size()).numerators();
    for (ReducedCost cost : reducedCosts) {
      BigInteger weight = farkas.numerator(cost.row);
      ray[cost.column] = ray[cost.column].add(cost.sign > 0 ? weight : weight.negate());
    }
    return RationalVector.of(ray, farkas.denominator());
  }
}
