package dev.farkas.solver.slidejump.convex;

import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.number.BigMath;
import dev.farkas.solver.slidejump.ConvexObjective;
import dev.farkas.solver.slidejump.ConvexObjective.Minimum;
import dev.farkas.walk.internal.exact.ActiveSystem;
import dev.farkas.walk.internal.exact.Polyhedron;
import dev.farkas.walk.internal.exact.Position;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The exact minimum on a guessed face. It is the optimum if it is feasible and no inequality has a
 * negative multiplier.
 *
 * @param multipliers by halfspace; they combine the normals to the gradient
 */
record FaceMinimum(Position position, RationalVector gradient, RationalVector multipliers) {
  /** Solves a face, less any rows that depend on the others. It may have no minimum. */
  static Optional<FaceMinimum> on(
      BitSet tight, Polyhedron polyhedron, ConvexObjective objective, Runnable checkpoint) {
    ActiveSystem system = new ActiveSystem(polyhedron, tight, checkpoint);
    RationalVector anchor = system.point();
    List<IntegerRow> independent = system.independentNormals();
    Minimum minimum =
        independent.size() == polyhedron.columns()
            ? new Minimum.At(anchor)
            : objective.minimumOn(new TightRows(anchor, independent, checkpoint));
    if (!(minimum instanceof Minimum.At at)) {
      return Optional.empty();
    }
    RationalVector gradient = objective.gradient(at.point());
    Optional<RationalVector> found = system.multipliers(gradient.numerators());
    CheckedObjective.require(found.isPresent(), "minimumOn is not the least on its face");
    RationalVector weights = found.orElseThrow();
    return Optional.of(
        new FaceMinimum(
            new Position(polyhedron, at.point(), checkpoint),
            gradient,
            RationalVector.of(
                weights.numerators(),
                BigMath.multiply(weights.denominator(), gradient.denominator()))));
  }

  /** Returns the inequalities whose multipliers are not zero. */
  IntStream support(Polyhedron polyhedron) {
    return IntStream.range(0, polyhedron.size())
        .filter(i -> multipliers.signum(i) != 0 && !polyhedron.get(i).equality());
  }

  /** Returns the optimal outcome, if this proves one. */
  Optional<Outcome> proof(Polyhedron polyhedron) {
    return position.isFeasible() && support(polyhedron).allMatch(i -> multipliers.signum(i) > 0)
        ? Optional.of(polyhedron.optimal(position.point(), multipliers, BigInteger.ONE))
        : Optional.empty();
  }
}
