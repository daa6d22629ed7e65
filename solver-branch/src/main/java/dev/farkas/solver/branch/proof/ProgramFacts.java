package dev.farkas.solver.branch.proof;

import dev.farkas.api.Combination;
import dev.farkas.api.Fact;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.AffineForm;
import dev.farkas.solver.branch.domain.row.ColumnBounds;
import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.Lemma;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The user's program as rows with whole terms, each end with its fact. */
public final class ProgramFacts implements ColumnBounds {
  private final LinearProgram linear;
  private final IntegerProof proof;
  public final boolean[] integer;

  public ProgramFacts(IntegerProgram program, IntegerProof proof) {
    this.proof = proof;
    linear = program.relaxation();
    integer = new boolean[linear.columns().size()];
    for (int j = 0; j < integer.length; j++) {
      integer[j] = program.isInteger(j);
    }
  }

  @Override
  public @Nullable End end(int column, boolean isLower) {
    BigFraction value = valueOf(linear.columns().get(column).bounds(), isLower);
    return value == null
        ? null
        : new End(
            Ratio.of(value),
            new Deduction(() -> new Lemma(proof.bound(column, isLower).orElseThrow())));
  }

  public LinearRow row(Row row) {
    Terms terms = numerators(row.coefficients());
    return new LinearRow(terms, side(row, terms, true), side(row, terms, false));
  }

  /** Returns the objective of a cost, which is in the user's columns. */
  public Objective objective(SparseVector cost, Steps steps) {
    return new Objective(
        numerators(cost),
        Ratio.of(cost.denominator()),
        Ratio.ZERO,
        List.of(),
        new AffineForm(cost, Ratio.ZERO),
        steps);
  }

  private Terms numerators(SparseVector vector) {
    int[] columns = new int[vector.nonzeros()];
    BigInteger[] values = new BigInteger[columns.length];
    for (int k = 0; k < columns.length; k++) {
      columns[k] = vector.index(k);
      values[k] = vector.numerator(k);
    }
    Terms terms = Terms.of(columns, values, integer);
    if (vector.denominator().equals(BigInteger.ONE)) {
      terms.form = new AffineForm(vector, Ratio.ZERO);
    }
    return terms;
  }

  private @Nullable End side(Row row, Terms terms, boolean isLower) {
    BigFraction value = valueOf(row.sides(), isLower);
    if (value == null) {
      return null;
    }
    BigInteger scale = row.coefficients().denominator();
    Ratio side = Ratio.of(value).times(Ratio.of(scale)).reduced();
    return new End(
        side, new Deduction(() -> new Lemma(scaled(row.index(), isLower, scale, terms, side))));
  }

  private Fact scaled(int row, boolean isLower, BigInteger scale, Terms terms, Ratio side) {
    Fact given = proof.side(row, isLower).orElseThrow();
    if (scale.equals(BigInteger.ONE)) {
      return given;
    }
    SparseVector.Builder whole = SparseVector.builder();
    for (int k = 0; k < terms.size(); k++) {
      whole.add(terms.columns[k], terms.exact(k), BigInteger.ONE);
    }
    Combination sum = new Combination();
    Steps.add(sum, scale, given);
    return proof.combine(new AffineForm(whole.build(), Ratio.ZERO).claim(isLower, side), sum);
  }

  private static @Nullable BigFraction valueOf(Interval ends, boolean isLower) {
    return (isLower ? ends.lower() : ends.upper()).orElse(null);
  }
}
