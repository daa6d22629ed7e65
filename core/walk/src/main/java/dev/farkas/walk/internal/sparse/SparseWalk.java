package dev.farkas.walk.internal.sparse;

import dev.farkas.basis.internal.refine.BasisSearch;
import dev.farkas.basis.internal.refine.ScaledProgram;
import dev.farkas.basis.internal.tableau.DevexWeights;
import dev.farkas.basis.internal.tableau.SearchStatus;
import dev.farkas.basis.internal.tableau.StallDetector;
import dev.farkas.basis.internal.tableau.Tableau;
import dev.farkas.walk.internal.exact.Moves;
import dev.farkas.walk.internal.steer.Walker;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A variant of slide and jump in doubles, on the sparse basis of a simplex. At a vertex, devex
 * pricing frees a few variables, and so picks a small face. Only within that face does it walk as
 * the papers do, with the jump rule picking the jumps. It then exchanges basic variables to reach
 * the basis of the new vertex. The reduced costs declare the optimum, not the oracle. While some
 * basic variables are out of bounds, the cost is the sum of their violations.
 *
 * <p>Cost of a face: one pass over the nonzeros, and three solves for each of its dimensions.
 *
 * @see "Chan-Hon-Tong, hal-00722920v19, section 4.2.3"
 */
public final class SparseWalk implements BasisSearch {
  /** The most rows that one face frees. */
  private static final int WIDEST_FACE = 12;

  private static final double LEAST_GAIN = 1e-7;
  private static final double LEAST_REFINED_GAIN = 1e-9;

  private final ScaledProgram program;
  private final Tableau tableau;
  private final Walker walker;
  private final LoosenedBounds bounds;
  private final DevexWeights weights;
  private final EdgeFace face;
  private final BasisChange change;
  private final SparseReporter reporter;
  private int width;

  public SparseWalk(ScaledProgram program, Walker walker) {
    this.program = program;
    this.walker = walker;
    tableau = program.tableau;
    bounds = new LoosenedBounds(program);
    weights = new DevexWeights(tableau);
    face = new EdgeFace(tableau);
    change = new BasisChange(tableau, weights, walker.context());
    reporter = new SparseReporter(program, walker.context());
  }

  @Override
  public SearchStatus solve(boolean warm) {
    return walk(LEAST_GAIN);
  }

  @Override
  public SearchStatus refine() {
    return walk(LEAST_REFINED_GAIN);
  }

  private SearchStatus walk(double leastGain) {
    walker.context().count(Moves.STEERING_ROUNDS, 1);
    width = WIDEST_FACE;
    bounds.reset();
    weights.reset();
    change.begin();
    reporter.begin();
    tableau.refactor();
    try {
      return descend(leastGain);
    } finally {
      tableau.setBounds(program.lower, program.upper);
      program.restoreCosts();
      tableau.computeValues();
    }
  }

  private SearchStatus descend(double leastGain) {
    double tolerance = leastGain;
    StallDetector searching = new StallDetector(tableau.rows);
    StallDetector improving = new StallDetector(tableau.rows);
    while (program.budget.step()) {
      walker.context().checkpoint();
      if (tableau.factor.isStale() || !tableau.factor.hasRoomFor(width)) {
        tableau.refactor();
      }
      bounds.restoreEqualities();
      tableau.computeValues();
      double violation = bounds.settle();
      tableau.computeReducedCosts();
      boolean feasible = violation == 0;
      boolean lost =
          feasible
              ? improving.isLost(-tableau.objective(), tableau.gains(tolerance), width)
              : searching.isLost(-violation, tableau.violations(0), width);
      if (lost) {
        if (tolerance > StallDetector.LOOSEST_TOLERANCE) {
          break;
        }
        tolerance *= 10;
        tableau.factor.tighten();
        bounds.loosenFurther();
      }
      reporter.atVertex(violation);
      SearchStatus verdict = leaveVertex(feasible, tolerance);
      if (verdict != null) {
        // Only fresh factors are trusted with a verdict.
        if (tableau.factor.updates() == 0) {
          return verdict;
        }
        tableau.refactor();
      }
    }
    return SearchStatus.STALLED;
  }

  /** Walks through one face, unless the vertex gives a verdict. */
  private @Nullable SearchStatus leaveVertex(boolean feasible, double tolerance) {
    int[] freed = mostPromising(tolerance);
    if (freed.length == 0) {
      return feasible
          ? SearchStatus.OPTIMAL
          : new SearchStatus(SearchStatus.Kind.INFEASIBLE, bounds.violators());
    }
    face.span(freed);
    if (face.walk(walker, (kind, held) -> reporter.moved(kind, face, held))) {
      change.apply(face);
    } else if (freed.length > 1) {
      // A certificate needs an edge, and a narrower face is nearer to being one.
      width = freed.length / 2;
      reporter.begin();
    } else if (feasible) {
      return new SearchStatus(
          SearchStatus.Kind.UNBOUNDED, freed[0], tableau.reducedCost[freed[0]] < 0 ? 1 : -1);
    } else {
      return SearchStatus.STALLED;
    }
    return null;
  }

  /** Returns the nonbasic variables whose edges seem to fall most steeply. */
  private int[] mostPromising(double tolerance) {
    int[] best = new int[width];
    double[] merits = new double[width];
    int count = 0;
    for (int j = 0; j < tableau.variables; j++) {
      double gain = tableau.gain(j);
      if (gain > tolerance) {
        double merit = weights.merit(j, gain);
        if (count < width || merit > merits[count - 1]) {
          int place = count < width ? count++ : count - 1;
          for (; place > 0 && merits[place - 1] < merit; place--) {
            merits[place] = merits[place - 1];
            best[place] = best[place - 1];
          }
          merits[place] = merit;
          best[place] = j;
        }
      }
    }
    return Arrays.copyOf(best, count);
  }
}
