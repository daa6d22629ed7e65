package dev.farkas.solver.slidejump;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import java.util.List;

/**
 * The affine space in which some constraints are tight. The walk makes these; you only read them.
 */
public interface Face {
  /** Returns one of its points. */
  RationalVector point();

  /** Returns rows that are constant on it and define it. They may be dependent. */
  List<SparseVector> normals();

  /** Returns a basis of the directions within it, at the cost of one exact solve for each. */
  List<RationalVector> directions();

  /** Returns its point that is nearest to a target. */
  RationalVector nearestTo(RationalVector target);
}
