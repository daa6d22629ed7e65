package dev.farkas.solver.bisection.internal;

import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.walk.internal.steer.ActiveSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Keeps an active set in doubles at the longest run of rows, in order of slack, that leaves the
 * cost a way to fall. A slide changes few ranks, so the set is mended and not built anew.
 */
final class RankedRows {
  /** A further row is not worth freezing if it, or the descent that it leaves, is this short. */
  private static final double SLIGHT = 1e-7;

  private final MagnifiedForm view;
  private final ActiveSet frozen;
  private final Runnable checkpoint;
  private final double[] distances;
  private final Integer[] order;

  RankedRows(MagnifiedForm view, ActiveSet frozen, Runnable checkpoint) {
    this.view = view;
    this.frozen = frozen;
    this.checkpoint = checkpoint;
    this.distances = new double[view.rows().length];
    this.order = IntStream.range(0, distances.length).boxed().toArray(Integer[]::new);
  }

  /** Freezes rows beyond the closest, which the set must hold already. */
  void update(double[] slacks, BitSet closest) {
    Arrays.setAll(distances, i -> closest.get(i) ? -1 : slacks[i] / view.tCoefficient(i));
    Arrays.sort(order, Comparator.comparingDouble(i -> distances[i]));
    frozen.refactorIfDue();
    double limit = releaseFarthest(Double.POSITIVE_INFINITY);
    for (int k = 0; k < order.length && distances[order[k]] < limit; k++) {
      int row = order[k];
      if (!frozen.members().get(row)
          && Dense.normalize(frozen.face().coordinates(view.rows()[row])) > SLIGHT) {
        checkpoint.run();
        frozen.hold(row);
        double reached = releaseFarthest(limit);
        // A row that was frozen only through a released one needs another look.
        k = reached < limit ? -1 : k;
        limit = reached;
      }
    }
  }

  /** Releases the farthest rows until the cost can fall, and lowers the limit to the last. */
  private double releaseFarthest(double limit) {
    double reached = limit;
    while (frozen.size() > 0 && Dense.normalize(frozen.descent()) <= SLIGHT) {
      checkpoint.run();
      int farthest = 0;
      for (int place = 1; place < frozen.size(); place++) {
        if (distances[frozen.member(place)] > distances[frozen.member(farthest)]) {
          farthest = place;
        }
      }
      reached = Math.min(reached, distances[frozen.member(farthest)]);
      if (reached < 0) {
        break;
      }
      frozen.release(farthest);
    }
    return reached;
  }
}
