package dev.farkas.walk.internal.exact;

import dev.farkas.api.RationalVector;
import dev.farkas.linalg.internal.exact.ExactSystem;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Some halfspaces as equations, factored exactly. Those that depend on the others are left out. */
public final class ActiveSystem {
  private final Polyhedron polyhedron;
  private final int[] members;
  private final List<IntegerRow> normals;
  private final ExactSystem system;
  private final Runnable checkpoint;

  public ActiveSystem(Polyhedron polyhedron, BitSet active, Runnable checkpoint) {
    this.polyhedron = polyhedron;
    this.checkpoint = checkpoint;
    members = active.stream().toArray();
    normals = polyhedron.normals(active.stream());
    system = ExactSystem.factor(normals, polyhedron.columns(), checkpoint);
  }

  /** Returns the normals that are not left out. */
  public List<IntegerRow> independentNormals() {
    return IntStream.of(system.pivotRows()).mapToObj(normals::get).toList();
  }

  /** Returns a point on them. */
  public RationalVector point() {
    return system.solve(polyhedron.sides(IntStream.of(members)));
  }

  /** Returns multipliers, by halfspace, that combine the normals to a target, if any do. */
  public Optional<RationalVector> multipliers(BigInteger[] target) {
    RationalVector weights = system.solveTransposed(target);
    return combinesTo(IntegerRow.ofDense(target), normals, weights, target.length, checkpoint)
        ? Optional.of(
            RationalVector.of(
                polyhedron.scatter(members, weights::numerator), weights.denominator()))
        : Optional.empty();
  }

  /** Tells whether the rows, times their weights, add up to a target. */
  public static boolean combinesTo(
      IntegerRow target,
      List<IntegerRow> rows,
      RationalVector weights,
      int columns,
      Runnable checkpoint) {
    BigInteger[] rest = IntegerRows.combine(rows, weights.numerators(), columns, checkpoint);
    IntegerRows.addMultiple(rest, weights.denominator().negate(), target);
    return IntegerRows.isZero(rest);
  }
}
