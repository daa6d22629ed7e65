package dev.farkas.api.internal.model;

import dev.farkas.api.Interval;
import dev.farkas.api.ProgramBuilder;

/** What the handles of a variable and of a constraint share: a name, an index and two ends. */
public final class Slot {
  public static final int REMOVED = -1;

  public final ProgramBuilder owner;

  /** Either "variable" or "constraint", for messages. */
  public final String kind;

  public final String name;
  public Interval ends = Interval.FREE;

  /** Its index in the owner, which may still have gaps where others were removed. */
  public int index;

  public Slot(ProgramBuilder owner, String kind, String name, int index) {
    this.owner = owner;
    this.kind = kind;
    this.name = name;
    this.index = index;
  }

  /** Returns this, or throws {@link IllegalStateException} if it was removed. */
  public Slot present() {
    if (index == REMOVED) {
      throw new IllegalStateException(kind + " '" + name + "' was removed");
    }
    return this;
  }
}
