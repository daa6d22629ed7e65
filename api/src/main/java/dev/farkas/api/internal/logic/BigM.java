package dev.farkas.api.internal.logic;

import dev.farkas.api.Combination;
import dev.farkas.api.Fact;
import dev.farkas.api.Indicator;
import dev.farkas.api.Inequality;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerProof;
import dev.farkas.api.Interval;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Row;
import dev.farkas.api.SparseVector;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Turns each side of an indicator into a row, if its terms have a bound on that side. The rows are
 * not trusted: the verifier derives each, from both values of the binary.
 */
public final class BigM {
  /** A side of an indicator, under the branch that it needs. */
  private record Conditional(Indicator indicator, Fact side, Fact branch) {}

  private final IntegerProof proof;
  private final DerivedBounds bounds;
  private final FreshNames names = new FreshNames();
  private final Map<String, Fact> rows = new LinkedHashMap<>();
  private final List<Indicator> unbounded = new ArrayList<>();

  /** Takes a program whose only logical constraints are indicators, and a new proof about it. */
  public BigM(IntegerProgram program, IntegerProof proof) {
    LinearProgram linear = program.relaxation();
    this.proof = proof;
    bounds = new DerivedBounds(proof, linear.columns().size());
    linear.rows().forEach(row -> names.take(row.name()));
    List<Conditional> sides = new ArrayList<>();
    for (int index = 0; index < program.indicators().size(); index++) {
      Indicator indicator = program.indicators().get(index);
      Fact branch = assume(indicator.binary(), indicator.value());
      for (boolean isLower : new boolean[] {true, false}) {
        proof
            .indicator(index, isLower, branch)
            .ifPresent(side -> sides.add(new Conditional(indicator, side, branch)));
      }
    }
    if (sides.stream().anyMatch(each -> extreme(each, bounds).isEmpty())) {
      for (Row row : linear.rows()) {
        proof.side(row.index(), true).ifPresent(side -> bounds.add(side, null));
        proof.side(row.index(), false).ifPresent(side -> bounds.add(side, null));
      }
      sides.forEach(each -> bounds.add(each.side, each.branch));
      bounds.propagate();
    }
    sides.forEach(this::convert);
  }

  /** Returns the new rows, by name. */
  public Map<String, Fact> rows() {
    return rows;
  }

  /** Returns the sides that have no such row, each as an indicator of its own. */
  public List<Indicator> unbounded() {
    return unbounded;
  }

  private Fact assume(int binary, boolean value) {
    SparseVector unit = SparseVector.builder().add(binary, BigFraction.ONE).build();
    return proof.assume(DerivedBounds.claim(unit, value, BigFraction.of(value ? 1 : 0)));
  }

  private static Optional<BigFraction> extreme(Conditional each, Combination.Box box) {
    return DerivedBounds.extreme(each.side.claim().terms(), each.side.claim().isLower(), box);
  }

  private void convert(Conditional each) {
    Indicator indicator = each.indicator;
    Inequality side = each.side.claim();
    int sign = side.isLower() ? 1 : -1;
    Optional<BigFraction> furthest = extreme(each, bounds);
    if (furthest.isEmpty()) {
      String name = names.take(indicator.name());
      unbounded.add(
          new Indicator(name, indicator.binary(), indicator.value(), side.terms(), sides(side)));
      return;
    }
    BigFraction reach = side.side().subtract(furthest.get());
    if (reach.signum() != sign) {
      // The side always holds. But an implied bound may come from this very side, which must stay.
      if (!followsFromStatedBounds(each)) {
        rows.put(
            names.take(indicator.name()), proof.combine(side, new Combination().within(bounds)));
      }
      return;
    }
    // With the binary at its other value, the side moves by that reach.
    BigFraction weight = indicator.value() ? reach.negate() : reach;
    SparseVector terms =
        SparseVector.builder().add(side.terms()).add(indicator.binary(), weight).build();
    Inequality claim =
        DerivedBounds.claim(
            terms, side.isLower(), indicator.value() ? furthest.get() : side.side());
    Fact opposite = assume(indicator.binary(), !indicator.value());
    Fact active = proof.combine(claim, new Combination().plus(1, each.side).within(bounds));
    Fact idle = proof.combine(claim, new Combination().plus(weight, opposite).within(bounds));
    rows.put(names.take(indicator.name()), proof.join(claim, active, each.branch, idle, opposite));
  }

  /** An implied bound never replaces a stated one, so it is enough that all of them are stated. */
  private boolean followsFromStatedBounds(Conditional each) {
    return extreme(each, (column, isLower) -> proof.bound(column, isLower).orElse(null))
        .isPresent();
  }

  /** Returns the sides of the row that makes a claim. */
  public static Interval sides(Inequality side) {
    return side.isLower() ? Interval.atLeast(side.side()) : Interval.atMost(side.side());
  }
}
