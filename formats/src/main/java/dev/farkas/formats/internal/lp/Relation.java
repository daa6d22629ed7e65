package dev.farkas.formats.internal.lp;

/** A comparison in an LP file. */
enum Relation {
  AT_MOST,
  AT_LEAST,
  EQUAL;

  /** Returns the relation seen from its right side. */
  Relation mirrored() {
    return this == EQUAL ? EQUAL : this == AT_MOST ? AT_LEAST : AT_MOST;
  }
}
