package dev.farkas.solver.branch.heuristics;

import dev.farkas.solver.branch.method.Method;
import org.jspecify.annotations.Nullable;

/** A {@link WeightedWalk} that goes on from call to call, or from a better point of another's. */
public final class FeasibilityJump implements MethodHeuristic {
  /** A walk that has found nothing in so many calls begins again. */
  private static final int PATIENCE = 8;

  /** A pause loses nothing, so on a large program the others need not wait long for their turn. */
  private static final long LONGEST_CALL = 400_000_000;

  private @Nullable WeightedWalk walk;
  private double cutoff = Double.POSITIVE_INFINITY;
  private int fruitless;

  @Override
  public Method method() {
    return Method.FEASIBILITY_JUMP;
  }

  @Override
  public boolean isReady(SearchView view) {
    return true;
  }

  @Override
  public boolean search(SearchView view) {
    if (walk == null || !walk.isOn(view) || ++fruitless % PATIENCE == 0) {
      walk =
          new WeightedWalk(
              view,
              view.hasPoint()
                  ? view.centre()
                  : view.relaxed.length > 0 ? view.relaxed : view.nearMiss);
    } else if (view.program.cutoff.value() < cutoff) {
      walk.moveTo(view.centre());
    }
    WeightedWalk current = walk;
    fruitless = view.meter.within(LONGEST_CALL, () -> current.run(true)) ? 0 : fruitless;
    cutoff = view.program.cutoff.value();
    return false;
  }
}
