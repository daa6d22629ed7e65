package dev.farkas.api;

import dev.farkas.api.internal.number.Fractions;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A column under construction. It is free until it is given bounds. It stays valid until it is
 * removed, and also stands for its namesake in the sums of any builder that {@link
 * LinearProgram#toBuilder()} derives from its own.
 */
public final class Variable extends ProgramBuilder.Handle implements Bounded<Variable> {
  private boolean binary;

  Variable(ProgramBuilder.Handles<Variable> siblings, String name) {
    super(siblings, name);
  }

  /** Returns the index that its column will have. It falls when an earlier one is removed. */
  public int index() {
    return currentIndex();
  }

  /** Returns its name. */
  public String name() {
    return name;
  }

  @Override
  public Interval interval() {
    return ends;
  }

  @Override
  public Variable within(Interval interval) {
    setEnds(binary ? withinUnit(interval) : interval);
    return this;
  }

  /** Keeps it from 0 to 1, whatever bounds it is given later. */
  Variable binary() {
    binary = true;
    return within(ends);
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
    return name;
  }
}
