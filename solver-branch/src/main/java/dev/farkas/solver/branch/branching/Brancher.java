package dev.farkas.solver.branch.branching;

import dev.farkas.api.BranchingRule;
import dev.farkas.api.BranchingView;
import dev.farkas.api.PluginException;
import dev.farkas.basis.internal.tableau.SearchStatus;
import dev.farkas.solver.branch.domain.AssertingClause;
import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.Conflict;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.method.SearchPlugins;
import dev.farkas.solver.branch.plugins.ReliabilityBranching;
import dev.farkas.solver.branch.relaxation.DualBounder;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import dev.farkas.solver.branch.relaxation.Relaxation;
import dev.farkas.solver.branch.relaxation.UserColumns;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Shows a node to the branching rule, and runs its trials. A branch that fails is proven away. */
public final class Brancher extends UserColumns implements BranchingView {
  /** Says that a bound was tightened instead, so that the node must be solved again. */
  public static final int TIGHTENED = -1;

  private static final BranchingRule OWN_RULE = new ReliabilityBranching();

  private final BranchingRule rule;
  private final Domain domain;
  private final Relaxation relaxation;
  private final Pseudocosts pseudocosts;
  private final Function<Conflict, @Nullable AssertingClause> learner;

  /** By column, its place among the candidates of the last node that had it as one. */
  private final int[] places;

  private int[] candidates = {};
  private double[] values = {};
  private double objective;
  private long pivots;
  private long nodes;
  private boolean hasTried;
  private boolean isTightened;

  /** Takes whether this is the search of the user's program, on the solving thread. */
  public Brancher(
      NodeProgram node,
      SearchPlugins plugins,
      boolean isMain,
      Pseudocosts pseudocosts,
      Function<Conflict, @Nullable AssertingClause> learner) {
    super(node, plugins.program(), isMain);
    BranchingRule wanted = plugins.branchingRule();
    rule = isMain || SearchPlugins.call(wanted, wanted::isGeneric) ? wanted : OWN_RULE;
    this.pseudocosts = pseudocosts;
    this.learner = learner;
    domain = node.domain;
    relaxation = node.relaxation;
    places = new int[domain.size()];
  }

  /**
   * Returns the place of one of a solution's columns, or {@link #TIGHTENED}.
   *
   * @param at the values of those columns
   * @param trialPivots the most for the trial of one branch, or 0 for none
   * @param solved the nodes that the search has solved
   */
  public int choose(DualBounder.Fractional solution, double[] at, long trialPivots, long solved) {
    candidates = solution.columns();
    values = at;
    objective = solution.value();
    pivots = trialPivots;
    nodes = solved;
    hasTried = false;
    isTightened = false;
    for (int k = 0; k < candidates.length; k++) {
      places[candidates[k]] = k;
    }
    show(relaxation.point);
    int chosen = SearchPlugins.call(rule, () -> rule.choose(this));
    if (chosen == BranchingRule.PASS && !isTightened) {
      chosen = OWN_RULE.choose(this);
    }
    try {
      return isTightened ? TIGHTENED : placeOf(chosen);
    } catch (IllegalArgumentException | IndexOutOfBoundsException wrong) {
      throw new PluginException(
          rule, "chose a branch, but " + refusal(chosen, "fractional").getMessage(), null);
    }
  }

  private int placeOf(int column) {
    int j = inner(column);
    if (j < 0 || places[j] >= candidates.length || candidates[places[j]] != j) {
      throw refusal(column, "fractional");
    }
    return places[j];
  }

  @Override
  public int[] fractional() {
    return outer(candidates);
  }

  @Override
  public long nodes() {
    return nodes;
  }

  @Override
  public double expectedGain(int column, boolean up) {
    int k = placeOf(column);
    return pseudocosts.gain(candidates[k], values[k], up);
  }

  @Override
  public int observations(int column) {
    return pseudocosts.observations(candidates[placeOf(column)]);
  }

  @Override
  public double score(int column, double downGain, double upGain) {
    return pseudocosts.score(candidates[placeOf(column)], downGain, upGain);
  }

  @Override
  public boolean allowsTrials() {
    return pivots > 0 && !isTightened;
  }

  @Override
  public double trial(int column, boolean up) {
    int k = placeOf(column);
    if (!allowsTrials()) {
      return expectedGain(column, up);
    }
    if (!hasTried) {
      hasTried = true;
      show(relaxation.point.clone());
      relaxation.save();
    }
    return trial(candidates[k], values[k], up);
  }

  private double trial(int column, double value, boolean up) {
    int start = domain.trailSize();
    Bound branch = Bound.branch(column, Math.floor(value), up);
    domain.apply(branch);
    Conflict conflict = node.propagate();
    double gain = 0;
    if (conflict == null) {
      SearchStatus.Kind kind = relaxation.solve(node.cutoff.value(), pivots);
      double reached = relaxation.value();
      gain = Math.max(0, reached - objective) * node.costUnit;
      if (kind == SearchStatus.Kind.INFEASIBLE || !node.cutoff.isPromising(reached)) {
        conflict = node.bounder.refute(kind, false);
      } else if (kind == SearchStatus.Kind.OPTIMAL && relaxation.branchCandidates().length == 0) {
        node.completion.offer(relaxation.point);
      }
      if (kind != SearchStatus.Kind.INFEASIBLE) {
        pseudocosts.noteGain(column, up, Relaxation.distance(value, up), gain);
      }
      relaxation.restore();
    }
    pseudocosts.noteBranch(column, up, domain.trailSize() - start, conflict != null);
    if (conflict != null) {
      node.prover.flip(start, branch, conflict, learner.apply(conflict));
      isTightened = true;
      return Double.POSITIVE_INFINITY;
    }
    domain.undoTo(start);
    return gain >= 0 ? Math.min(gain, Double.MAX_VALUE) : 0;
  }
}
