package dev.farkas.solver.branch.search;

import dev.farkas.solver.branch.cuts.Separator;
import dev.farkas.solver.branch.deduce.LinearRow;
import dev.farkas.solver.branch.relax.Closed;
import dev.farkas.solver.branch.relax.Relaxation;
import java.util.ArrayList;
import java.util.List;

/** The work before the first branch: rounds of cuts, and the heuristics. */
final class Root {
  private static final int MOST_ROUNDS = 60;

  /**
   * The rounds end after so many in a row that each add less than a small share of all the gain.
   */
  private static final int MOST_IDLE = 4;

  private static final double LEAST_GAIN = 0.002;

  /** Cuts that close less of the gap than this only slow the nodes down. */
  private static final double WORTH_KEEPING = 0.05;

  private final Stage stage;
  private final SearchState state;
  private final Relaxation relaxation;
  private final Diver diver;
  private final Node node;
  private final int ownRows;

  Root(Stage stage, Diver diver, Node node) {
    this.stage = stage;
    this.diver = diver;
    this.node = node;
    state = stage.state;
    relaxation = stage.relaxation;
    ownRows = stage.formulation.rows().size();
  }

  /**
   * Strengthens the root, as far as doubles can.
   *
   * @throws Closed if no better point is left
   */
  void run(boolean first) {
    stage.tightenGlobally();
    if (!solve()) {
      return;
    }
    double uncut = node.value;
    for (int k = 0; k < Diver.RULES && state.incumbent.cutoff() == null; k++) {
      if (!dive()) {
        return;
      }
    }
    if (!cut()) {
      return;
    }
    for (int k = 0; k < (first && !state.isNeighbourhood() ? Diver.RULES : 1); k++) {
      if (!dive()) {
        return;
      }
    }
    for (int k = first ? 0 : 1; k < 2 && !state.isNeighbourhood() && !stage.hasShrunk(0.5); k++) {
      Neighbourhood.search(stage, k > 0);
      if (!solve()) {
        return;
      }
    }
    double gap = stage.bounder.cutoffValue() - uncut;
    boolean useless =
        node.value - uncut <= (Double.isFinite(gap) ? WORTH_KEEPING * gap : 1e-6 * Math.abs(uncut));
    if (useless && first && relaxation.rows().size() > ownRows) {
      relaxation.setRows(stage.formulation.rows());
    } else {
      relaxation.setRows(withoutSlackCuts());
    }
  }

  private boolean dive() {
    long allowed = 1000 + state.nodePivots();
    // Without a point, one dive to the end is worth more than several that are cut short.
    diver.dive(
        state.incumbent.cutoff() == null
            ? Math.max(allowed, 10 * allowed - state.divingPivots)
            : allowed);
    return solve();
  }

  /** Solves and tightens. Tells whether doubles have a fractional solution, and the gap is open. */
  private boolean solve() {
    state.context.checkpoint();
    Bounder.Result result = stage.bounder.solve();
    if (result instanceof Bounder.Pruned pruned) {
      throw new Closed(pruned.fact());
    }
    if (!(result instanceof Bounder.Fractional solution)) {
      return false;
    }
    node.value = solution.value();
    node.learn(stage.bounder.prove(solution.duals(), solution.bound()));
    diver.round(solution.columns());
    stage.setRootDuals(solution.duals());
    stage.tightenGlobally();
    if (stage.report(node.value)) {
      return false;
    }
    for (int j : relaxation.columns) {
      double slack = 1e-6 * relaxation.unit[j];
      if (relaxation.point[j] < state.domain.lower[j] - slack
          || relaxation.point[j] > state.domain.upper[j] + slack) {
        return stage.bounder.solve() instanceof Bounder.Fractional;
      }
    }
    return true;
  }

  private boolean cut() {
    relaxation.perturb();
    double start = node.value;
    int idle = 0;
    for (int round = 0;
        round < (state.isNeighbourhood() ? 5 : MOST_ROUNDS) && idle < MOST_IDLE;
        round++) {
      List<LinearRow> cuts =
          new Separator(state.domain, state.safe, relaxation, ownRows, state.context).cuts();
      if (cuts.isEmpty()) {
        break;
      }
      List<LinearRow> rows =
          round % 2 == 0 ? withoutSlackCuts() : new ArrayList<>(relaxation.rows());
      rows.addAll(cuts);
      relaxation.setRows(rows);
      double before = node.value;
      if (!solve()) {
        return false;
      }
      idle =
          node.value - before > LEAST_GAIN * (node.value - start) + 1e-9 * Math.abs(start)
              ? 0
              : idle + 1;
    }
    return true;
  }

  private List<LinearRow> withoutSlackCuts() {
    List<LinearRow> kept = new ArrayList<>();
    for (int i = 0; i < relaxation.rows().size(); i++) {
      if (i < ownRows || !relaxation.isSlack(i)) {
        kept.add(relaxation.rows().get(i));
      }
    }
    return kept;
  }
}
