package dev.farkas.solver.branch.domain;

import dev.farkas.solver.branch.domain.row.ColumnBounds;
import dev.farkas.solver.branch.domain.row.Deduction;
import dev.farkas.solver.branch.domain.row.End;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bounds of the columns at the current node, and the trail of changes that led there. */
public final class Domain implements ColumnBounds {
  /** Follows the trail. */
  interface Follower {
    /** Hears that the last entry is about to go. */
    void retract(Bound bound);

    /** Hears that the whole trail is about to become global. */
    void rebase();
  }

  public final boolean[] integer;

  /** At or beyond the exact bounds. */
  public final double[] lower;

  public final double[] upper;
  public final double[] globalLower;
  public final double[] globalUpper;

  /**
   * By column, whether a relaxation takes its bounds at the node. The others keep their global
   * ones, since the local ones follow from its rows.
   */
  public final boolean[] isRelaxedLocally;

  /** The columns whose bounds a relaxation has yet to take. */
  public final ColumnSet moved;

  /** By end of a column: the lower bound, or the negated upper one. */
  final double[] inward;

  private final @Nullable Bound[] current;
  private final @Nullable Bound[] global;
  private Bound[] trail = new Bound[64];
  private int size;
  private @Nullable Follower follower;

  /** The first bound on the trail that crossed the opposite one. */
  private @Nullable Conflict crossing;

  private int crossedAt;

  /** Takes bounds that do not cross, and are whole in the integer columns. */
  public Domain(boolean[] integer, ColumnBounds ends) {
    this.integer = integer;
    isRelaxedLocally = integer.clone();
    lower = new double[integer.length];
    upper = new double[integer.length];
    inward = new double[2 * integer.length];
    moved = new ColumnSet(integer.length);
    current = new Bound[2 * integer.length];
    for (int slot = 0; slot < current.length; slot++) {
      boolean isLower = slot % 2 == 0;
      End end = ends.end(slot / 2, isLower);
      set(
          slot / 2,
          isLower,
          end == null
              ? null
              : Bound.of(slot / 2, isLower, end.value(), new Reason.Given(end.proof())));
    }
    global = current.clone();
    globalLower = lower.clone();
    globalUpper = upper.clone();
  }

  void relaxLocally(int column) {
    isRelaxedLocally[column] = true;
  }

  void setFollower(Follower only) {
    follower = only;
  }

  /** Lets go of its propagator, since proofs that wait may keep the bounds for long. */
  public void release() {
    follower = null;
  }

  public int size() {
    return integer.length;
  }

  public @Nullable Bound bound(int column, boolean isLower) {
    return current[End.slot(column, isLower)];
  }

  public @Nullable Bound globalBound(int column, boolean isLower) {
    return global[End.slot(column, isLower)];
  }

  /** Returns a global bound. */
  @Override
  public @Nullable End end(int column, boolean isLower) {
    Bound bound = globalBound(column, isLower);
    return bound == null
        ? null
        : new End(bound.exactValue(), ((Reason.Given) bound.reason).proof());
  }

  /** Returns the bound that was in force before a place on the trail, unless it was global. */
  @Nullable Bound localBefore(int column, boolean isLower, int place) {
    Bound bound = bound(column, isLower);
    while (bound != null && bound.place >= place) {
      bound = bound.previous;
    }
    return bound == null || bound.place == Bound.GLOBAL ? null : bound;
  }

  /** Tells whether an end of a column is tighter at the node than globally. */
  public boolean isLocal(int column, boolean isLower) {
    return isLower ? lower[column] > globalLower[column] : upper[column] < globalUpper[column];
  }

  public boolean holdsGlobally(Bound bound) {
    Bound known = global[bound.slot()];
    return known != null && !bound.isBeyond(known);
  }

  public boolean isBinary(int column) {
    return integer[column] && upper[column] - lower[column] == 1;
  }

  /** Puts a bound on the trail, unless the one in force is as tight. */
  public void apply(Bound bound) {
    Bound old = current[bound.slot()];
    if (old != null && !bound.isBeyond(old)) {
      return;
    }
    Bound opposite = current[bound.slot() ^ 1];
    if (crossing == null && opposite != null && bound.isBeyond(opposite)) {
      crossing = new Conflict(Reason.CROSSING, new Bound[] {bound, opposite});
      crossedAt = size;
    }
    bound.level = (size == 0 ? 0 : trail[size - 1].level) + (bound.isImplied() ? 0 : 1);
    bound.previous = old;
    bound.place = size;
    if (size == trail.length) {
      trail = Arrays.copyOf(trail, 2 * size);
    }
    trail[size++] = bound;
    set(bound.column, bound.isLower, bound);
  }

  private void set(int column, boolean isLower, @Nullable Bound bound) {
    current[End.slot(column, isLower)] = bound;
    if (isLower) {
      lower[column] = bound == null ? Double.NEGATIVE_INFINITY : bound.value;
    } else {
      upper[column] = bound == null ? Double.POSITIVE_INFINITY : bound.value;
    }
    inward[End.slot(column, isLower)] = isLower ? lower[column] : -upper[column];
    if (isRelaxedLocally[column]) {
      moved.add(column);
    }
  }

  /** Returns the conflict between two bounds of a column, or null if none cross. */
  public @Nullable Conflict crossing() {
    return crossing;
  }

  public int trailSize() {
    return size;
  }

  public Bound change(int place) {
    return trail[place];
  }

  public List<Bound> changesSince(int place) {
    return Arrays.asList(Arrays.copyOfRange(trail, place, size));
  }

  public void undoTo(int place) {
    while (size > place) {
      Bound bound = trail[size - 1];
      if (follower != null) {
        follower.retract(bound);
      }
      size--;
      set(bound.column, bound.isLower, bound.previous);
      bound.previous = null;
    }
    crossing = crossedAt < size ? crossing : null;
  }

  /** Makes a bound of the trail global, as all before it are. */
  public void promote(Bound bound, Deduction proof) {
    Bound kept = bound.because(new Reason.Given(proof));
    global[bound.slot()] = kept;
    (bound.isLower ? globalLower : globalUpper)[bound.column] = bound.value;
    moved.add(bound.column);
  }

  /** Empties a trail whose bounds have all been promoted. */
  public void rebase() {
    if (follower != null) {
      follower.rebase();
    }
    for (int k = 0; k < size; k++) {
      current[trail[k].slot()] = global[trail[k].slot()];
      trail[k].previous = null;
    }
    size = 0;
  }
}
