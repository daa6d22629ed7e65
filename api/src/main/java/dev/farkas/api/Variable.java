package dev.farkas.api;

/** A column under construction. It is free until it is given bounds. */
public final class Variable implements Bounded<Variable> {
  private final ProgramBuilder owner;
  private final int index;
  private final String name;
  private Interval bounds = Interval.FREE;

  Variable(ProgramBuilder owner, int index, String name) {
    this.owner = owner;
    this.index = index;
    this.name = name;
  }

  /** Returns the index that its column will have. */
  public int index() {
    return index;
  }

  /** Returns its name. */
  public String name() {
    return name;
  }

  @Override
  public Interval interval() {
    return bounds;
  }

  @Override
  public Variable within(Interval interval) {
    bounds = interval;
    return this;
  }

  int indexIn(ProgramBuilder builder) {
    if (builder != owner) {
      throw new IllegalArgumentException("variable '" + name + "' belongs to another builder");
    }
    return index;
  }

  @Override
  public String toString() {
    return name;
  }
}
