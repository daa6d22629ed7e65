package dev.farkas.solver.branch.branching;

import dev.farkas.basis.internal.tableau.SearchStatus;
import dev.farkas.solver.branch.domain.AssertingClause;
import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.Conflict;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.relaxation.DualBounder;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import dev.farkas.solver.branch.relaxation.Relaxation;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reliability branching: it goes by the pseudocosts, but first tries both branches of a column of
 * which too little is known. A branch that fails then is proven away.
 *
 * @see "Achterberg, Koch and Martin, Operations Research Letters 33(1), 2005"
 */
public final class ReliabilityBranching implements BranchingRule {
  /** A column is tried until it has so many observations, and one more for so many nodes. */
  private static final int RELIABLE = 4;

  private static final int NODES_PER_OBSERVATION = 500;

  /** The trials end after so many that beat no earlier one. */
  private static final int LOOKAHEAD = 8;

  /** A second trial is left out if even so many times the gain to expect would not win. */
  private static final double HOPE = 3;

  private final NodeProgram program;
  private final Domain domain;
  private final Relaxation relaxation;
  private final Pseudocosts pseudocosts;
  private final Function<Conflict, @Nullable AssertingClause> learner;

  public ReliabilityBranching(
      NodeProgram program,
      Pseudocosts pseudocosts,
      Function<Conflict, @Nullable AssertingClause> learner) {
    this.program = program;
    this.pseudocosts = pseudocosts;
    this.learner = learner;
    domain = program.domain;
    relaxation = program.relaxation;
  }

  @Override
  public int choose(DualBounder.Fractional solution, double[] values, long pivots, long nodes) {
    long reliable = RELIABLE + nodes / NODES_PER_OBSERVATION;
    int[] columns = solution.columns();
    double[] scores = new double[columns.length];
    for (int k = 0; k < scores.length; k++) {
      int j = columns[k];
      scores[k] =
          pseudocosts.score(
              j, pseudocosts.gain(j, values[k], false), pseudocosts.gain(j, values[k], true));
    }
    int best = -1;
    int fruitless = 0;
    boolean tried = false;
    boolean[] seen = new boolean[columns.length];
    for (int turn = 0; turn < columns.length && fruitless < LOOKAHEAD; turn++) {
      int k = bestUnseen(scores, seen);
      if (pivots > 0 && columns.length > 1 && pseudocosts.observations(columns[k]) < reliable) {
        if (!tried) {
          relaxation.save();
        }
        double down = trial(columns[k], values[k], false, solution.value(), pivots);
        if (down >= 0 && best >= 0 && cannotWin(columns[k], values[k], down, scores[best])) {
          fruitless++;
          continue;
        }
        double up = down < 0 ? down : trial(columns[k], values[k], true, solution.value(), pivots);
        if (up < 0) {
          return TIGHTENED;
        }
        scores[k] = pseudocosts.score(columns[k], down, up);
        tried = true;
      } else if (!tried) {
        return k;
      }
      fruitless++;
      if (best < 0 || scores[k] > scores[best]) {
        best = k;
        fruitless = 0;
      }
    }
    return best;
  }

  private boolean cannotWin(int column, double value, double downGain, double bestScore) {
    double upGain = HOPE * Math.max(pseudocosts.gain(column, value, true), downGain);
    return pseudocosts.observations(column) > 0
        && pseudocosts.score(column, downGain, upGain) < bestScore;
  }

  private static int bestUnseen(double[] scores, boolean[] seen) {
    int best = -1;
    for (int k = 0; k < scores.length; k++) {
      if (!seen[k] && (best < 0 || scores[k] > scores[best])) {
        best = k;
      }
    }
    seen[best] = true;
    return best;
  }

  /**
   * Returns what a few pivots gain in one branch; or -1 if it failed, and the other was applied.
   */
  private double trial(int column, double value, boolean up, double objective, long pivots) {
    int start = domain.trailSize();
    Bound branch = Bound.branch(column, Math.floor(value), up);
    domain.apply(branch);
    Conflict conflict = program.propagate();
    double gain = 0;
    if (conflict == null) {
      SearchStatus.Kind kind = relaxation.solve(program.cutoff.value(), pivots);
      double reached = relaxation.value();
      gain = Math.max(0, reached - objective) * program.costUnit;
      if (kind == SearchStatus.Kind.INFEASIBLE || !program.cutoff.isPromising(reached)) {
        conflict = program.bounder.refute(kind, false);
      } else if (kind == SearchStatus.Kind.OPTIMAL && relaxation.branchCandidates().length == 0) {
        program.completion.offer(relaxation.point);
      }
      if (kind != SearchStatus.Kind.INFEASIBLE) {
        pseudocosts.noteGain(column, up, Relaxation.distance(value, up), gain);
      }
      relaxation.restore();
    }
    pseudocosts.noteBranch(column, up, domain.trailSize() - start, conflict != null);
    if (conflict != null) {
      program.prover.flip(start, branch, conflict, learner.apply(conflict));
      return -1;
    }
    domain.undoTo(start);
    return gain >= 0 ? gain : 0;
  }
}
