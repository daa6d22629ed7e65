package dev.farkas.preprocess.internal;

import dev.farkas.api.Column;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.api.SolveContext;
import dev.farkas.api.SparseVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One finite end of a row or column, as normal·x ≥ side.
 *
 * @param name that of the row or column, with the end
 * @param row the index of the row, or -1 for a bound
 * @param sign 1 for a lower end; -1 for an upper one, whose normal and side are negated
 * @param equality whether the opposite end is the same number
 */
record Halfspace(
    String name, int row, int sign, boolean equality, SparseVector normal, BigFraction side) {

  /** Returns the ends of all rows and then of all columns, each lower one before its upper one. */
  static List<Halfspace> of(LinearProgram program, SolveContext context) {
    List<Halfspace> all = new ArrayList<>();
    for (Row row : program.rows()) {
      context.checkpoint();
      addEnds(all, row.name(), row.index(), row.coefficients(), row.sides());
    }
    for (Column column : program.columns()) {
      context.checkpoint();
      addEnds(all, column.name(), -1, unit(column.index()), column.bounds());
    }
    return all;
  }

  private static void addEnds(
      List<Halfspace> all, String name, int row, SparseVector terms, Interval ends) {
    boolean equality = ends.isPoint();
    if (ends.lower().isPresent()) {
      all.add(new Halfspace(name + ".lower", row, 1, equality, terms, ends.lower().get()));
    }
    if (ends.upper().isPresent()) {
      BigFraction side = ends.upper().get().negate();
      all.add(new Halfspace(name + ".upper", row, -1, equality, negated(terms), side));
    }
  }

  /**
   * Folds a weight for each halfspace into multipliers of the program's rows, positive on lower
   * sides. The bounds' weights are implied by those.
   */
  static RationalVector rowMultipliers(
      LinearProgram program, List<Halfspace> all, BigInteger[] weights, BigInteger denominator) {
    BigInteger[] sums = RationalVector.zeros(program.rows().size()).numerators();
    for (int k = 0; k < all.size(); k++) {
      Halfspace end = all.get(k);
      if (!end.isBound()) {
        sums[end.row] = sums[end.row].add(end.sign > 0 ? weights[k] : weights[k].negate());
      }
    }
    return RationalVector.of(sums, denominator);
  }

  static SparseVector unit(int index) {
    return SparseVector.builder().add(index, BigInteger.ONE, BigInteger.ONE).build();
  }

  static SparseVector negated(SparseVector terms) {
    SparseVector.Builder opposite = SparseVector.builder();
    for (int k = 0; k < terms.nonzeros(); k++) {
      opposite.add(terms.index(k), terms.numerator(k).negate(), terms.denominator());
    }
    return opposite.build();
  }

  boolean isBound() {
    return row < 0;
  }
}
