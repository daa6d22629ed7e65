package dev.farkas.solver.walkvertices.internal;

import dev.farkas.api.OracleContext;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.walkvertices.internal.Exits.Exit;
import dev.farkas.solver.walkvertices.internal.History.Visit;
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
  record Step(BitSet call, Heights from, Heights to, boolean perfect) {}

  /** Cancelling weights are sought whenever a point has become this many bits shorter. */
  private static final int BITS_BETWEEN_TRIES = 3;

  private final Cone cone;
  private final OracleContext context;
  private final Consumer<Step> observer;
  private final History history;
  private final Exits exits = new Exits();
  private final Shortener shortener;

  VertexWalk(Cone cone, OracleContext context, Consumer<Step> observer) {
    this.cone = cone;
    this.context = context;
    this.observer = observer;
    this.history = new History(context::checkpoint);
    this.shortener = new Shortener(cone, context::checkpoint);
  }

  /** Returns a blend that is positive on all rows, or that cancels. */
  Blend run() {
    BitSet all = new BitSet();
    all.set(0, cone.size());
    return walk(all, null).blend();
  }

  /** Returns a point that is positive on the call's rows, or that cancels. */
  private Heights walk(BitSet call, @Nullable Visit caller) {
    context.count("walkvertices_calls", 1);
    Heights point = cone.heights(Blend.sumOf(call, cone.size()), call);
    int nextTry = BITS_BETWEEN_TRIES - cone.entryBits();
    while (!point.isPositive() && !point.cancels()) {
      if (point.cancelledBits() >= nextTry) {
        nextTry = point.cancelledBits() + BITS_BETWEEN_TRIES;
        Optional<Blend> cancelling = cone.cancellingNear(point.blend());
        if (cancelling.isPresent()) {
          return cone.heights(cancelling.get(), call);
        }
      }
      Exit exit = leave(point.lowest(), new Visit(caller, point.blend()), call);
      Heights rates = cone.heights(exit.blend(), call);
      point = rates.isPositive() || rates.cancels() ? rates : advance(point, rates, exit, call);
    }
    return point;
  }

  /**
   * Returns the best known exit from a vertex or finds one; if there is none, its blend cancels.
   */
  private Exit leave(BitSet vertex, Visit visit, BitSet call) {
    Optional<Visit> earlier = history.record(vertex, visit);
    if (earlier.isPresent() && exits.find(vertex, true, call).isEmpty()) {
      Blend progress = history.progress(earlier.get(), visit);
      exits.add(vertex, new Exit(shortener.exit(progress, vertex, true), true));
    }
    return exits
        .find(vertex, true, call)
        .or(() -> exits.find(vertex, false, call))
        .orElseGet(() -> explore(vertex, visit));
  }

  private Exit explore(BitSet vertex, Visit visit) {
    Heights end = walk(vertex, visit);
    history.closeCallOf(visit);
    if (end.cancels()) {
      return new Exit(end.blend(), false);
    }
    boolean perfect = end.lowest().equals(vertex);
    return exits.add(vertex, new Exit(shortener.exit(end.blend(), vertex, perfect), perfect));
  }

  private Heights advance(Heights point, Heights rates, Exit exit, BitSet call) {
    context.count("walkvertices_steps", 1);
    // The full line search could pass the first new row, and then the vertex would not grow.
    Ratio step = point.step(rates, exit.perfect(), context::checkpoint);
    Blend moved = point.blend().plus(step, exit.blend(), context::checkpoint);
    Heights next = cone.heights(moved, call);
    if (!next.isPositive() && !next.cancels()) {
      next = shortener.point(next, point, call);
    }
    observer.accept(new Step(call, point, next, exit.perfect()));
    return next;
  }
}
