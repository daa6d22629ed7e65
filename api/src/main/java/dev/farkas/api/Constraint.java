package dev.farkas.api;

import dev.farkas.api.internal.model.Slot;
import org.apache.commons.numbers.fraction.BigFraction;

/** A row under construction. It constrains nothing until it is given a side. */
public final class Constraint implements Bounded<Constraint>, Sum<Constraint> {
  final Slot slot;
  final SparseVector.Builder terms = SparseVector.builder();

  Constraint(Slot slot) {
    this.slot = slot;
  }

  /** Returns the index that its row will have. It falls when an earlier one is removed. */
  public int index() {
    return slot.owner.finalIndex(slot);
  }

  /** Returns its name. */
  public String name() {
    return slot.name;
  }

  @Override
  public Interval interval() {
    return slot.ends;
  }

  @Override
  public Constraint within(Interval interval) {
    slot.present().ends = interval;
    return this;
  }

  @Override
  public Constraint plus(SparseVector row) {
    terms.add(slot.present().owner.declared(row));
    return this;
  }

  @Override
  public Constraint plus(BigFraction coefficient, Variable variable) {
    terms.add(slot.present().owner.indexOf(variable), coefficient);
    return this;
  }

  @Override
  public Constraint set(BigFraction coefficient, Variable variable) {
    terms.set(slot.present().owner.indexOf(variable), coefficient);
    return this;
  }

  @Override
  public String toString() {
    return slot.name;
  }
}
