package dev.farkas.api;

import dev.farkas.api.internal.model.Slot;
import dev.farkas.api.internal.number.Fractions;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A column under construction. It is free until it is given bounds. It stays valid until it is
 * removed, and also stands for its namesake in the sums of any builder that {@link
 * LinearProgram#toBuilder()} derives from its own.
 */
public final class Variable implements Bounded<Variable> {
  final Slot slot;
  private boolean binary;

  Variable(Slot slot) {
    this.slot = slot;
  }

  /** Returns the index that its column will have. It falls when an earlier one is removed. */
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
  public Variable within(Interval interval) {
    slot.present().ends = binary ? withinUnit(interval) : interval;
    return this;
  }

  /** Keeps it from 0 to 1, whatever bounds it is given later. */
  Variable binary() {
    binary = true;
    return within(slot.ends);
  }

  private static Interval withinUnit(Interval wanted) {
    return Interval.between(
        wanted.lower().filter(end -> end.signum() > 0).orElse(BigFraction.ZERO),
        wanted
            .upper()
            .filter(end -> Fractions.compare(end, BigFraction.ONE) < 0)
            .orElse(BigFraction.ONE));
  }

  @Override
  public String toString() {
    return slot.name;
  }
}
