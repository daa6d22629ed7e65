package dev.farkas.engine;

import dev.farkas.api.BranchingRule;
import dev.farkas.api.FeasibilityOracle;
import dev.farkas.api.Form;
import dev.farkas.api.IntegerSolver;
import dev.farkas.api.LinearProgram;
import dev.farkas.api.Plugin;
import dev.farkas.api.Preprocessor;
import dev.farkas.api.Roles;
import dev.farkas.api.Solver;
import dev.farkas.engine.internal.run.Declarations;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** Picks the plug-in for each role in the solve of one program, by the ranks that they declare. */
final class RoleRanking {

  private final LinearProgram program;
  private final IdentityHashMap<Plugin, Roles> declared = new IdentityHashMap<>();

  RoleRanking(LinearProgram program) {
    this.program = program;
  }

  /** Picks a solver for the program, which will reach it in the given form. */
  Solver defaultSolver(PluginIndex<Solver> solvers, Form form, boolean walkWanted) {
    Solver best = null;
    long bestRank = -1;
    for (Solver solver : solvers.all()) {
      Roles roles = roles(solvers, solver);
      long rank = roles.defaultRank() + (walkWanted && roles.isWalk() ? 1L << Integer.SIZE : 0);
      if (rank > bestRank && Declarations.accepts(solver).includes(form)) {
        best = solver;
        bestRank = rank;
      }
    }
    if (best == null) {
      boolean none = solvers.all().isEmpty();
      throw new ConfigurationException(
          (none ? "no solver is installed" : "no solver takes " + Declarations.noun(form))
              + "; add dev.farkas:farkas-all");
    }
    return best;
  }

  /** Picks the solver that takes over: one that claims to, or else one that declares nothing. */
  Optional<Solver> fallback(PluginIndex<Solver> solvers, Solver running, Form form) {
    Predicate<Solver> fits =
        solver -> !solver.equals(running) && Declarations.accepts(solver).includes(form);
    Optional<Solver> claimant = best(solvers, Roles::fallbackRank, fits);
    return claimant.isPresent()
        ? claimant
        : best(solvers, roles -> roles.equals(Roles.none()) ? 1 : 0, fits);
  }

  /** Picks the solver that claims to finish guesses. */
  Optional<Solver> finisher(PluginIndex<Solver> solvers, Form form) {
    return best(
        solvers, Roles::finisherRank, solver -> Declarations.finishes(solver).includes(form));
  }

  /** Picks the integer solver of the highest rank, for the program whose relaxation this is. */
  IntegerSolver integerSolver(PluginIndex<IntegerSolver> solvers, Predicate<IntegerSolver> able) {
    return best(solvers, Roles::defaultRank, able)
        .or(() -> solvers.all().stream().filter(able).findFirst())
        .or(() -> solvers.all().stream().findFirst())
        .orElseThrow(
            () ->
                new ConfigurationException(
                    "no integer solver is installed; add dev.farkas:farkas-all"));
  }

  /** Picks the branching rule of the highest rank, if any claims one. */
  Optional<BranchingRule> branchingRule(PluginIndex<BranchingRule> rules) {
    return best(rules, Roles::defaultRank, rule -> true);
  }

  /** Picks what goes before a solver, which is nothing unless it asks. */
  List<Preprocessor> preprocessorsFor(Solver solver, Plugins plugins) {
    if (!roles(plugins.solvers, solver).wantsPreprocessing()) {
      return List.of();
    }
    Form form = program.form();
    Predicate<Preprocessor> fits =
        stage ->
            Declarations.accepts(stage).includes(form)
                && Declarations.accepts(solver).includes(Declarations.produces(stage, form));
    return best(plugins.preprocessors, Roles::defaultRank, fits).map(List::of).orElse(List.of());
  }

  /** Picks the default oracle, or if none claims to be that, all in turn. */
  List<FeasibilityOracle> oracles(PluginIndex<FeasibilityOracle> oracles) {
    return best(oracles, Roles::defaultRank, oracle -> true).map(List::of).orElse(oracles.all());
  }

  private <T extends Plugin> Optional<T> best(
      PluginIndex<T> index, ToIntFunction<Roles> rankOf, Predicate<T> fits) {
    T best = null;
    int bestRank = 0;
    for (T plugin : index.all()) {
      int rank = rankOf.applyAsInt(roles(index, plugin));
      if (rank > bestRank && fits.test(plugin)) {
        best = plugin;
        bestRank = rank;
      }
    }
    return Optional.ofNullable(best);
  }

  /** A plug-in that replaces another, and claims nothing, has the other's roles. */
  private <T extends Plugin> Roles roles(PluginIndex<T> index, T plugin) {
    Roles roles = declared.get(plugin);
    if (roles == null) {
      roles = Declarations.roles(plugin, program);
      Optional<T> replaced = index.replacedBy(plugin);
      if (replaced.isPresent() && roles.equals(Roles.none())) {
        roles = Declarations.roles(replaced.get(), program);
      }
      declared.put(plugin, roles);
    }
    return roles;
  }
}
