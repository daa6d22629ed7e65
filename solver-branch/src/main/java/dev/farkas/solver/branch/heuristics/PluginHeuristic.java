package dev.farkas.solver.branch.heuristics;

import dev.farkas.api.HeuristicView;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.PrimalHeuristic;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.method.SearchPlugins;
import dev.farkas.solver.branch.presolve.model.Restriction;
import dev.farkas.solver.branch.relaxation.Relaxation;
import dev.farkas.solver.branch.relaxation.UserColumns;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A plug-in as a heuristic of one thread, on programs that come from the user's. */
public final class PluginHeuristic implements Heuristic {
  private final PrimalHeuristic plugin;
  private final IntegerProgram program;
  private @Nullable Call call;
  private boolean isThrough;

  public PluginHeuristic(PrimalHeuristic plugin, IntegerProgram program) {
    this.plugin = plugin;
    this.program = program;
  }

  @Override
  public String triesCounter() {
    return SearchPlugins.counter(plugin, "tries");
  }

  @Override
  public String pointCounter() {
    return SearchPlugins.counter(plugin, "points");
  }

  @Override
  public boolean isReady(SearchView view) {
    return !isThrough;
  }

  @Override
  public boolean search(SearchView view) {
    Call same = call != null && call.view.equals(view) ? call : new Call(view, program);
    same.begin();
    isThrough = !SearchPlugins.call(plugin, () -> plugin.search(same));
    call = isThrough ? null : same;
    return view.meter.isSpent();
  }

  private static final class Call extends UserColumns implements HeuristicView {
    private final SearchView view;
    private int start;

    Call(SearchView view, IntegerProgram program) {
      super(view.program, program, true);
      this.view = view;
    }

    void begin() {
      start = view.domain.trailSize();
      show(view.relaxed);
    }

    private int integer(int column) {
      int j = inner(column);
      if (j < 0 || !view.domain.integer[j]) {
        throw refusal(column, "among the integers that presolve has left");
      }
      return j;
    }

    @Override
    public int[] fractional() {
      double[] point = view.relaxed;
      return outer(
          Arrays.stream(view.integers)
              .filter(
                  j ->
                      point.length > 0
                          && Math.abs(point[j] - Math.rint(point[j])) > Relaxation.INTEGRALITY)
              .toArray());
    }

    @Override
    public boolean hasPoint() {
      return view.hasPoint();
    }

    @Override
    public double best(int column) {
      int j = inner(column);
      if (!hasPoint()) {
        return Double.NaN;
      }
      Ratio[] users = node.completion.firstBest();
      return column < users.length ? users[column].approximate() : node.completion.best()[j];
    }

    @Override
    public double cost(int column) {
      return view.cost[integer(column)];
    }

    @Override
    public int locks(int column, boolean up) {
      return node.propagator.locks(integer(column), up);
    }

    @Override
    public boolean fix(int column, double value) {
      int j = integer(column);
      double allowed = view.allowed(j, value);
      return Math.abs(allowed) < Restriction.LARGEST_VALUE && view.fixIfPropagated(j, allowed);
    }

    @Override
    public void unfix() {
      view.domain.undoTo(start);
    }

    @Override
    public boolean offer(double[] guess) {
      int given = program().relaxation().columns().size();
      if (guess.length != given && guess.length != columns()) {
        throw new IllegalArgumentException(
            "the guess has " + guess.length + " values for " + given + " columns");
      }
      double[] reduced = guess.length == columns() ? null : node.model.postsolve().reduce(guess);
      double[] point = new double[view.cost.length];
      for (int j = 0; j < point.length; j++) {
        point[j] = view.allowed(j, reduced == null ? guess[outer(j)] : reduced[j]);
        if (view.domain.integer[j] && !(Math.abs(point[j]) < Restriction.LARGEST_VALUE)) {
          return false;
        }
      }
      return view.offerIfPropagated(point);
    }

    @Override
    public boolean fixAndRepair(int[] order, IntToDoubleFunction wanted) {
      Ratio before = node.cutoff.best();
      int[] columns = Arrays.stream(order).map(this::integer).toArray();
      new Fixing(view, columns, j -> wanted.applyAsDouble(outer(j))).offerOrRepair();
      return !Objects.equals(before, node.cutoff.best());
    }
  }
}
