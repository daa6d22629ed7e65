package dev.farkas.solver.slidejump.steer;

import dev.farkas.linalg.internal.cone.Dense;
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

  private final FloatRow[] rows;
  private final Face hull;
  private final Face face;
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
      FloatRow[] rows, Face hull, double[] cost, boolean keepsEdges, Runnable checkpoint) {
    this.rows = rows;
    this.hull = hull;
    this.face = new Face(0, cost.length);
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

  public Face face() {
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

  /** Rebuilds the face if enough releases have worn it. The places stay. */
  public void mend() {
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
