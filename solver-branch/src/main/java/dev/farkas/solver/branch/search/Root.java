package dev.farkas.solver.branch.search;

import dev.farkas.solver.branch.domain.Multipliers;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.heuristics.Diver;
import dev.farkas.solver.branch.heuristics.Heuristic;
import dev.farkas.solver.branch.heuristics.MethodHeuristic;
import dev.farkas.solver.branch.heuristics.neighbourhood.Rens;
import dev.farkas.solver.branch.heuristics.neighbourhood.Rins;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.method.Methods;
import dev.farkas.solver.branch.method.WorkMeter;
import dev.farkas.solver.branch.proof.Incumbent;
import dev.farkas.solver.branch.proof.RootClosedException;
import dev.farkas.solver.branch.relaxation.Basis;
import dev.farkas.solver.branch.relaxation.DualBounder;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import dev.farkas.solver.branch.relaxation.Relaxation;
import dev.farkas.solver.branch.relaxation.RelaxedPoint;
import dev.farkas.solver.branch.search.effort.CutProgress;
import dev.farkas.solver.branch.search.effort.RootCutGain;
import dev.farkas.solver.branch.search.tree.Node;
import java.util.List;

/** The work before the first branch: rounds of cuts, and the heuristics. */
final class Root {
  private static final int MOST_ROUNDS = 60;
  private static final int MOST_QUICK_ROUNDS = 5;

  /** The rounds end after so many in a row without {@link CutProgress}. */
  private static final int MOST_IDLE = 4;

  /** A cut leaves the relaxation once it has been slack in so many rounds. */
  private static final int SLACK_ROUNDS = 2;

  /** Cuts that close less of the gap only mislead the branching. Many must close more. */
  private static final double WORTH_KEEPING = 0.1;

  private static final int DIVES = 2;
  private static final int MOST_NEIGHBOURHOODS = 3;

  /** A neighbourhood gets so much work, and more for each entry of the program. */
  private static final long NEIGHBOURHOOD_WORK = 50_000_000;

  private static final long WORK_PER_ENTRY = 2000;

  private final SearchRun run;
  private final Methods methods;
  private final NodeProgram program;
  private final Relaxation relaxation;
  private final Node node;
  private final boolean isQuick;
  private boolean isSolved;

  /** Whether the last duals leaned on a bound that some column lacks, and so proved nothing. */
  private boolean lacksBound;

  Root(SearchRun run) {
    this.run = run;
    methods = run.search.methods;
    program = run.program;
    relaxation = program.relaxation;
    node = run.tree.root();
    isQuick = !program.prover.steps.isOn();
  }

  /**
   * Strengthens the root, as far as doubles can.
   *
   * @throws RootClosedException if no better point is left
   */
  void run(boolean first) {
    run.noteRootBound(new Multipliers(0));
    run.tightenGlobally();
    if (!isQuick) {
      relaxation.findFirstBasis(run::share, this::noteDualsAtStop);
    }
    if (!solve()) {
      return;
    }
    run.share(true);
    double uncut = node.value;
    Basis plain = relaxation.basis();
    if (!runPlugins()) {
      return;
    }
    for (int k = 0; k < Diver.RULES && program.cutoff.best() == null; k++) {
      if (!dive()) {
        return;
      }
    }
    boolean cuts = run.effort.cuts.pays(run.search.incumbent);
    if (cuts && !cut()) {
      return;
    }
    run.share(true);
    for (int k = 0; k < (first && !isQuick ? DIVES : 1); k++) {
      if (!dive()) {
        return;
      }
    }
    if (!explore(first)) {
      return;
    }
    run.pool.collect(0);
    if (cuts
        && program.model.cuts().isEmpty()
        && !relaxation.cuts().isEmpty()
        && !keepsCuts(uncut)) {
      relaxation.load(plain);
      relaxation.dropSlack(0);
      run.pool.clear();
    }
    proveBound();
    relaxation.compact();
    run.pool.propagateShort();
    run.tightenGlobally();
  }

  private void noteDualsAtStop(Multipliers duals) {
    run.search.haltHeuristics();
    run.noteRootBound(duals.shortened(program.model.objective().terms().largest));
  }

  private boolean runPlugins() {
    int before = run.search.incumbent.improvements();
    for (Heuristic heuristic : run.search.rootHeuristics) {
      if (heuristic.isReady(run.heuristics.view)) {
        run.heuristics.view.follow(RelaxedPoint.of(relaxation, false));
        run.heuristics.run(heuristic, NEIGHBOURHOOD_WORK + WORK_PER_ENTRY * program.model.weight());
      }
    }
    return run.search.incumbent.improvements() == before || solve();
  }

