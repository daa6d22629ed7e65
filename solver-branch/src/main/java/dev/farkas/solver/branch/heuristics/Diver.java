package dev.farkas.solver.branch.heuristics;

import dev.farkas.basis.internal.tableau.Verdict;
import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.Conflict;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.Propagator;
import dev.farkas.solver.branch.domain.Terms;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import dev.farkas.solver.branch.relaxation.Relaxation;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** Rounds one column after another, and solves the relaxation again after each. */
public final class Diver implements Heuristic {
  /** What a branch is expected to add to the cost. */
  public interface Gains {
    double gain(int column, double value, boolean up);
  }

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

  private final NodeProgram program;
  private final Domain domain;
  private final Relaxation relaxation;
  private final Propagator propagator;
  private final Gains pseudocosts;
  private final Consumer<Conflict> learner;
  private final SplittableRandom random;
  private final double[] cost;
  private int dives;

  public Diver(
      NodeProgram program, Gains pseudocosts, Consumer<Conflict> learner, SplittableRandom random) {
    this.program = program;
    this.pseudocosts = pseudocosts;
    this.learner = learner;
    this.random = random;
    domain = program.domain;
    relaxation = program.relaxation;
    propagator = program.propagator;
    cost = new double[domain.size()];
    Terms objective = program.model.objective().terms();
    for (int k = 0; k < objective.size(); k++) {
      cost[objective.columns[k]] = objective.values[k];
    }
  }

  /** Dives by the next rule. */
  @Override
  public boolean search(long pivots) {
    Rule rule = Rule.values()[dives++ % RULES];
    long before = relaxation.pivots();
    int start = domain.trailSize();
    long steps = 0;
    int[] fractional = relaxation.fractional();
    relaxation.save();
    while (fractional.length > 0
        && relaxation.pivots() - before + steps++ < pivots
        && step(rule, fractional)) {
      fractional = relaxation.fractional();
    }
    if (fractional.length == 0) {
      program.completion.offer(relaxation.point);
    }
    domain.undoTo(start);
    relaxation.restore();
    return true;
  }

  /** Rounds the best column, or if that fails the other way. Tells whether the dive can go on. */
  private boolean step(Rule rule, int[] fractional) {
    program.context.checkpoint();
    int best = -1;
    boolean bestUp = false;
    double least = Double.POSITIVE_INFINITY;
    for (int j : fractional) {
      boolean up = goesUp(rule, j);
      // A column that can be rounded freely is left for last.
      boolean free = propagator.locks(j, true) == 0 || propagator.locks(j, false) == 0;
      double penalty = penalty(rule, j, up) * (domain.isBinary(j) ? 1 : 100) * (free ? 100 : 1);
      if (best < 0 || penalty < least) {
        best = j;
        bestUp = up;
        least = penalty;
      }
    }
    double floor = Math.floor(relaxation.point[best]);
    int start = domain.trailSize();
    for (boolean up : new boolean[] {bestUp, !bestUp}) {
      domain.undoTo(start);
      domain.apply(Bound.branch(best, floor, up));
      Conflict conflict = propagator.run();
      if (conflict == null) {
        Verdict.Kind kind = relaxation.solve(program.cutoff.value(), relaxation.mostPivots());
        if (kind == Verdict.Kind.OPTIMAL && program.cutoff.isPromising(relaxation.value())) {
          return true;
        }
        conflict = program.bounder.refute(kind, false);
      }
      if (conflict != null) {
        learner.accept(conflict);
      }
    }
    return false;
  }

  private boolean goesUp(Rule rule, int j) {
    double value = relaxation.point[j];
    double fraction = Relaxation.distance(value, false);
    double[] best = program.completion.best();
    int moreUpLocks = propagator.locks(j, true) - propagator.locks(j, false);
    return switch (rule) {
      case LOCKS -> moreUpLocks == 0 ? fraction > 0.5 : moreUpLocks < 0;
      case GUIDED -> best.length == 0 ? fraction > 0.2 : best[j] > value;
      case VECTOR_LENGTH -> cost[j] >= 0;
      case PSEUDOCOST ->
          fraction > 0.7
              || (fraction > 0.3
                  && pseudocosts.gain(j, value, true) <= pseudocosts.gain(j, value, false));
      case FRACTION -> fraction > 0.5;
    };
  }

  private double penalty(Rule rule, int j, boolean up) {
    double value = relaxation.point[j];
    double distance = Relaxation.distance(value, up) + 1e-3 * random.nextDouble();
    return switch (rule) {
      case LOCKS -> propagator.locks(j, up) + distance;
      case GUIDED, FRACTION -> distance;
      case VECTOR_LENGTH ->
          distance
              * (1 + Math.abs(cost[j]))
              / (1 + propagator.locks(j, true) + propagator.locks(j, false));
      case PSEUDOCOST ->
          distance
              * (1e-9 + pseudocosts.gain(j, value, up))
              / (1e-9 + pseudocosts.gain(j, value, !up));
    };
  }
}
