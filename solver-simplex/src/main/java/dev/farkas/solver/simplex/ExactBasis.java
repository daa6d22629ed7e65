package dev.farkas.solver.simplex;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.ExactSystem;
import dev.farkas.linalg.internal.Gcd;
import dev.farkas.linalg.internal.IntegerRow;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A basis factored exactly. Its system has the rows that rest on a side and the basic columns. If
 * that is singular, the dependent columns and rows change places in the basis.
 */
final class ExactBasis {
  final Standing[] standing;
  private final ExactForm form;
  private final Runnable checkpoint;
  private final int[] rowAt;
  private final int[] columnAt;

  /** The place of each structural among the system's columns, or -1. */
  private final int[] placeOf;

  private final ExactSystem system;

  /** The exact solution of a basis, and how far it is from optimal. */
  record Vertex(RationalVector point, Multipliers duals, Residuals residuals) {}

  ExactBasis(ExactForm form, Standing[] basis, Runnable checkpoint) {
    this.form = form;
    this.checkpoint = checkpoint;
    standing = basis.clone();
    placeOf = new int[form.structurals];
    int size = 0;
    for (int j = 0; j < form.structurals; j++) {
      placeOf[j] = basis[j] == Standing.BASIC ? size++ : -1;
    }
    columnAt = new int[size];
    for (int j = 0; j < form.structurals; j++) {
      if (placeOf[j] >= 0) {
        columnAt[placeOf[j]] = j;
      }
    }
    rowAt = new int[size];
    List<IntegerRow> rows = new ArrayList<>(size);
    for (int i = 0; i < form.rows; i++) {
      if (basis[form.structurals + i] != Standing.BASIC) {
        rowAt[rows.size()] = i;
        rows.add(basicPart(form.matrix[i]));
      }
    }
    system = ExactSystem.factor(rows, size, checkpoint);
    if (system.rank() < size) {
      repair();
    }
  }

  private IntegerRow basicPart(SparseVector row) {
    int[] indices = new int[row.nonzeros()];
    BigInteger[] values = new BigInteger[row.nonzeros()];
    int count = 0;
    for (int k = 0; k < row.nonzeros(); k++) {
      if (placeOf[row.index(k)] >= 0) {
        indices[count] = placeOf[row.index(k)];
        values[count++] = row.numerator(k);
      }
    }
    return new IntegerRow(Arrays.copyOf(indices, count), Arrays.copyOf(values, count));
  }

  private void repair() {
    Standing[] before = standing.clone();
    for (int j : columnAt) {
      standing[j] =
          form.isBounded(j, -1)
              ? Standing.AT_LOWER
              : form.isBounded(j, 1) ? Standing.AT_UPPER : Standing.AT_ZERO;
    }
    for (int i : rowAt) {
      standing[form.structurals + i] = Standing.BASIC;
    }
    for (int place : system.pivotColumns()) {
      standing[columnAt[place]] = Standing.BASIC;
    }
    for (int place : system.pivotRows()) {
      int j = form.structurals + rowAt[place];
      standing[j] = before[j];
    }
  }

  Vertex vertex() {
    RationalVector resting = restingValues();
    BigInteger[] basicCost = new BigInteger[columnAt.length];
    for (int k = 0; k < basicCost.length; k++) {
      basicCost[k] = form.cost.numerator(columnAt[k]);
    }
    ExactSystem.Solutions solved = system.solveBoth(rightSide(resting), basicCost);
    RationalVector point = complete(resting, solved.direct());
    Multipliers duals =
        new Multipliers(
            form,
            spread(solved.transposed()),
            solved.transposed().denominator().multiply(form.cost.denominator()));
    return new Vertex(point, duals, Residuals.atVertex(form, point, duals, standing, checkpoint));
  }

  /** Returns the values of the nonbasic variables, with zeros for the basic ones. */
  private RationalVector restingValues() {
    BigInteger common = BigInteger.ONE;
    for (int j = 0; j < form.variables; j++) {
      BigInteger denominator = form.restingValue(j, standing[j]).getDenominator();
      if (!denominator.equals(BigInteger.ONE) && common.mod(denominator).signum() != 0) {
        checkpoint.run();
        common = Gcd.lcm(common, denominator);
      }
    }
    BigInteger[] values = ExactForm.zeros(form.variables);
    for (int j = 0; j < form.variables; j++) {
      BigFraction value = form.restingValue(j, standing[j]);
      if (value.signum() != 0) {
        values[j] = value.getNumerator().multiply(common.divide(value.getDenominator()));
      }
    }
    return RationalVector.of(values, common);
  }

  private BigInteger[] rightSide(RationalVector resting) {
    BigInteger[] side = new BigInteger[rowAt.length];
    for (int k = 0; k < side.length; k++) {
      SparseVector row = form.matrix[rowAt[k]];
      BigInteger activity = resting.numerator(form.structurals + rowAt[k]);
      side[k] = activity.multiply(row.denominator()).subtract(row.dotNumerator(resting));
      if ((k & 15) == 0) {
        checkpoint.run();
      }
    }
    return side;
  }

  /** Joins the resting values and the system's solution in one vector of the structurals. */
  private RationalVector complete(RationalVector resting, RationalVector solved) {
    BigInteger[] values = new BigInteger[form.structurals];
    for (int j = 0; j < values.length; j++) {
      values[j] =
          standing[j] == Standing.BASIC
              ? solved.numerator(placeOf[j])
              : resting.numerator(j).multiply(solved.denominator());
    }
    return RationalVector.of(values, resting.denominator().multiply(solved.denominator()));
  }

  private BigInteger[] spread(RationalVector solved) {
    BigInteger[] weights = ExactForm.zeros(form.rows);
    for (int k = 0; k < rowAt.length; k++) {
      weights[rowAt[k]] = solved.numerator(k);
    }
    return weights;
  }

  /** Returns the edge on which a nonbasic variable moves by a sign, if it is an improving ray. */
  Optional<RationalVector> ray(int variable, int sign) {
    if (standing[variable] == Standing.BASIC) {
      return Optional.empty();
    }
    BigInteger[] moves = ExactForm.zeros(form.variables);
    moves[variable] = BigInteger.valueOf(sign);
    RationalVector unit = RationalVector.of(moves, BigInteger.ONE);
    RationalVector ray = complete(unit, system.solve(rightSide(unit)));
    return Certificates.isRay(form, ray, checkpoint) ? Optional.of(ray) : Optional.empty();
  }

  /** Returns the tableau's row of a basic variable, if it proves that it cannot move by a sign. */
  Optional<RationalVector> farkas(int variable, int sign) {
    if (standing[variable] != Standing.BASIC) {
      return Optional.empty();
    }
    BigInteger against = BigInteger.valueOf(-sign);
    BigInteger[] side = ExactForm.zeros(columnAt.length);
    int row = variable - form.structurals;
    if (row < 0) {
      side[placeOf[variable]] = against;
    } else {
      IntegerRow own = basicPart(form.matrix[row]);
      for (int k = 0; k < own.indices().length; k++) {
        side[own.indices()[k]] = own.values()[k].multiply(against);
      }
    }
    RationalVector solved = system.solveTransposed(side);
    BigInteger[] weights = spread(solved);
    if (row >= 0) {
      weights[row] = solved.denominator().multiply(against).negate();
    }
    Multipliers farkas = new Multipliers(form, weights, BigInteger.ONE);
    return Certificates.isFarkas(form, farkas, checkpoint)
        ? Optional.of(farkas.toVector(1))
        : Optional.empty();
  }
}
