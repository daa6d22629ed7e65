package dev.farkas.solver.branch.proof;

import dev.farkas.api.Combination;
import dev.farkas.api.CutRecipe;
import dev.farkas.api.Fact;
import dev.farkas.api.Indicator;
import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.RationalVector;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.linalg.internal.number.Gcd;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.domain.row.AffineForm;
import dev.farkas.solver.branch.domain.row.ColumnBounds;
import dev.farkas.solver.branch.domain.row.Conditional;
import dev.farkas.solver.branch.domain.row.Conditionals;
import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.Lemma;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The user's program as rows with whole terms, each end with its fact. */
public final class ProgramFacts implements ColumnBounds {
  private final IntegerProgram program;
  private final LinearProgram linear;
  private final IntegerProof proof;
  public final boolean[] integer;

  public ProgramFacts(IntegerProgram program, IntegerProof proof) {
    this.program = program;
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

  /** Returns the row of a fact. */
  public LinearRow row(Fact fact) {
    Inequality claim = fact.claim();
    Terms terms = numerators(claim.terms());
    BigInteger scale = claim.terms().denominator();
    return LinearRow.of(
        terms, claim.isLower(), side(claim.side(), scale, terms, claim.isLower(), () -> fact));
  }

  /**
   * Returns the row of a plug-in's cut.
   *
   * @throws IllegalArgumentException if the verifier rejects its recipe
   */
  public LinearRow prove(Inequality cut, CutRecipe recipe) {
    return row(recipe.prove(cut, program, proof));
  }

  /** Returns the sides of the indicators. Those with equal terms share them. */
  public Conditionals conditionals(Steps steps) {
    List<Conditional> sides = new ArrayList<>();
    Map<SparseVector, Terms> shared = new HashMap<>();
    for (int k = 0; k < program.indicators().size(); k++) {
      int index = k;
      Indicator indicator = program.indicators().get(index);
      boolean value = indicator.value();
      Terms binary = Terms.unit(indicator.binary(), integer);
      Ratio one = Ratio.of(BigInteger.ONE);
      LinearRow on = steps.assume(binary, value, value ? one : Ratio.ZERO);
      LinearRow off = steps.assume(binary, !value, value ? Ratio.ZERO : one);
      SparseVector given = indicator.coefficients();
      // Equal vectors may have other denominators, and so other numerators.
      Terms terms =
          given.denominator().equals(BigInteger.ONE)
              ? shared.computeIfAbsent(given, this::numerators)
              : numerators(given);
      for (boolean isLower : new boolean[] {true, false}) {
        BigFraction side = valueOf(indicator.sides(), isLower);
        Supplier<Fact> fact =
            () -> proof.indicator(index, isLower, on.proof(value).lemma().fact()).orElseThrow();
        if (side != null) {
          End end = side(side, given.denominator(), terms, isLower, fact);
          sides.add(new Conditional(on, off, LinearRow.of(terms, isLower, end)));
        }
      }
    }
    return new Conditionals(sides, !sides.isEmpty());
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
    return value == null
        ? null
        : side(
            value,
            row.coefficients().denominator(),
            terms,
            isLower,
            () -> proof.side(row.index(), isLower).orElseThrow());
  }

  /** Returns a side of some terms, given that of their fractions over a scale. */
  private End side(
      BigFraction value, BigInteger scale, Terms terms, boolean isLower, Supplier<Fact> given) {
    Ratio side = Ratio.of(value).times(Ratio.of(scale)).reduced();
    return new End(
        side, new Deduction(() -> new Lemma(scaled(given.get(), isLower, scale, terms, side))));
  }

  private Fact scaled(Fact given, boolean isLower, BigInteger scale, Terms terms, Ratio side) {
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

  /** Returns a point as the verifier takes it. */
  public static RationalVector vector(Ratio[] point) {
    BigInteger common = BigInteger.ONE;
    for (Ratio value : point) {
      boolean isWhole = value.denominator().equals(BigInteger.ONE);
      common = isWhole ? common : Gcd.lcm(common, value.denominator());
    }
    BigInteger[] numerators = new BigInteger[point.length];
    for (int j = 0; j < point.length; j++) {
      numerators[j] =
          point[j].numerator().multiply(BigMath.divideExact(common, point[j].denominator()));
    }
    return RationalVector.of(numerators, common);
  }

  private static @Nullable BigFraction valueOf(Interval ends, boolean isLower) {
    return (isLower ? ends.lower() : ends.upper()).orElse(null);
  }
}
