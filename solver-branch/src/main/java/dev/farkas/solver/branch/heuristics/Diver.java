package dev.farkas.solver.branch.heuristics;

import dev.farkas.basis.internal.tableau.SearchStatus;
import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.Conflict;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.Propagator;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.relaxation.Basis;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import dev.farkas.solver.branch.relaxation.Relaxation;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Rounds one column after another, and solves the relaxation again after each. It learns from a
 * rounding that fails, and goes back to the last that has another way left.
 */
public final class Diver implements MethodHeuristic {
  /** While there is no point, a dive may go back past so many roundings. */
  private static final int MOST_BACKTRACKS = 20;

  /** The branch that a rounding did not take. */
  private record Alternative(Bound branch, int trailSize) {}

  /** How a dive picks the next column and its way. */
  private enum Rule {
    /** The way that can violate the fewest rows. */
    LOCKS,
    /** Toward the best point. */
    GUIDED,
    /** Up, in the column that serves the most rows for its cost. */
    VECTOR_LENGTH,
    /** The way that has cost least before. */
    PSEUDOCOST,
    /** To the nearest integer. */
    FRACTION
  }

  public static final int RULES = Rule.values().length;

  private int dives;

  @Override
  public Method method() {
    return Method.DIVING;
  }

  @Override
  public boolean isReady(SearchView view) {
    return view.hasBasis();
  }

  @Override
  public boolean search(SearchView view) {
    if (view.solveRelaxation()) {
      dive(view, Long.MAX_VALUE);
    }
    return view.meter.isSpent();
  }

  /**
   * Dives by the next rule, for about so many pivots, from a solved relaxation that it restores.
   */
  public void dive(SearchView view, long pivots) {
    Rule rule = Rule.values()[dives++ % RULES];
    Relaxation relaxation = view.program.relaxation;
    Domain domain = view.domain;
    long before = relaxation.pivots();
    int start = domain.trailSize();
    Deque<Alternative> alternatives = new ArrayDeque<>();
    int backtracks = view.hasPoint() ? 0 : MOST_BACKTRACKS;
    // A saved iterate would not outlast a new row.
    Basis basis = view.program.lazy.exist() ? relaxation.basis() : null;
    if (basis == null) {
      relaxation.save();
    }
    boolean holds = true;
    for (long steps = 0;
        relaxation.pivots() - before + steps < pivots && !view.meter.isSpent();
        steps++) {
      int[] fractional = holds ? relaxation.branchCandidates() : new int[0];
      if (fractional.length > 0) {
        Bound branch = choose(view, rule, fractional);
        alternatives.push(new Alternative(branch.opposite(), domain.trailSize()));
        holds = follow(view, branch);
        backtracks += holds ? 0 : 1;
      } else if (holds) {
        view.program.completion.offer(relaxation.point);
        break;
      } else if (backtracks-- > 0 && !alternatives.isEmpty()) {
        domain.undoTo(alternatives.peek().trailSize);
        holds = follow(view, alternatives.pop().branch);
      } else {
        break;
      }
    }
    domain.undoTo(start);
    if (basis == null) {
      relaxation.restore();
    } else {
      relaxation.load(basis);
    }
  }

  /** Takes a branch, and tells whether the dive can go on. */
  private static boolean follow(SearchView view, Bound branch) {
    NodeProgram program = view.program;
    Relaxation relaxation = program.relaxation;
    program.context.checkpoint();
    view.domain.apply(branch);
    Conflict conflict = program.propagate();
    while (conflict == null) {
      SearchStatus.Kind kind = relaxation.solve(program.cutoff.value(), relaxation.mostPivots());
      if (kind != SearchStatus.Kind.OPTIMAL || !program.cutoff.isPromising(relaxation.value())) {
        conflict = program.bounder.refute(kind, false);
        break;
      }
      if (view.meter.isSpent() || !program.lazy.tighten()) {
        return true;
      }
    }
    if (conflict != null) {
      view.services.learn(conflict);
    }
    return false;
  }

  private static Bound choose(SearchView view, Rule rule, int[] fractional) {
    Propagator propagator = view.program.propagator;
    int best = -1;
    boolean bestUp = false;
    double least = Double.POSITIVE_INFINITY;
    for (int j : fractional) {
      boolean up = goesUp(view, rule, j);
      // A column that can be rounded freely is left for last.
      boolean free = propagator.locks(j, true) == 0 || propagator.locks(j, false) == 0;
      double penalty =
          penalty(view, rule, j, up) * (view.domain.isBinary(j) ? 1 : 100) * (free ? 100 : 1);
      if (best < 0 || penalty < least) {
        best = j;
        bestUp = up;
        least = penalty;
      }
    }
    return Bound.branch(best, Math.floor(view.program.relaxation.branchValue(best)), bestUp);
  }

  private static boolean goesUp(SearchView view, Rule rule, int j) {
    Propagator propagator = view.program.propagator;
    double value = view.program.relaxation.branchValue(j);
    double fraction = Relaxation.distance(value, false);
    double[] best = view.program.completion.best();
    int moreUpLocks = propagator.locks(j, true) - propagator.locks(j, false);
    return switch (rule) {
      case LOCKS -> moreUpLocks == 0 ? fraction > 0.5 : moreUpLocks < 0;
      case GUIDED -> best.length == 0 ? fraction > 0.2 : best[j] > value;
      case VECTOR_LENGTH -> view.cost[j] >= 0;
      case PSEUDOCOST ->
          fraction > 0.7
              || (fraction > 0.3
                  && view.services.gain(j, value, true) <= view.services.gain(j, value, false));
      case FRACTION -> fraction > 0.5;
    };
  }

  private static double penalty(SearchView view, Rule rule, int j, boolean up) {
    Propagator propagator = view.program.propagator;
    double value = view.program.relaxation.branchValue(j);
    double distance = Relaxation.distance(value, up) + 1e-3 * view.random.nextDouble();
    return switch (rule) {
      case LOCKS -> propagator.locks(j, up) + distance;
      case GUIDED, FRACTION -> distance;
      case VECTOR_LENGTH ->
          distance
              * (1 + Math.abs(view.cost[j]))
              / (1 + propagator.locks(j, true) + propagator.locks(j, false));
      case PSEUDOCOST ->
          distance
              * (1e-9 + view.services.gain(j, value, up))
              / (1e-9 + view.services.gain(j, value, !up));
    };
  }
}
