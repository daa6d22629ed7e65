package dev.farkas.api;

import org.apache.commons.numbers.fraction.BigFraction;

/** A row under construction. It constrains nothing until it is given a side. */
public final class Constraint implements Bounded<Constraint>, Sum<Constraint> {
  final ProgramBuilder owner;
  int slot;
  private final String name;
  final SparseVector.Builder terms = SparseVector.builder();
  private Interval sides = Interval.FREE;

  Constraint(ProgramBuilder owner, int slot, String name) {
    this.owner = owner;
    this.slot = slot;
    this.name = name;
  }

  /** Returns the index that its row will have. It falls when an earlier one is removed. */
  public int index() {
    requirePresent();
    owner.closeGaps();
    return slot;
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
    requirePresent();
    sides = interval;
    return this;
  }

  @Override
  public Constraint plus(SparseVector row) {
    requirePresent();
    terms.add(owner.declared(row));
    return this;
  }

  @Override
  public Constraint plus(BigFraction coefficient, Variable variable) {
    requirePresent();
    terms.add(owner.own(variable).slot, coefficient);
    return this;
  }

  @Override
  public Constraint set(BigFraction coefficient, Variable variable) {
    requirePresent();
    terms.set(owner.own(variable).slot, coefficient);
    return this;
  }

  void requirePresent() {
    ProgramBuilder.requirePresent("constraint", name, slot);
  }

  Row toRow() {
    return new Row(slot, name, terms.build(), sides);
  }

  @Override
  public String toString() {
    return name;
  }
}
