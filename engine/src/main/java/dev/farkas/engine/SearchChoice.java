package dev.farkas.engine;

import dev.farkas.api.Form;
import dev.farkas.api.IntegerProgram;
import dev.farkas.api.IntegerSolver;
import dev.farkas.api.Plugin;
import dev.farkas.engine.internal.run.Declarations;
import dev.farkas.engine.internal.run.IntegerRoute;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The plug-ins that a pipeline was told to use on integer programs. An absent one is the default.
 */
record SearchChoice(
    String solver,
    Optional<List<String>> separators,
    Optional<List<String>> heuristics,
    Optional<String> branchingRule) {
  static final SearchChoice DEFAULT =
      new SearchChoice(AutoSolver.ID, Optional.empty(), Optional.empty(), Optional.empty());

  SearchChoice withSolver(String id) {
    return new SearchChoice(id, separators, heuristics, branchingRule);
  }

  SearchChoice withSeparators(List<String> ids) {
    return new SearchChoice(solver, Optional.of(ids), heuristics, branchingRule);
  }

  SearchChoice withHeuristics(List<String> ids) {
    return new SearchChoice(solver, separators, Optional.of(ids), branchingRule);
  }

  SearchChoice withBranchingRule(String id) {
    Optional<String> named = id.equals(AutoSolver.ID) ? Optional.empty() : Optional.of(id);
    return new SearchChoice(solver, separators, heuristics, named);
  }

  /** Refuses an id that is unknown. */
  void check(Plugins plugins) {
    if (!solver.equals(AutoSolver.ID)) {
      plugins.integerSolvers.get(solver);
    }
    chosen(plugins.separators, separators);
    chosen(plugins.heuristics, heuristics);
    branchingRule.ifPresent(plugins.branchingRules::get);
  }

  /** Returns those that are named or else all, and leaves a catalogue without any to the solver. */
  private static <T extends Plugin> Optional<List<T>> chosen(
      PluginIndex<T> index, Optional<List<String>> ids) {
    if (ids.isPresent()) {
      return Optional.of(index.get(List.copyOf(new LinkedHashSet<>(ids.get()))));
    }
    return index.all().isEmpty() ? Optional.empty() : Optional.of(index.all());
  }

  /** Plans the route of a program, or refuses it with what to change. */
  IntegerRoute route(IntegerProgram program, Plugins plugins) {
    RoleRanking ranking = new RoleRanking(program.relaxation());
    return new IntegerRoute(
        solverFor(program.reformulation().program(), ranking, plugins.integerSolvers),
        ranking.oracles(plugins.oracles),
        ranking.finisher(plugins.givenSolvers, Form.LINEAR),
        chosen(plugins.separators, separators),
        chosen(plugins.heuristics, heuristics),
        branchingRule.isPresent()
            ? Optional.of(plugins.branchingRules.get(branchingRule.get()))
            : ranking.branchingRule(plugins.branchingRules),
        separators.isPresent() || heuristics.isPresent() || branchingRule.isPresent());
  }

  private IntegerSolver solverFor(
      IntegerProgram program, RoleRanking ranking, PluginIndex<IntegerSolver> solvers) {
    Predicate<IntegerSolver> isAble = each -> Declarations.unseen(each, program).isEmpty();
    IntegerSolver picked =
        solver.equals(AutoSolver.ID) ? ranking.integerSolver(solvers, isAble) : solvers.get(solver);
    Optional<String> unseen = Declarations.unseen(picked, program);
    if (unseen.isEmpty()) {
      return picked;
    }
    List<String> able = solvers.all().stream().filter(isAble).map(Plugin::id).toList();
    String remedy =
        able.isEmpty() ? "install one that does" : "use the solver " + String.join(" or ", able);
    throw new ConfigurationException(
        "the integer solver '%s' does not take %s; %s"
            .formatted(picked.id(), unseen.get(), remedy));
  }
}
