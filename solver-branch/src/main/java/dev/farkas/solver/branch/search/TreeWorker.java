package dev.farkas.solver.branch.search;

import dev.farkas.api.SolveContext;
import dev.farkas.api.StoppedException;
import dev.farkas.api.internal.threads.SideTask;
import dev.farkas.solver.branch.branching.Pseudocosts;
import dev.farkas.solver.branch.domain.Bound;
import dev.farkas.solver.branch.domain.Domain;
import dev.farkas.solver.branch.domain.Reason;
import dev.farkas.solver.branch.domain.row.ColumnBounds;
import dev.farkas.solver.branch.domain.row.Conditional;
import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.method.Method;
import dev.farkas.solver.branch.method.WorkMeter;
import dev.farkas.solver.branch.presolve.model.Model;
import dev.farkas.solver.branch.proof.RootClosedException;
import dev.farkas.solver.branch.proof.StepBuffer;
import dev.farkas.solver.branch.proof.Steps;
import dev.farkas.solver.branch.search.effort.Effort;
import dev.farkas.solver.branch.search.tree.Node;
import dev.farkas.solver.branch.search.tree.OpenNodes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A second thread on the tree, for a long search whose heuristics leave a core free. In each round
 * it searches some open nodes on its own copy of the program, while the search does as much counted
 * work. They meet only between rounds, so the scheduler decides nothing.
 */
final class TreeWorker implements AutoCloseable {
  /** A round has about a twentieth of the work so far, up to this; or that of so many nodes. */
  private static final long LONG_ROUND = 40_000_000;

  private static final int NODES_PER_ROUND = 15;
  private static final double MOST_CHECKING = 0.4;
  private static final int MOST_SUBTREES = 256;
  private static final long POLL_MILLIS = 20;

  private final SearchRun owner;
  private final StepBuffer buffer = new StepBuffer();
  private final Search search;
  private final SearchRun run;
  private final NodeSolver solver;
  private final StatisticsDelta counts;

  /** The pseudocosts as the two last pooled them. */
  private final Pseudocosts pooled;

  private List<Subtree> subtrees = List.of();
  private @Nullable SideTask<Boolean> task;
  private volatile boolean isHalted;
  private int wanted = 2;

  /** The search's meter at which the round ends, and the nodes that it may have taken by then. */
  private long due;

  private long reserved;
  private long countedNodes;

  /** Whether it has met a relaxation that needs the pipeline's finisher, which it lacks. */
  private boolean hasStalled;

  /** Takes a run whose trail need not be empty. */
  TreeWorker(SearchRun owner) {
    this.owner = owner;
    Model model = owner.program.model;
    Domain domain = owner.program.domain;
    @Nullable End[] ends = new End[2 * model.size()];
    for (int slot = 0; slot < ends.length; slot++) {
      End end = domain.end(slot / 2, slot % 2 == 0);
      if (end != null) {
        end.proof().lemma();
      }
      ends[slot] = end;
    }
    List<LinearRow> cuts = owner.program.relaxation.cuts();
    cuts.forEach(LinearRow::prove);
    model.rows().forEach(LinearRow::prove);
    model.conditionals().open().forEach(Conditional::prove);
    model.objective().link().forEach(premise -> premise.proof().lemma());
    Steps steps = model.steps().waitingIn(buffer, model.size());
    SolveContext context =
        SolveContext.builder()
            .seed(owner.search.context.seed() + 2)
            .cancelWhen(() -> isHalted)
            .build();
    search =
        new Search(
            owner.search.incumbent.apart(steps),
            lemma -> {},
            owner.search.methods.apart(),
            new WorkMeter(context),
            context,
            Long.MAX_VALUE);
    search.effort.cuts = owner.effort.cuts;
    pooled = owner.pseudocosts.copy();
    Model copy =
        new Model(
            model.integer(),
            ColumnBounds.of(ends),
            model.rows(),
            cuts,
            model.conditionals(),
            model.objective().with(steps),
            model.postsolve());
    run = new SearchRun(search, copy, pooled.copy());
    run.pool.propagateShort();
    solver = new NodeSolver(run, owner.effort.branchingPivots);
    counts = new StatisticsDelta(search);
  }

  /** Tells whether the search has had its part of the round. */
  boolean isDue() {
    return owner.search.meter.now() >= due
        || owner.effort.nodes + reserved >= owner.effort.mostNodes;
  }

  /** Returns about the least value of its nodes. */
  double least() {
    double least = Double.POSITIVE_INFINITY;
    for (Subtree subtree : subtrees) {
      least = subtree.node.closed ? least : Math.min(least, subtree.node.value);
    }
    return least;
  }

