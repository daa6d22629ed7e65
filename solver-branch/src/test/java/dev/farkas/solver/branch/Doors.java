package dev.farkas.solver.branch;

import dev.farkas.api.BranchingRule;
import dev.farkas.api.BranchingView;
import dev.farkas.api.CutSeparator;
import dev.farkas.api.CutView;
import dev.farkas.api.HeuristicView;
import dev.farkas.api.Plugin;
import dev.farkas.api.PrimalHeuristic;
import dev.farkas.api.SolveContext;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** Plug-ins of the search that a test writes as functions. */
final class Doors {
  private Doors() {}

  private abstract static class Named implements Plugin {
    @Override
    public String id() {
      return "home-made";
    }

    @Override
    public String description() {
      return "Written by a test";
    }
  }

  static SolveContext.Builder separator(Consumer<CutView> body) {
    class Own extends Named implements CutSeparator {
      @Override
      public void separate(CutView node) {
        body.accept(node);
      }
    }
    return SolveContext.builder().separators(List.of(new Own()));
  }

  static SolveContext.Builder heuristic(Predicate<HeuristicView> body) {
    class Own extends Named implements PrimalHeuristic {
      @Override
      public boolean search(HeuristicView node) {
        return body.test(node);
      }
    }
    return SolveContext.builder().heuristics(List.of(new Own()));
  }

  static SolveContext.Builder rule(ToIntFunction<BranchingView> body) {
    class Own extends Named implements BranchingRule {
      @Override
      public int choose(BranchingView node) {
        return body.applyAsInt(node);
      }
    }
    return SolveContext.builder().branchingRule(new Own());
  }
}
