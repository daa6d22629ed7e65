package dev.farkas.solver.walkvertices.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The visits to each vertex, shared by all recursive calls.
 *
 * <p>A call's point is an infinitely small move from its caller's, so a visit stands for one real
 * point x₀ + εx₁ + ε²x₂ + ..., and the vertex's rows are lowest at every level. Between two visits
 * the first level that differs has therefore raised all those rows equally, by adding weights.
 */
final class VertexVisits {
  /** One point of a call, and the caller's visit from which that call was made. */
  static final class Visit {
    private final @Nullable Visit caller;
    private final int depth;
    private @Nullable ConicCombination point;

    Visit(@Nullable Visit caller, ConicCombination point) {
      this.caller = caller;
      this.depth = caller == null ? 0 : caller.depth + 1;
      this.point = point;
    }

    private Visit up() {
      return Objects.requireNonNull(caller);
    }
  }

  private final Map<BitSet, Visit> latest = new HashMap<>();
  private final List<Visit> ofOpenCalls = new ArrayList<>();
  private final Runnable checkpoint;

  VertexVisits(Runnable checkpoint) {
    this.checkpoint = checkpoint;
  }

  /** Records a visit, and returns the last one to the same vertex. */
  Optional<Visit> record(BitSet vertex, Visit visit) {
    ofOpenCalls.add(visit);
    return Optional.ofNullable(latest.put(vertex, visit));
  }

  /** Frees the points of the call that a visit made: later visits differ from them further up. */
  void closeCallOf(Visit caller) {
    for (int k = ofOpenCalls.size() - 1; ofOpenCalls.get(k).depth > caller.depth; k--) {
      ofOpenCalls.remove(k).point = null;
    }
  }

  /** Returns a perfect exit from the vertex of two visits. */
  @SuppressWarnings("ReferenceEquality") // A visit is its identity.
  ConicCombination progress(Visit earlier, Visit later) {
    Visit from = earlier;
    Visit to = later;
    while (from.caller != to.caller) {
      if (from.depth >= to.depth) {
        from = from.up();
      } else {
        to = to.up();
      }
    }
    return Objects.requireNonNull(to.point).minus(Objects.requireNonNull(from.point), checkpoint);
  }
}
