package dev.farkas.solver.slidejump.convex;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.solver.slidejump.ConvexObjective;
import dev.farkas.solver.slidejump.ConvexObjective.Minimum;
import dev.farkas.solver.slidejump.Face;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** A stranger's objective, held to those parts of its contract that are cheap to check. */
public final class CheckedObjective implements ConvexObjective {
  private final ConvexObjective objective;
  private final int columns;

  /** Wraps an objective of this many variables. */
  public CheckedObjective(ConvexObjective objective, int columns) {
    this.objective = objective;
    this.columns = columns;
  }

  @Override
  public RationalVector gradient(RationalVector point) {
    return sized(objective.gradient(point), "gradient");
  }

  @Override
  public Minimum minimumOn(Face face) {
    Minimum minimum = objective.minimumOn(face);
    RationalVector move;
    if (minimum instanceof Minimum.At at) {
      move = ExactVectors.minus(sized(at.point(), "minimumOn"), face.point(), () -> {});
    } else {
      move = sized(((Minimum.Beyond) minimum).direction(), "minimumOn");
      require(
          ExactVectors.dotSign(gradient(face.point()), move) < 0, "minimumOn does not go downhill");
    }
    for (SparseVector normal : face.normals()) {
      require(normal.dotNumerator(move).signum() == 0, "minimumOn leaves the face");
    }
    return minimum;
  }

  @Override
  public Optional<BigFraction> descentStep(RationalVector point, RationalVector direction) {
    Optional<BigFraction> step = objective.descentStep(point, direction);
    require(step.isEmpty() || step.get().signum() > 0, "descentStep is not positive");
    return step;
  }

  private RationalVector sized(RationalVector vector, String method) {
    require(
        vector.size() == columns,
        method + " has " + vector.size() + " entries for " + columns + " variables");
    return vector;
  }

  static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalArgumentException("the objective's " + fault);
    }
  }
}
