package dev.farkas.solver.slidejump.convex;

import dev.farkas.api.Move;
import dev.farkas.api.RationalVector;
import dev.farkas.api.SolveContext;
import dev.farkas.linalg.internal.Ratio;
import dev.farkas.linalg.internal.cone.Dense;
import dev.farkas.solver.slidejump.internal.Polyhedron;
import dev.farkas.solver.slidejump.internal.Position;
import dev.farkas.solver.slidejump.steer.Adviser;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One walk in doubles from an exact centre, which must meet the equalities. The sides are loosened
 * at random, so that no face is degenerate and implicit equalities are thin slabs.
 */
final class Round {
  private static final double LOOSENING = 1e-7;
  private static final double FAR = 1e100;

  private final Polyhedron polyhedron;
  private final Fences fences;
  private final Position centre;
  private final int unit;
  private final SolveContext context;
  private final Room room;
  private final Descent.Terrain terrain;

  /** Prepares a walk whose lengths are in units of 2^unit. */
  Round(
      Polyhedron polyhedron,
      Fences fences,
      Position centre,
      int unit,
      SplittableRandom random,
      Adviser adviser,
      SolveContext context) {
    this.polyhedron = polyhedron;
    this.fences = fences;
    this.centre = centre;
    this.unit = unit;
    this.context = context;
    double[] slacks = new double[fences.size()];
    for (int i = 0; i < slacks.length; i++) {
      double distance = Math.min(FAR, Math.pow(2, fences.logDistance(centre, i) - unit));
      slacks[i] =
          polyhedron.get(i).equality()
              ? Double.POSITIVE_INFINITY
              : centre.slack(i).signum() * distance + LOOSENING * random.nextDouble(1, 2);
    }
    this.room = new Room(fences, slacks);
    this.terrain = new Descent.Terrain(fences, room, random, adviser, context, this::report);
  }

  /** Returns the halfspaces that seem to be tight at the bowl's minimum, equalities included. */
  BitSet walk(Bowl bowl) {
    report(Move.Kind.START, new BitSet());
    if (room.lift() > 0) {
      int lift = fences.columns();
      Bowl slope = new Bowl(axis(lift), new RoughRow[0]);
      List<double[]> basis = basis(bowl);
      basis.add(axis(lift));
      new Descent(terrain, slope, hull(basis, slope)).run();
      Dense.addMultiple(bowl.gradient(), 1, bowl.bend(room.point()));
    }
    BitSet tight = new Descent(terrain, bowl, hull(basis(bowl), bowl)).run();
    tight.or(polyhedron.equalities());
    return tight;
  }

  private CurvedFace hull(List<double[]> basis, Bowl bowl) {
    CurvedFace hull = new CurvedFace(basis, bowl, context::checkpoint);
    for (int i : polyhedron.equalities().stream().toArray()) {
      context.checkpoint();
      double[] coordinates = hull.coordinates(fences.row(i));
      if (Dense.normalize(coordinates) > Room.PARALLEL) {
        hull.remove(coordinates);
      }
    }
    return hull;
  }

  /**
   * Returns an orthonormal basis of a space that holds the minimum. With a diagonal Q the move to
   * it is Q⁻¹ times a combination of the rows and the gradient, which spares a wide program most of
   * its columns.
   */
  private List<double[]> basis(Bowl bowl) {
    List<double[]> basis = new ArrayList<>();
    double[] weights = new double[fences.columns() + 1];
    for (int j = 0; j < fences.columns(); j++) {
      context.checkpoint();
      if (fences.isWide() && bowl.diagonal(j) > 0) {
        weights[j] = 1 / bowl.diagonal(j);
      } else {
        basis.add(axis(j));
      }
    }
    for (int i = 0; fences.isWide() && i <= fences.size(); i++) {
      context.checkpoint();
      double[] row =
          i < fences.size()
              ? fences.row(i).addedTo(new double[weights.length], 1)
              : bowl.gradient().clone();
      Arrays.setAll(row, j -> row[j] * weights[j]);
      if (orthonormalize(row, basis)) {
        basis.add(row);
      }
    }
    return basis;
  }

  /** Two passes of Gram-Schmidt leave a vector orthogonal to within rounding. */
  private static boolean orthonormalize(double[] vector, List<double[]> basis) {
    Dense.normalize(vector);
    for (int pass = 0; pass < 2; pass++) {
      basis.forEach(known -> Dense.addMultiple(vector, -Dense.dot(vector, known), known));
    }
    return Dense.normalize(vector) > Room.PARALLEL;
  }

  private double[] axis(int column) {
    return RoughRow.unit(column).addedTo(new double[fences.columns() + 1], 1);
  }

  private void report(Move.Kind kind, BitSet held) {
    ExactConvexWalk.count(kind, "steering", context);
    context.trace(
        () -> {
          double[] finite =
              Arrays.stream(room.point()).map(x -> Double.isFinite(x) ? x : 0).toArray();
          RationalVector shift = fences.displacement(finite, unit);
          BitSet active = polyhedron.equalities();
          active.or(held);
          Ratio whole = new Ratio(BigInteger.ONE, shift.denominator());
          return polyhedron.move(kind, centre.ahead(shift.numerators(), whole), false, active);
        });
  }
}
