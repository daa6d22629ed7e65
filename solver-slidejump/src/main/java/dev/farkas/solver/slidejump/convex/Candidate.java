package dev.farkas.solver.slidejump.convex;

import dev.farkas.api.Outcome;
import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.BigMath;
import dev.farkas.linalg.internal.ExactSystem;
import dev.farkas.linalg.internal.IntegerRow;
import dev.farkas.linalg.internal.cone.IntegerRows;
import dev.farkas.solver.slidejump.ConvexObjective;
import dev.farkas.solver.slidejump.ConvexObjective.Minimum;
import dev.farkas.solver.slidejump.internal.Polyhedron;
import dev.farkas.solver.slidejump.internal.Position;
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
record Candidate(Position position, RationalVector gradient, RationalVector multipliers) {
  /** Solves a face, less any rows that depend on the others. It may have no minimum. */
  static Optional<Candidate> on(
      BitSet tight, Polyhedron polyhedron, ConvexObjective objective, Runnable checkpoint) {
    int columns = polyhedron.columns();
    int[] members = tight.stream().toArray();
    List<IntegerRow> normals = polyhedron.normals(tight.stream());
    ExactSystem system = ExactSystem.factor(normals, columns, checkpoint);
    RationalVector anchor =
        system.solve(
            tight.stream().mapToObj(i -> polyhedron.get(i).side()).toArray(BigInteger[]::new));
    List<IntegerRow> independent = IntStream.of(system.pivotRows()).mapToObj(normals::get).toList();
    Minimum minimum =
        system.rank() == columns
            ? new Minimum.At(anchor)
            : objective.minimumOn(new TightRows(anchor, independent, checkpoint));
    if (!(minimum instanceof Minimum.At at)) {
      return Optional.empty();
    }
    RationalVector gradient = objective.gradient(at.point());
    RationalVector weights = system.solveTransposed(gradient.numerators());
    BigInteger[] rest = IntegerRows.combine(normals, weights.numerators(), columns, checkpoint);
    IntegerRows.addMultiple(
        rest, weights.denominator().negate(), IntegerRow.ofDense(gradient.numerators()));
    CheckedObjective.require(IntegerRows.isZero(rest), "minimumOn is not the least on its face");
    BigInteger[] all = IntegerRows.zeros(polyhedron.size());
    for (int k = 0; k < members.length; k++) {
      all[members[k]] = weights.numerator(k);
    }
    return Optional.of(
        new Candidate(
            new Position(polyhedron, at.point(), checkpoint),
            gradient,
            RationalVector.of(
                all, BigMath.multiply(weights.denominator(), gradient.denominator()))));
  }

  /** Returns the inequalities whose multipliers are not zero. */
  IntStream carrying(Polyhedron polyhedron) {
    return IntStream.range(0, polyhedron.size())
        .filter(i -> multipliers.signum(i) != 0 && !polyhedron.get(i).equality());
  }

  /** Returns the optimal outcome, if this proves one. */
  Optional<Outcome> proof(Polyhedron polyhedron) {
    return position.isFeasible() && carrying(polyhedron).allMatch(i -> multipliers.signum(i) > 0)
        ? Optional.of(polyhedron.optimal(position.point(), multipliers, BigInteger.ONE))
        : Optional.empty();
  }
}
