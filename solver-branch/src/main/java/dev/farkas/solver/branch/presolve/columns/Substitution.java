package dev.farkas.solver.branch.presolve.columns;

import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.presolve.model.Equations;
import dev.farkas.solver.branch.presolve.model.Workspace;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Removes a column by an equation, which is left with the column's bounds as its sides. That pays
 * if the equation has two terms or implies those bounds, or if the column is in no other row.
 */
public final class Substitution {
  /** No coefficient may grow beyond this, so that the verifier can work in words. */
  private static final double LARGEST = 0x1p44;

  private static final int MOST_COST_BITS = 50;
  private static final int MOST_FILL = 10;

  /** A pivot that is smaller beside the rest of its row would spoil the relaxation's scaling. */
  private static final double LEAST_PIVOT = 1e-3;

  /** A column, and the index of its equation. */
  record Pivot(int column, int row) {}

  private final Workspace work;
  private final SparseMatrix columns;
  private final BitSet chosen = new BitSet();

  /** The columns of the equations that are chosen. */
  private final BitSet used = new BitSet();

  /** By row, what the chosen pivots multiply it by. */
  private final double[] growth;

  private int costBits;

  private Substitution(Workspace work) {
    this.work = work;
    columns = work.byColumn();
    growth = new double[work.rows()];
    Arrays.fill(growth, 1);
    costBits = work.cost.bits();
  }

  public static int apply(Workspace work) {
    Substitution search = new Substitution(work);
    List<Pivot> pivots = new ArrayList<>();
    for (int i = 0; i < work.rows(); i++) {
      LinearRow equation = work.equation(i);
      int column = equation == null ? -1 : search.choose(equation);
      if (column >= 0) {
        pivots.add(new Pivot(column, i));
      }
    }
    eliminate(work, pivots);
    return pivots.size() + removeSlacks(work);
  }

  private int choose(LinearRow equation) {
    Terms terms = equation.terms;
    if (Workspace.meets(terms, chosen)) {
      return -1;
    }
    ImpliedRange implied = new ImpliedRange(work, equation);
    int best = -1;
    long least = MOST_FILL + 1;
    for (int k = 0; k < terms.size(); k++) {
      int j = terms.columns[k];
      double size = Math.abs(terms.values[k]);
      long others = columns.length(j) - 1L;
      long fill = others * (terms.size() - 2) - terms.size();
      boolean isWhole = !work.integer[j] || (terms.integral && size == 1);
      boolean pays =
          terms.size() == 2
              || (others == 0 && !work.integer[j])
              || (implied.isFree(k) && !isWorthBranching(j));
      if (isWhole
          && pays
          && fill < least
          && !used.get(j)
          && (others == 0 || terms.size() == 2 || size >= LEAST_PIVOT * terms.largest)
          && staysShort(terms, k)) {
        best = k;
        least = fill;
      }
    }
    return best < 0 ? -1 : take(terms, best);
  }

  /** An integer column that bounds continuous ones is a better branch than its terms are. */
  private boolean isWorthBranching(int column) {
    for (int e = columns.start[column];
        work.integer[column] && e < columns.start[column + 1];
        e++) {
      if (!work.liveRow(columns.index[e]).terms.integral) {
        return true;
      }
    }
    return false;
  }

  private boolean staysShort(Terms terms, int place) {
    int j = terms.columns[place];
    double pivot = Math.abs(terms.values[place]);
    for (int e = columns.start[j]; e < columns.start[j + 1]; e++) {
      Terms other = work.liveRow(columns.index[e]).terms;
      double size = pivot * other.largest + Math.abs(columns.value[e]) * terms.largest;
      if (!other.equals(terms) && !(size * growth[columns.index[e]] < LARGEST)) {
        return false;
      }
    }
    BigInteger cost = work.cost.get(j);
    int bits = costFactor(work, j, terms.exact(place)).bitLength() - 1;
    return cost.signum() == 0
        || Math.max(
                costBits + bits, cost.bitLength() + bits + Math.getExponent(terms.largest / pivot))
            <= Math.max(MOST_COST_BITS, costBits);
  }

  private int take(Terms terms, int place) {
    int j = terms.columns[place];
    chosen.set(j);
    for (int column : terms.columns) {
      used.set(column);
    }
    for (int e = columns.start[j]; e < columns.start[j + 1]; e++) {
      growth[columns.index[e]] *= Math.abs(terms.values[place]);
    }
    BigInteger factor = costFactor(work, j, terms.exact(place));
    work.cost.multiply(factor);
    costBits += factor.equals(BigInteger.ONE) ? 0 : factor.bitLength();
    return j;
  }

  /** Returns what makes a column's cost a multiple of its pivot. */
  private static BigInteger costFactor(Workspace work, int column, BigInteger pivot) {
    return pivot.abs().divide(Gcd.of(pivot, work.cost.get(column)));
  }

  /** Removes columns, each of which is in none of the other pivots' equations. */
  static void eliminate(Workspace work, List<Pivot> pivots) {
    if (pivots.isEmpty()) {
      return;
    }
    Map<Integer, LinearRow> equations = new HashMap<>();
    BitSet gone = new BitSet();
    BitSet own = new BitSet();
    for (Pivot pivot : pivots) {
      LinearRow equation = work.liveRow(pivot.row);
      equations.put(pivot.column, equation);
      gone.set(pivot.column);
      own.set(pivot.row);
      work.history.add(FreeValue.of(work, pivot.column, List.of(equation)));
      BigInteger entry = Equations.entry(equation, pivot.column);
      work.cost.multiply(costFactor(work, pivot.column, entry));
      BigInteger multiple = work.cost.get(pivot.column).divide(entry);
      if (multiple.signum() != 0) {
        End side = Objects.requireNonNull(equation.end(multiple.signum() > 0));
        work.cost.exchange(multiple, equation.terms, side);
      }
    }
    Equations eliminated = new Equations(gone, equations);
    work.eliminations.add(eliminated);
    for (int i = 0; i < work.rows(); i++) {
      LinearRow row = work.row(i);
      if (row != null && !own.get(i) && Workspace.meets(row.terms, gone)) {
        work.setRow(i, eliminated.substitute(row, work.sum()));
      }
    }
    work.project(gone);
  }

  /** Removes the continuous columns that cost nothing and are in one row, whose sides take them. */
  private static int removeSlacks(Workspace work) {
    SparseMatrix columns = work.byColumn();
    BitSet gone = new BitSet();
    BitSet rows = new BitSet();
    for (int j = 0; j < work.columns(); j++) {
      if (columns.length(j) == 1 && !work.integer[j] && work.cost.get(j).signum() == 0) {
        int i = columns.index[columns.start[j]];
        if (!rows.get(i)) {
          rows.set(i);
          gone.set(j);
          work.history.add(FreeValue.of(work, j, List.of(work.liveRow(i))));
        }
      }
    }
    work.project(gone);
    return gone.cardinality();
  }
}