  /** Searches neighbourhoods while that is cheap or pays, and until a restart is due. */
  private boolean explore(boolean first) {
    WorkMeter meter = program.meter;
    long allowance = NEIGHBOURHOOD_WORK + WORK_PER_ENTRY * program.model.weight();
    long end = meter.now() + allowance;
    MethodHeuristic rins = new Rins();
    for (int k = first ? 0 : 1; k < MOST_NEIGHBOURHOODS && !run.hasShrunk(0.4); k++) {
      MethodHeuristic heuristic = k == 0 ? new Rens() : rins;
      run.heuristics.view.follow(RelaxedPoint.of(relaxation, false));
      if ((k > 1 && meter.now() >= end)
          || !methods.has(heuristic.method())
          || !heuristic.isReady(run.heuristics.view)) {
        continue;
      }
      int before = run.search.incumbent.improvements();
      run.heuristics.run(heuristic, allowance);
      end += run.search.incumbent.improvements() > before ? allowance : 0;
      if (!solve()) {
        return false;
      }
    }
    return true;
  }

  /** Notes what the cuts have gained, and tells whether that is enough for their size. */
  private boolean keepsCuts(double uncut) {
    Incumbent best = run.search.incumbent;
    List<LinearRow> cuts = relaxation.cuts();
    double growth =
        nonzeros(cuts) / Math.max(1, nonzeros(program.model.rows()))
            + (double) cuts.size() / Math.max(1, relaxation.ownRows);
    double needed = Math.min(0.5, WORTH_KEEPING * (1 + growth));
    RootCutGain record =
        new RootCutGain(run.costAt(uncut), (node.value - uncut) * program.costUnit, needed);
    boolean keeps =
        best.value() == null ? node.value - uncut > 1e-6 * Math.abs(uncut) : record.pays(best);
    run.effort.cuts = keeps ? RootCutGain.KEPT : record;
    return keeps;
  }

  private static double nonzeros(List<LinearRow> rows) {
    return rows.stream().mapToInt(row -> row.terms.size()).sum();
  }

  private boolean dive() {
    if (!methods.has(Method.DIVING)) {
      return true;
    }
    long allowed = 1000 + run.effort.nodePivots();
    // Without a point, one dive to the end is worth more than several that are cut short.
    run.dive(
        program.cutoff.best() == null
            ? Math.max(allowed, 10 * allowed - run.effort.divingPivots)
            : allowed);
    return solve();
  }

  /** Solves and tightens. Tells whether doubles have a fractional solution, and the gap is open. */
  private boolean solve() {
    program.context.checkpoint();
    DualBounder.Result result = program.bounder.solve();
    if (result instanceof DualBounder.Fractional solution) {
      node.value = solution.value();
      Multipliers duals = program.bounder.duals();
      node.duals = duals;
      run.setRootDuals(duals);
      boolean isFirst = !isSolved;
      isSolved = true;
      lacksBound = !run.noteRootBound(duals);
      if (isFirst) {
        proveBound();
      }
      run.round();
      run.tightenGlobally();
      return !run.report(node.value) && (isWithinBounds() || isFractional());
    }
    note(result);
    return false;
  }

  private boolean isFractional() {
    return program.bounder.solve() instanceof DualBounder.Fractional;
  }

  /** Exact duals leave no error for a bound to absorb. */
  private void proveBound() {
    if (lacksBound && run.search.callback.wantsBounds()) {
      note(program.bounder.solveExactly());
      lacksBound = false;
    }
  }

  private void note(DualBounder.Result result) {
    if (result instanceof DualBounder.Pruned pruned) {
      throw new RootClosedException(program.prover.refute(pruned.conflict(), List.of()));
    }
    if (result instanceof DualBounder.ExactlyFractional exact && exact.least() != null) {
      run.noteRootBound(exact.least());
    }
  }

  private boolean isWithinBounds() {
    for (int j = 0; j < relaxation.point.length; j++) {
      double slack = 1e-6 * relaxation.unit[j];
      if (relaxation.point[j] < program.domain.lower[j] - slack
          || relaxation.point[j] > program.domain.upper[j] + slack) {
        return false;
      }
    }
    return true;
  }

  private boolean cut() {
    CutProgress progress = new CutProgress(program, node.value);
    int idle = 0;
    for (int round = 0;
        round < (isQuick ? MOST_QUICK_ROUNDS : MOST_ROUNDS)
            && idle < MOST_IDLE
            && methods.has(Method.CUTS);
        round++) {
      if (!isQuick && run.separators().probe() && !solve()) {
        return false;
      }
      List<LinearRow> cuts = run.separators().separate();
      if (cuts.isEmpty()) {
        break;
      }
      relaxation.age();
      run.pool.collect(SLACK_ROUNDS);
      relaxation.add(cuts);
      methods.count(Method.CUTS, 1);
      if (!solve()) {
        return false;
      }
      run.share(false);
      idle = progress.isMade(node.value) ? 0 : idle + 1;
    }
    return true;
  }
}
