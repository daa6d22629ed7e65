package dev.farkas.api;

/** Which way the objective should go. */
public enum Sense {
  /** As low as possible. */
  MINIMIZE,
  /** As high as possible. */
  MAXIMIZE;

  /** Returns the factor, 1 or -1, that turns the objective into one to minimise. */
  public int sign() {
    return this == MINIMIZE ? 1 : -1;
  }
}
