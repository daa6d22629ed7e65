package dev.farkas.solver.branch.heuristics;

import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.proof.Cutoff;

/**
 * Local search with no relaxation. A column of a broken row jumps to the value that lowers the
 * weighted violations most. Where none gains, a short chain of jumps may, and the weights rise.
 *
 * @see "Luteberget and Sartor, Mathematical Programming Computation 15, 2023"
 * @see "Davies, Didier and Perron, ViolationLS, CPAIOR 2024"
 */
final class WeightedWalk {
  private static final long STEP_WORK = 8;

  /** A jump is chosen from so many broken rows, and so many of the columns of each. */
  private static final int ROWS_SAMPLED = 3;

  private static final int COLUMNS_SAMPLED = 40;
  private static final int LONGEST_SCAN = 1000;
  private static final int LONGEST_CHAIN = 4;
  private static final int TENURE = 3;

  private final SearchView view;
  private final Violations state;
  private final IndexSet hurt;

  /** By column, the step from which it may move again. */
  private final long[] tabuUntil;

  private final int[] chainColumns = new int[LONGEST_CHAIN];
  private final double[] chainSteps = new double[LONGEST_CHAIN];
  private long steps;
  private int fewestBroken = Integer.MAX_VALUE;
  private int bestColumn;
  private double bestStep;
  private double bestGain;

  /** Begins near a guess, which may be empty. */
  WeightedWalk(SearchView view, double[] guess) {
    this.view = view;
    state = new Violations(view);
    hurt = new IndexSet(state.objectiveRow + 1);
    tabuUntil = new long[view.cost.length];
    moveTo(guess);
  }

  boolean isOn(SearchView other) {
    return view.equals(other);
  }

  void moveTo(double[] guess) {
    state.moveTo(guess);
  }

  /** Walks to a better point, and if asked on to better ones. Tells whether it found any. */
  boolean run(boolean goesOn) {
    Cutoff cutoff = view.program.cutoff;
    boolean isFirst = !view.hasPoint();
    state.setCutoff(isFirst || !goesOn ? Double.POSITIVE_INFINITY : below(cutoff.value(), true));
    double[] found = {};
    while (!view.meter.isSpent()) {
      if (state.broken.size() > 0) {
        step();
      } else {
        found = state.point.clone();
        state.work += found.length / 8;
        if (isFirst || !goesOn || state.costly.size() == 0) {
          break;
        }
        state.setCutoff(below(state.objective(), false));
      }
      if (isFirst
          && state.brokenRows() < fewestBroken
          && (steps % 64 == 0 || state.brokenRows() < 20)) {
        fewestBroken = state.brokenRows();
        view.nearMiss = state.point.clone();
      }
      if (state.work > 10_000) {
        view.meter.checkpoint(STEP_WORK * state.work);
        state.work = 0;
      }
    }
    return found.length > 0 && view.program.completion.offer(found);
  }

  private double below(double value, boolean isCutoff) {
    if (view.program.model.objective().terms().integral) {
      return isCutoff ? value : value - 1;
    }
    return value - 1e-5 * (1 + Math.abs(value));
  }

  private void step() {
    steps++;
    state.work += 20;
    sample(state.broken);
    if (bestColumn >= 0 && bestGain > 1e-9) {
      move(bestColumn, bestStep);
    } else if (bestColumn < 0 || !chain()) {
      state.raiseWeights();
    }
  }

  private void move(int column, double step) {
    state.move(column, step, hurt);
    tabuUntil[column] = steps + 2 + view.random.nextInt(TENURE);
  }

  /** Takes a jump that loses, and mends what it breaks. Undoes all unless that gains in the end. */
  private boolean chain() {
    hurt.clear();
    double total = 0;
    int length = 0;
    while (bestColumn >= 0 && length < LONGEST_CHAIN) {
      total += bestGain;
      chainColumns[length] = bestColumn;
      chainSteps[length++] = bestStep;
      move(bestColumn, bestStep);
      if (total > 1e-9) {
        return true;
      }
      bestColumn = -1;
      if (length < LONGEST_CHAIN) {
        sample(hurt);
      }
    }
    while (length-- > 0) {
      state.move(chainColumns[length], -chainSteps[length], hurt);
      tabuUntil[chainColumns[length]] = length == 0 ? steps + 2 : 0;
    }
    return false;
  }

  /** Finds the best jump that mends one of a few of some broken rows. */
  private void sample(IndexSet rows) {
    bestColumn = -1;
    bestGain = Double.NEGATIVE_INFINITY;
    int first = rows.size() <= ROWS_SAMPLED ? 0 : view.random.nextInt(rows.size());
    for (int k = 0; k < Math.min(ROWS_SAMPLED, rows.size()); k++) {
      int row = rows.get((first + k) % rows.size());
      if (row != state.objectiveRow) {
        sampleRow(row);
      }
    }
    if (rows.contains(state.objectiveRow)) {
      int count = state.costly.size();
      for (int k = 0; k < Math.min(COLUMNS_SAMPLED, count); k++) {
        int j = state.costly.get(count <= COLUMNS_SAMPLED ? k : view.random.nextInt(count));
        consider(j, view.cost[j] > 0 ? -1 : 1);
      }
    }
  }

  private void sampleRow(int row) {
    Terms terms = state.terms(row);
    int size = terms.size();
    boolean isTooHigh = state.isTooHigh(row);
    int place = size == 0 ? 0 : view.random.nextInt(size);
    int scanned = 0;
    for (int tried = 0;
        tried < COLUMNS_SAMPLED && scanned < Math.min(size, LONGEST_SCAN);
        scanned++) {
      place = place + 1 == size ? 0 : place + 1;
      tried +=
          consider(terms.columns[place], isTooHigh == terms.values[place] > 0 ? -1 : 1) ? 1 : 0;
    }
    state.work += scanned;
  }

  /** Tells whether a column can move in a direction. */
  private boolean consider(int column, int direction) {
    double bound = (direction > 0 ? view.domain.upper : view.domain.lower)[column];
    if (direction * (bound - state.point[column]) <= 0 || tabuUntil[column] > steps) {
      return false;
    }
    double step = state.jump(column, direction);
    double gain = step == 0 ? Double.NEGATIVE_INFINITY : state.gain(column, step);
    if (gain > bestGain
        || (gain == bestGain && step != 0 && tabuUntil[column] < tabuUntil[bestColumn])) {
      bestColumn = column;
      bestStep = step;
      bestGain = gain;
    }
    return true;
  }
}
