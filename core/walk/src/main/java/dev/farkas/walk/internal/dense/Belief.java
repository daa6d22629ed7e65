package dev.farkas.walk.internal.dense;

import java.util.BitSet;
import java.util.List;

/** What a walk in doubles believes. */
public sealed interface Belief {
  /** A coordinate that no row fixes, and its value; it runs along a line if no row bounds it. */
  record Pin(int axis, double value, boolean alongLine) {}

  /** The optimum is where these independent halfspaces and pins meet. */
  record Vertex(BitSet rows, List<Pin> pins) implements Belief {}

  /** One halfspace contradicts a combination of these independent others. */
  record Conflict(BitSet rows, int culprit) implements Belief {}

  /** The cost falls without end. */
  record Ray() implements Belief {}

  /** Nothing that could be checked. */
  record Lost() implements Belief {}
}
