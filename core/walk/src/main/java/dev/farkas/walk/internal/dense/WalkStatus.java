package dev.farkas.walk.internal.dense;

import java.util.BitSet;
import java.util.List;

/** How a walk in doubles ended, before any exact check. */
public sealed interface WalkStatus {
  /** A coordinate that no row fixes, and its value; it runs along a line if no row bounds it. */
  record Pin(int axis, double value, boolean alongLine) {}

  /** The optimum is where these independent halfspaces and pins meet. */
  record Vertex(BitSet rows, List<Pin> pins) implements WalkStatus {}

  /** One halfspace contradicts a combination of these independent others. */
  record Conflict(BitSet rows, int contradicted) implements WalkStatus {}

  /** The cost falls without end. */
  record Ray() implements WalkStatus {}

  /** Nothing that could be checked. */
  record Lost() implements WalkStatus {}
}
