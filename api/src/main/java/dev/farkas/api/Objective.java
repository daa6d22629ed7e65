package dev.farkas.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** An objective under construction: linear terms, products of two variables and a constant. */
public final class Objective implements Sum<Objective> {
  private final ProgramBuilder owner;
  private final Sense sense;
  private final SparseVector.Builder terms = SparseVector.builder();
  private final Map<Integer, SparseVector.Builder> hessian = new HashMap<>();
  private BigFraction constant = BigFraction.ZERO;

  Objective(ProgramBuilder owner, Sense sense) {
    this.owner = owner;
    this.sense = sense;
  }

  @Override
  public Objective plus(SparseVector row) {
    terms.add(owner.declared(row));
    return this;
  }

  @Override
  public Objective plus(BigFraction coefficient, Variable variable) {
    terms.add(variable.indexIn(owner), coefficient);
    return this;
  }

  /** Adds coefficient · first · second; a square names one variable twice. */
  public Objective plus(BigFraction coefficient, Variable first, Variable second) {
    int i = first.indexIn(owner);
    int j = second.indexIn(owner);
    hessianRow(i).add(j, coefficient);
    hessianRow(j).add(i, coefficient);
    return this;
  }

  /** Adds coefficient · first · second. */
  public Objective plus(long coefficient, Variable first, Variable second) {
    return plus(BigFraction.of(coefficient), first, second);
  }

  /** Adds coefficient · first · second. */
  public Objective plus(BigDecimal coefficient, Variable first, Variable second) {
    return plus(Fractions.of(coefficient), first, second);
  }

  /** Adds coefficient · first · second. */
  public Objective plus(String coefficient, Variable first, Variable second) {
    return plus(Fractions.parse(coefficient), first, second);
  }

  /** Adds a constant. */
  public Objective plus(BigFraction value) {
    constant = Fractions.normal(constant.add(value));
    return this;
  }

  /** Adds a constant. */
  public Objective plus(long value) {
    return plus(BigFraction.of(value));
  }

  /** Adds a constant. */
  public Objective plus(BigDecimal value) {
    return plus(Fractions.of(value));
  }

  /** Adds a constant. */
  public Objective plus(String value) {
    return plus(Fractions.parse(value));
  }

  /** Builds the whole program, as {@link ProgramBuilder#build()} does. */
  public LinearProgram build() {
    return owner.build();
  }

  SparseVector.Builder hessianRow(int column) {
    return hessian.computeIfAbsent(column, unused -> SparseVector.builder());
  }

  Sense sense() {
    return sense;
  }

  SparseVector cost() {
    return terms.build();
  }

  BigFraction constant() {
    return constant;
  }

  List<SparseVector> hessian(int columns) {
    if (hessian.isEmpty() || hessian.values().stream().allMatch(r -> r.build().nonzeros() == 0)) {
      return List.of();
    }
    List<SparseVector> rows = new ArrayList<>(columns);
    for (int j = 0; j < columns; j++) {
      SparseVector.Builder row = hessian.get(j);
      rows.add(row == null ? SparseVector.EMPTY : row.build());
    }
    return List.copyOf(rows);
  }
}
