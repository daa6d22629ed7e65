package dev.farkas.solver.branch.presolve.model;

import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.AffineForm;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.proof.Objective;
import dev.farkas.solver.branch.proof.Steps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** The {@link Objective} of a workspace, with a whole coefficient for each column. */
public final class WorkingCost {
  private final AffineForm cost;
  private final List<BigInteger> coefficients;
  private final List<Objective.Premise> link;
  private Ratio scale;
  private Ratio offset;

  WorkingCost(Objective objective, int columns) {
    cost = objective.cost();
    link = new ArrayList<>(objective.link());
    scale = objective.scale();
    offset = objective.offset();
    coefficients = new ArrayList<>(Collections.nCopies(columns, BigInteger.ZERO));
    Terms terms = objective.terms();
    for (int k = 0; k < terms.size(); k++) {
      coefficients.set(terms.columns[k], terms.exact(k));
    }
  }

  public BigInteger get(int column) {
    return coefficients.get(column);
  }

  void addColumn() {
    coefficients.add(BigInteger.ZERO);
  }

  public int bits() {
    return coefficients.stream().mapToInt(BigInteger::bitLength).max().orElse(0);
  }

  public void multiply(BigInteger factor) {
    if (!factor.equals(BigInteger.ONE)) {
      coefficients.replaceAll(factor::multiply);
      scale = scale.times(Ratio.of(factor)).reduced();
    }
  }

  /** Takes out a multiple of some terms, in exchange for the end of theirs that bounds that. */
  public void exchange(BigInteger multiple, Terms terms, End end) {
    for (int k = 0; k < terms.size(); k++) {
      int j = terms.columns[k];
      coefficients.set(j, get(j).subtract(multiple.multiply(terms.exact(k))));
    }
    Ratio weight = Ratio.of(multiple).over(scale);
    link.add(new Objective.Premise(weight, end.proof()));
    offset = offset.plus(weight.times(end.value())).reduced();
  }

  /** Takes out a column, at the bound that is cheapest. */
  void project(int column, Workspace work) {
    int sign = get(column).signum();
    if (sign != 0) {
      End end = Objects.requireNonNull(work.end(column, sign > 0));
      exchange(get(column), Terms.unit(column, work.integer), end);
    }
  }

  /** Returns its terms in some columns, which ascend. */
  public Terms terms(int[] columns, boolean[] integer) {
    int[] priced = Arrays.stream(columns).filter(j -> get(j).signum() != 0).toArray();
    BigInteger[] values = new BigInteger[priced.length];
    Arrays.setAll(values, k -> get(priced[k]));
    return Terms.of(priced, values, integer);
  }

  /** Divides by the common factor, so that a whole objective moves in steps of 1. */
  public void normalise() {
    BigInteger common = Gcd.content(coefficients.toArray(new BigInteger[0]));
    if (common.compareTo(BigInteger.ONE) > 0) {
      coefficients.replaceAll(value -> BigMath.divideExact(value, common));
      scale = scale.over(Ratio.of(common));
    }
  }

  /** Returns the objective, given its terms in the columns that are left. */
  Objective of(Terms terms, Steps steps) {
    return new Objective(terms, scale, offset, link, cost, steps);
  }
}
