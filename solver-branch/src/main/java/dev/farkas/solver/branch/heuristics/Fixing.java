package dev.farkas.solver.branch.heuristics;

import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.presolve.model.Restriction;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntToDoubleFunction;

/**
 * Fixes the integer columns one by one, and propagates each. A value that fails is replaced by its
 * neighbour. If both fail it takes a few steps back, and then leaves the column to a repair.
 *
 * @see "Salvagnin, Roberti and Fischetti, Mathematical Programming Computation 17, 2025"
 */
final class Fixing {
  private static final int MOST_BACKTRACKS = 20;
  private static final int MOST_FAILURES = 100;

  /** A place in the order, whose column has another value left to try. */
  private record Choice(int place, int trailSize, double other) {}

  private final SearchView view;
  private final Domain domain;
  private final Deque<Choice> choices = new ArrayDeque<>();
  private int backtracks;
  private int failures;

  /** By column: whole in the integer ones, and within the bounds that were left. */
  final double[] guess;

  /** Takes the order of the columns, and the value that each would like. */
  Fixing(SearchView view, int[] order, IntToDoubleFunction wanted) {
    this.view = view;
    domain = view.domain;
    int start = domain.trailSize();
    for (int place = 0; place < order.length && failures < MOST_FAILURES; place++) {
      int j = order[place];
      if (!view.isFixed(j)) {
        place = decide(order, place, wanted.applyAsDouble(j));
      }
    }
    guess = new double[domain.size()];
    Arrays.setAll(guess, j -> view.allowed(j, wanted.applyAsDouble(j)));
    domain.undoTo(start);
  }

  /** Offers the guess if propagation found no fault in it. If it is no point, repairs it. */
  void offerOrRepair() {
    boolean isBetter = failures == 0 && view.program.completion.offer(guess);
    if (!isBetter && (failures > 0 || !view.hasPoint())) {
      new WeightedWalk(view, guess).run(false);
    }
  }

  boolean hasFailed() {
    return failures > 0;
  }

  /** Returns the place of the last column that is decided. */
  private int decide(int[] order, int place, double wanted) {
    int j = order[place];
    double value = view.allowed(j, wanted);
    boolean goesUp = value == domain.lower[j] || (value < domain.upper[j] && wanted > value);
    double other = goesUp ? value + 1 : value - 1;
    int start = domain.trailSize();
    if (view.meter.isSpent() || !(Math.abs(value) < Restriction.LARGEST_VALUE)) {
      failures = MOST_FAILURES;
    } else if (view.fixIfPropagated(j, value)) {
      choices.push(new Choice(place, start, other));
    } else if (!view.fixIfPropagated(j, other)) {
      return stepBack(order, place);
    }
    return place;
  }

  private int stepBack(int[] order, int place) {
    int reached = place;
    while (backtracks < MOST_BACKTRACKS && !choices.isEmpty()) {
      backtracks++;
      Choice last = choices.pop();
      domain.undoTo(last.trailSize);
      reached = last.place;
      if (view.fixIfPropagated(order[reached], last.other)) {
        return reached;
      }
    }
    choices.clear();
    failures += reached == place ? 1 : 0;
    return reached == place ? place : reached - 1;
  }
}
