package dev.farkas.api;

import org.apache.commons.numbers.fraction.BigFraction;

/** A row under construction. It constrains nothing until it is given a side. */
public final class Constraint implements Bounded<Constraint>, Sum<Constraint> {
  private final ProgramBuilder owner;
  private final int index;
  private final String name;
  private final SparseVector.Builder terms = SparseVector.builder();
  private Interval sides = Interval.FREE;

  Constraint(ProgramBuilder owner, int index, String name) {
    this.owner = owner;
    this.index = index;
    this.name = name;
  }

  /** Returns the index that its row will have. */
  public int index() {
    return index;
  }

  /** Returns its name. */
  public String name() {
    return name;
  }

  @Override
  public Interval interval() {
    return sides;
  }

  @Override
  public Constraint within(Interval interval) {
    sides = interval;
    return this;
  }

  @Override
  public Constraint plus(SparseVector row) {
    terms.add(owner.declared(row));
    return this;
  }

  @Override
  public Constraint plus(BigFraction coefficient, Variable variable) {
    terms.add(variable.indexIn(owner), coefficient);
    return this;
  }

  Row toRow() {
    return new Row(index, name, terms.build(), sides);
  }

  @Override
  public String toString() {
    return name;
  }
}
