package dev.farkas.solver.slidejump.convex;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.KernelBasis;
import dev.farkas.linalg.internal.exact.SparseVectors;
import dev.farkas.solver.slidejump.ConvexObjective;
import dev.farkas.solver.slidejump.Face;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The face through a point on which some rows keep their values. */
record TightRows(RationalVector point, List<IntegerRow> rows, Runnable checkpoint) implements Face {
  @Override
  public List<SparseVector> normals() {
    return rows.stream().map(row -> SparseVectors.of(row, BigInteger.ONE)).toList();
  }

  @Override
  public List<RationalVector> directions() {
    KernelBasis kernel = KernelBasis.of(rows, point.size(), checkpoint);
    List<RationalVector> directions = new ArrayList<>();
    for (int k = 0; k < kernel.dimension(); k++) {
      int index = k;
      BigInteger[] direction = new BigInteger[point.size()];
      Arrays.setAll(direction, j -> kernel.entry(index, j));
      directions.add(ExactVectors.whole(direction));
    }
    return List.copyOf(directions);
  }

  @Override
  public RationalVector nearestTo(RationalVector target) {
    if (target.size() != point.size()) {
      throw new IllegalArgumentException(
          "the target has " + target.size() + " entries for " + point.size() + " variables");
    }
    return ((ConvexObjective.Minimum.At) Quadratic.distanceTo(target, checkpoint).minimumOn(this))
        .point();
  }
}
