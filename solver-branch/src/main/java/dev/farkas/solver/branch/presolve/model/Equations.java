package dev.farkas.solver.branch.presolve.model;

import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.proof.ExactSum;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Map;

/** Columns that go at once, each by an equation that has none of the others. */
public record Equations(BitSet columns, Map<Integer, LinearRow> byColumn) {
  /** Returns a row without those columns, given an empty sum. */
  public LinearRow substitute(LinearRow row, ExactSum sum) {
    Terms terms = row.terms;
    BigInteger scale = BigInteger.ONE;
    for (int j : terms.columns) {
      LinearRow equation = byColumn.get(j);
      scale = equation == null ? scale : Gcd.lcm(scale, entry(equation, j).abs());
    }
    sum.plus(scale, row);
    for (int k = 0; k < terms.size(); k++) {
      LinearRow equation = byColumn.get(terms.columns[k]);
      if (equation != null) {
        BigInteger factor = scale.divide(entry(equation, terms.columns[k]));
        sum.plus(factor.multiply(terms.exact(k)).negate(), equation);
      }
    }
    return sum.row(sum.terms(), BigInteger.ONE);
  }

  public static BigInteger entry(LinearRow row, int column) {
    return row.terms.exact(row.terms.placeOf(column));
  }
}