  /**
   * Ends the round, and perhaps begins the next before it takes in the results.
   *
   * @throws RootClosedException if those close the root
   */
  void meet(OpenNodes open, boolean goesOn) {
    List<Subtree> done = subtrees;
    if (task != null) {
      while (!task.awaits(POLL_MILLIS)) {
        owner.search.context.checkpoint();
      }
      hasStalled = !task.result();
      task = null;
    }
    subtrees = List.of();
    takeCounts(done);
    owner.search.incumbent.takePoint(search.incumbent);
    Runnable splits = owner.search.incumbent.takeSplits(search.incumbent);
    List<Runnable> steps = buffer.take();
    due = owner.search.meter.now() + round() / 4;
    if (goesOn && !hasStalled) {
      begin(open);
    }
    steps.forEach(Runnable::run);
    splits.run();
    for (Subtree subtree : done) {
      subtree.mergeInto(owner.tree, open);
    }
  }

  private void takeCounts(List<Subtree> done) {
    long nodes = search.effort.nodes - countedNodes;
    countedNodes += nodes;
    owner.effort.nodes += nodes;
    owner.effort.sharedNodes += nodes;
    owner.search.methods.count(Method.SHARED_TREE, nodes);
    counts.take().forEach(owner.search.context::count);
    reserved = 0;
    if (!done.isEmpty()) {
      int searched = (int) done.stream().filter(Subtree::isSearched).count();
      wanted =
          Math.min(
              MOST_SUBTREES, searched == done.size() ? 2 * searched : (wanted + searched) / 2 + 1);
    }
  }

  private void begin(OpenNodes open) {
    Effort effort = owner.effort;
    long most = (effort.mostNodes - effort.nodes) / 2;
    List<Subtree> next = new ArrayList<>();
    for (Node node : most > 0 ? open.spare(wanted) : List.<Node>of()) {
      next.add(new Subtree(node, owner.tree, owner.program.prover));
    }
    if (next.isEmpty()) {
      return;
    }
    owner.pseudocosts.share(run.pseudocosts, pooled);
    search.incumbent.takePoint(owner.search.incumbent);
    takeGlobalBounds();
    long round = round();
    due = owner.search.meter.now() + round;
    reserved = most;
    subtrees = next;
    // The search also has the verifier's work, on the steps of both.
    double checking =
        Math.min(MOST_CHECKING, (double) buffer.work() / (search.meter.now() + round));
    long end = search.meter.now() + (long) (round * (1 + checking) / (1 - checking));
    long lastNode = search.effort.nodes + most;
    task =
        SideTask.start(
            () -> run(next, () -> search.meter.now() < end && search.effort.nodes < lastNode));
  }

  private long round() {
    return Math.max(
        Math.min(LONG_ROUND, owner.search.meter.now() / 20),
        NODES_PER_ROUND * search.meter.now() / (search.effort.nodes + 10));
  }

  /** It has no global bounds but the search's, so that the search can explain all that it finds. */
  private void takeGlobalBounds() {
    Domain theirs = owner.program.domain;
    Domain own = run.program.domain;
    run.tree.restart(new Node(null, null));
    for (int j = 0; j < own.size(); j++) {
      if (theirs.globalLower[j] > own.lower[j] || theirs.globalUpper[j] < own.upper[j]) {
        for (boolean isLower : new boolean[] {true, false}) {
          Bound bound = theirs.globalBound(j, isLower);
          if (bound != null) {
            own.apply(bound.because(new Reason.Given(owner.program.prover.now(bound))));
          }
        }
      }
    }
    run.program.prover.makeGlobal(null);
  }

  /** Tells whether it can go on. A subtree that it gives up comes back as it was. */
  private boolean run(List<Subtree> given, BooleanSupplier goesOn) {
    try {
      run.program.relaxation.perturb();
      for (int k = 0; k < given.size() && goesOn.getAsBoolean(); k++) {
        run.followCutoff();
        given.get(k).search(run, solver, goesOn);
      }
      return true;
    } catch (StoppedException stop) {
      return false;
    } finally {
      search.incumbent.proveSplits();
    }
  }

  /** Ends the thread, and takes its best point. Only a stop that cannot repeat does this. */
  void drain() {
    owner.search.haltHeuristics();
    close();
    owner.search.incumbent.takePoint(search.incumbent);
  }

  /** Ends the thread, and forgets its round. */
  @Override
  public void close() {
    isHalted = true;
    if (task != null) {
      task.close();
      task = null;
    }
    run.program.domain.release();
  }
}
