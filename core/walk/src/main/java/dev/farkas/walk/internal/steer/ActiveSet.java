package dev.farkas.walk.internal.steer;

import dev.farkas.linalg.internal.dense.Dense;
import dev.farkas.linalg.internal.dense.NullSpace;
import dev.farkas.linalg.internal.dense.SparseRow;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The independent inequalities that hold the point, their face, and the descent within it. The jump
 * rules that release single rows also need each row's edge: the shortest direction that raises that
 * row by 1 and keeps the others.
 */
public final class ActiveSet {
  /** Once the descent has shrunk by this much, its updates' rounding would begin to show. */
  private static final double STALE = 1e-2;

  private static final int RELEASES_BETWEEN_REBUILDS = 100;

  private final SparseRow[] rows;
  private final NullSpace hull;
  private final NullSpace face;
  private final double[] cost;
  private final boolean keepsEdges;
  private final Runnable checkpoint;
  private final List<Integer> members = new ArrayList<>();
  private final List<double[]> edges = new ArrayList<>();
  private final BitSet isMember = new BitSet();
  private double[] descent;
  private double freshLength;
  private int releases;

  public ActiveSet(
      SparseRow[] rows, NullSpace hull, double[] cost, boolean keepsEdges, Runnable checkpoint) {
    this.rows = rows;
    this.hull = hull;
    this.face = new NullSpace(0, cost.length);
    this.cost = cost;
    this.keepsEdges = keepsEdges;
    this.checkpoint = checkpoint;
    this.descent = new double[cost.length];
    clear();
  }

  public void clear() {
    members.clear();
    edges.clear();
    isMember.clear();
    face.copyFrom(hull);
    releases = 0;
    refreshDescent();
  }

  private void refreshDescent() {
    descent = face.combine(face.coordinates(cost));
    Dense.scale(descent, -1);
    freshLength = Math.sqrt(Dense.dot(descent, descent));
  }

  /** Returns a copy of the projection of -cost on the face. */
  public double[] descent() {
    if (Math.sqrt(Dense.dot(descent, descent)) < STALE * freshLength) {
      refreshDescent();
    }
    return descent.clone();
  }

  public NullSpace face() {
    return face;
  }

  public int size() {
    return members.size();
  }

  public int member(int place) {
    return members.get(place);
  }

  /** Returns the live set of members. */
  public BitSet members() {
    return isMember;
  }

  /** Holds a row, unless the face already keeps it. */
  public void hold(int row) {
    double[] coordinates = face.coordinates(rows[row]);
    double length = Dense.normalize(coordinates);
    if (!(length > 0)) {
      return;
    }
    double[] removed = face.remove(coordinates);
    Dense.addMultiple(descent, -Dense.dot(descent, removed), removed);
    members.add(row);
    isMember.set(row);
    if (keepsEdges) {
      Dense.scale(removed, 1 / length);
      for (double[] edge : edges) {
        Dense.addMultiple(edge, -rows[row].dot(edge), removed);
      }
      edges.add(removed);
    }
  }

  /**
   * Moves to the row that stops the direction last aimed at, and tells whether that is held now.
   */
  public boolean advanceTo(Slacks.Block block, Slacks slacks) {
    if (block.row() < 0) {
      return false;
    }
    slacks.advance(block.step());
    hold(block.row());
    return isMember.get(block.row());
  }

  /** Crosses a level face until the rows fix the point, but for lines that no row bounds. */
  public void crossToVertex(Slacks slacks) {
    while (face.dimension() > 0) {
      checkpoint.run();
      if (!advanceTo(slacks.aimEitherWay(face.vector(0), isMember), slacks)) {
        double[] first = new double[face.dimension()];
        first[0] = 1;
        face.remove(first);
      }
    }
  }

  /** Releases the row at a place; later places move down by one. */
  public void release(int place) {
    isMember.clear(members.remove(place));
    double[] freed = edges.remove(place);
    Dense.normalize(freed);
    for (double[] edge : edges) {
      Dense.addMultiple(edge, -Dense.dot(edge, freed), freed);
    }
    Dense.addMultiple(descent, -Dense.dot(cost, freed), freed);
    freshLength = Math.max(freshLength, Math.sqrt(Dense.dot(descent, descent)));
    face.add(freed);
    releases++;
  }

  /** Rebuilds the face once releases have let rounding errors grow. The places stay. */
  public void refactorIfDue() {
    if (releases > RELEASES_BETWEEN_REBUILDS) {
      List<Integer> kept = List.copyOf(members);
      clear();
      for (int row : kept) {
        checkpoint.run();
        hold(row);
      }
    }
  }

  /** Returns the live edge at a place. */
  double[] edge(int place) {
    return edges.get(place);
  }

  /** Returns each place's multiplier: what the cost gains along its edge. */
  double[] multipliers() {
    return edges.stream().mapToDouble(edge -> Dense.dot(cost, edge)).toArray();
  }
}
