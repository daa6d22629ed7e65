package dev.farkas.solver.walkvertices.internal;

import dev.farkas.api.OracleContext;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.walkvertices.internal.ExitCache.Exit;
import dev.farkas.solver.walkvertices.internal.VertexVisits.Visit;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The recursion of walking on vertices, in exact arithmetic. It ends because a call leaves each
 * vertex at most once by an ordinary exit, and a perfect exit enlarges the vertex.
 */
final class VertexWalk {
  /** One step of the call on some rows. */
  record Step(BitSet call, RowProducts from, RowProducts to, boolean perfect) {}

  /** Cancelling weights are sought whenever a point has become this many bits shorter. */
  private static final int BITS_BETWEEN_TRIES = 3;

  private final ScaledCone cone;
  private final OracleContext context;
  private final Consumer<Step> observer;
  private final VertexVisits visits;
  private final ExitCache exits = new ExitCache();
  private final WeightRounding rounding;

  VertexWalk(ScaledCone cone, OracleContext context, Consumer<Step> observer) {
    this.cone = cone;
    this.context = context;
    this.observer = observer;
    this.visits = new VertexVisits(context::checkpoint);
    this.rounding = new WeightRounding(cone, context::checkpoint);
  }

  /** Returns a combination that is positive on all rows, or that cancels. */
  ConicCombination run() {
    BitSet all = new BitSet();
    all.set(0, cone.size());
    return walk(all, null).combination();
  }

  /** Returns a point that is positive on the call's rows, or that cancels. */
  private RowProducts walk(BitSet call, @Nullable Visit caller) {
    context.count("walkvertices_calls", 1);
    RowProducts point = cone.products(ConicCombination.sumOf(call, cone.size()), call);
    int nextTry = BITS_BETWEEN_TRIES - cone.entryBits();
    while (!point.isPositive() && !point.cancels()) {
      if (point.cancelledBits() >= nextTry) {
        nextTry = point.cancelledBits() + BITS_BETWEEN_TRIES;
        Optional<ConicCombination> cancelling = cone.cancellingNear(point.combination());
        if (cancelling.isPresent()) {
          return cone.products(cancelling.get(), call);
        }
      }
      Exit exit = leave(point.lowest(), new Visit(caller, point.combination()), call);
      RowProducts rates = cone.products(exit.combination(), call);
      point = rates.isPositive() || rates.cancels() ? rates : advance(point, rates, exit, call);
    }
    return point;
  }

  /**
   * Returns the best known exit from a vertex or finds one; if there is none, its combination
   * cancels.
   */
  private Exit leave(BitSet vertex, Visit visit, BitSet call) {
    Optional<Visit> earlier = visits.record(vertex, visit);
    if (earlier.isPresent() && exits.find(vertex, true, call).isEmpty()) {
      ConicCombination progress = visits.progress(earlier.get(), visit);
      exits.add(vertex, new Exit(rounding.exit(progress, vertex, true), true));
    }
    return exits
        .find(vertex, true, call)
        .or(() -> exits.find(vertex, false, call))
        .orElseGet(() -> explore(vertex, visit));
  }

  private Exit explore(BitSet vertex, Visit visit) {
    RowProducts end = walk(vertex, visit);
    visits.closeCallOf(visit);
    if (end.cancels()) {
      return new Exit(end.combination(), false);
    }
    boolean perfect = end.lowest().equals(vertex);
    return exits.add(vertex, new Exit(rounding.exit(end.combination(), vertex, perfect), perfect));
  }

  private RowProducts advance(RowProducts point, RowProducts rates, Exit exit, BitSet call) {
    context.count("walkvertices_steps", 1);
    // The full line search could pass the first new row, and then the vertex would not grow.
    Ratio step = point.step(rates, exit.perfect(), context::checkpoint);
    ConicCombination moved =
        point.combination().plus(step, exit.combination(), context::checkpoint);
    RowProducts next = cone.products(moved, call);
    if (!next.isPositive() && !next.cancels()) {
      next = rounding.point(next, point, call);
    }
    observer.accept(new Step(call, point, next, exit.perfect()));
    return next;
  }
}
