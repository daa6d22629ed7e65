package dev.farkas.walk.internal.sparse;

import dev.farkas.basis.internal.refine.ScaledProgram;
import dev.farkas.basis.internal.tableau.Tableau;
import dev.farkas.walk.internal.steer.Slacks;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The working bounds and costs of a sparse walk. The bounds of a variable are loosened at random
 * when it is first basic, so that vertices are simple. Equalities stay as they are: loosened, those
 * that depend on each other could contradict each other. Without loosening, Netlib's cycle and
 * modszk1 take over 1.5 times the slides.
 */
final class LoosenedBounds {
  /** A violation of up to this many times the loosening is put down to rounding. */
  private static final double EXCUSED = 1;

  private final ScaledProgram program;
  private final Tableau tableau;
  private final boolean[] loosened;
  private double loosening = Slacks.LOOSENING;

  LoosenedBounds(ScaledProgram program) {
    this.program = program;
    tableau = program.tableau;
    loosened = new boolean[tableau.variables];
  }

  void reset() {
    loosening = Slacks.LOOSENING;
    Arrays.fill(loosened, false);
  }

  /** Loosens again and by more, as rounding errors have outgrown the last amount. */
  void loosenFurther() {
    loosening *= 10;
    Arrays.fill(loosened, false);
  }

  /**
   * Makes room around the basic values, and returns the sum of the violations that remain. The
   * working cost becomes that sum, or the true cost if it is 0.
   */
  double settle() {

    double violation = 0;
    for (int i = 0; i < tableau.rows; i++) {
      int j = tableau.basic[i];
      if (!loosened[j] && program.lower[j] < program.upper[j]) {
        loosened[j] = true;
        tableau.widen(i, loosening * program.budget.jitter());
        tableau.widen(i, -loosening * program.budget.jitter());
      }
      double excess = tableau.excess(i);
      if (Math.abs(excess) > EXCUSED * loosening) {
        violation += Math.abs(excess);
      } else if (excess != 0) {
        tableau.widen(i, excess + Math.copySign(loosening / 10 * program.budget.jitter(), excess));
      }
    }
    if (violation == 0) {
      program.restoreCosts();
    } else {
      Arrays.fill(tableau.cost, 0);
      for (int i = 0; i < tableau.rows; i++) {
        tableau.cost[tableau.basic[i]] = Math.signum(tableau.excess(i));
      }
    }
    return violation;
  }

  /** Takes back what rounding has added to the equalities that are no longer basic. */
  void restoreEqualities() {
    for (int j = 0; j < tableau.variables; j++) {
      if (program.lower[j] == program.upper[j] && tableau.move[j] != 0) {
        tableau.lower[j] = program.lower[j];
        tableau.upper[j] = program.upper[j];
        tableau.setStatus(j, tableau.status[j]);
      }
    }
  }

  /** Returns the way that each basic variable out of bounds must go. */
  Map<Integer, Integer> violators() {
    Map<Integer, Integer> signs = new HashMap<>();
    for (int i = 0; i < tableau.rows; i++) {
      if (tableau.excess(i) != 0) {
        signs.put(tableau.basic[i], tableau.excess(i) > 0 ? -1 : 1);
      }
    }
    return signs;
  }
}
