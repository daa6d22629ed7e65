package dev.farkas.solver.branch.search;

import dev.farkas.api.StopReason;
import dev.farkas.api.StoppedException;
import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.solver.branch.branching.Pseudocosts;
import dev.farkas.solver.branch.conflict.Learner;
import dev.farkas.solver.branch.domain.Conflict;
import dev.farkas.solver.branch.heuristics.Heuristic;
import dev.farkas.solver.branch.heuristics.SearchView;
import dev.farkas.solver.branch.presolve.model.Model;
import dev.farkas.solver.branch.proof.Incumbent;
import dev.farkas.solver.branch.proof.Steps;
import dev.farkas.solver.branch.relaxation.NodeProgram;
import dev.farkas.solver.branch.relaxation.RelaxedPoint;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One program as the heuristics see it, and what the search does for them. */
final class HeuristicRunner implements SearchView.Services {
  final Search search;
  final NodeProgram program;
  final Learner learner;
  final SearchView view;
  private Pseudocosts pseudocosts;

  HeuristicRunner(Search search, Model model) {
    this(search, model, new Pseudocosts(model.size()));
  }

  HeuristicRunner(Search search, Model model, Pseudocosts pseudocosts) {
    this.search = search;
    this.pseudocosts = pseudocosts;
    program =
        new NodeProgram(
            model, search.incumbent, search.effort.budget, search.meter, search.context);
    learner = Learner.of(program, search.methods, pseudocosts::noteConflict);
    view = new SearchView(program, this, search.effort.random);
  }

  /** Takes what another thread knows. Now and then it goes back to the root's solution. */
  void follow(
      @Nullable RelaxedPoint atRoot, @Nullable RelaxedPoint latest, @Nullable Pseudocosts known) {
    if (atRoot != null) {
      view.follow(atRoot);
    }
    if (latest != null && search.effort.random.nextInt(4) > 0) {
      view.follow(latest);
    }
    pseudocosts = known == null ? pseudocosts : known;
  }

  /** Runs a heuristic for about so much work, and tells whether it should have more. */
  boolean run(Heuristic heuristic, long allowance) {
    int before = search.incumbent.improvements();
    search.methods.count(heuristic.triesCounter(), 1);
    try {
      return view.run(heuristic, allowance);
    } catch (StoppedException stop) {
      if (stop.reason() != StopReason.STALLED || program.prover.steps.isOn()) {
        throw stop;
      }
      // Doubles could not complete a guess, and this thread has no finisher.
      return false;
    } finally {
      search.methods.count(heuristic.pointCounter(), search.incumbent.improvements() - before);
    }
  }

  @Override
  public double gain(int column, double value, boolean up) {
    return pseudocosts.gain(column, value, up);
  }

  @Override
  public void learn(Conflict conflict) {
    learner.learn(conflict);
  }

  @Override
  public boolean searchSubMip(Model part) {
    return search.searchSubMip(part, pseudocosts.renumbered(part), search.incumbent);
  }

  @Override
  public double[] minimise(Model other) {
    Incumbent best = new Incumbent(Steps.off(), null, (point, cost) -> {});
    search.searchSubMip(other, new Pseudocosts(other.size()), best);
    return Arrays.stream(best.point()).mapToDouble(Ratio::approximate).toArray();
  }
}
